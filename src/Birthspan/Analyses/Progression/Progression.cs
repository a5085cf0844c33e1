namespace Birthspan;

/// <summary>
/// Parity progression ratios: the share of women with a given number of children who go on to have another.
/// </summary>
public static class Progression
{
    internal const string Command = "progression";

    internal static readonly Message OrderCountsChildren = new(
        "order-counts-children",
        $"Order counts children, so a twin progresses at once."
    );

    /// <summary>
    /// The <c>ratio</c> of each <c>order</c>, which is a key whatever the analysis's groups. For the period method, a
    /// group named <c>period</c> repeats the table on earlier windows.
    /// </summary>
    /// <exception cref="SurveyDataException">The file has no childless women.</exception>
    public static ResultTable Ratios(Analysis analysis, ProgressionOptions? options = null)
    {
        options ??= new ProgressionOptions();
        analysis.Histories.RequireChildlessWomen($"parity progression");
        return options.Method switch
        {
            ProgressionMethod.Period => new PeriodRatioTable(analysis, options, isTotal: false).Make(),
            ProgressionMethod.Cohort => CohortProgression.Ratios(analysis),
            ProgressionMethod.PairedCohort => PairedCohorts.Ratios(analysis, options.Months),
            _ => OpenIntervalProgression.Ratios(analysis, options),
        };
    }

    /// <summary>The total fertility, <c>tfr</c>, that the period or cohort ratios of all orders imply.</summary>
    /// <exception cref="UsageException">The method implies no total.</exception>
    /// <exception cref="SurveyDataException">The file has no childless women.</exception>
    public static ResultTable Summary(Analysis analysis, ProgressionOptions? options = null)
    {
        options ??= new ProgressionOptions();
        analysis.Histories.RequireChildlessWomen($"parity progression");
        var ofAllOrders = analysis with { Orders = [] };
        return options.Method switch
        {
            ProgressionMethod.Period => new PeriodRatioTable(ofAllOrders, options, isTotal: true).Make(),
            ProgressionMethod.Cohort => CohortProgression.Summary(ofAllOrders),
            _ => throw NoTotal(options.Method),
        };
    }

    private static UsageException NoTotal(ProgressionMethod method) =>
        new(
            id: "method-gives-no-total",
            place: Mention.Option("table", "summary"),
            cause: $"the {Wording.Name(method)} method gives no total fertility",
            remedy: $"Use {Mention.Option("table", "ratios")}, or {Mention.Option("method", "period")} or cohort."
        );
}
