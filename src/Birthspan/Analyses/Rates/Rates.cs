namespace Birthspan;

/// <summary>How fertility rates are measured.</summary>
public sealed record RateOptions
{
    /// <summary>The window is months 1 to this before the interview.</summary>
    public int MonthsBefore { get; init; } = 36;

    /// <summary>Whether only the months and births from first union on are counted.</summary>
    public bool Marital { get; init; }
}

/// <summary>Fertility rates in the months before the interview, by the rules of the Demographic and Health Surveys.</summary>
/// <remarks>
/// For a sample of ever-married women, read the survey with <see cref="SurveyDetail.AllWomenFactors"/>, and with
/// <see cref="SurveyDetail.Background"/> too if groups are named by their columns.
/// </remarks>
public static class Rates
{
    private const int FiveYears = 60;

    /// <summary>The total fertility rate, <c>tfr</c>, and the general fertility rate, <c>gfr</c>.</summary>
    /// <exception cref="SurveyDataException">The file has no childless women, or has no single women and no all-women factors.</exception>
    public static ResultTable Summary(Analysis analysis, RateOptions? options = null) =>
        Run(analysis, options ?? new(), isByAge: false);

    /// <summary>The <c>rate</c> of births per woman-year in each five-year group of <c>age</c> at the time.</summary>
    /// <exception cref="SurveyDataException">The file has no childless women, or has no single women and no all-women factors.</exception>
    public static ResultTable AgeSpecific(Analysis analysis, RateOptions? options = null) =>
        Run(analysis, options ?? new(), isByAge: true);

    /// <summary>In each <c>age</c> group, the <c>intercept</c>, <c>slope</c> and <c>r</c> of the line from groups' mean open intervals to their marital fertility.</summary>
    public static ResultTable Regression(Analysis analysis, MaritalRegressionOptions options) =>
        new MaritalRegression(analysis, options).Lines();

    /// <summary>The <c>mean-open</c> and <c>rate</c> of each <c>unit</c> through which <see cref="Regression"/> draws its lines.</summary>
    public static ResultTable RegressionPoints(Analysis analysis, MaritalRegressionOptions options) =>
        new MaritalRegression(analysis, options).Points();

    private static ResultTable Run(Analysis analysis, RateOptions options, bool isByAge)
    {
        var histories = analysis.Histories;
        var window = new ObservationWindow(histories, options.MonthsBefore);
        histories.RequireChildlessWomen($"a fertility rate");
        if (analysis.Orders.Count > 0)
        {
            throw new UsageException(
                "--orders",
                "fertility rates count births of every order",
                "Leave out --orders, or use birthspan progression."
            );
        }

        var scope = new Scope(analysis, UnitOfAnalysis.Woman);
        var tabulation = new Tabulation(scope) { OwnKeys = isByAge ? [new("age")] : [] };
        var women = scope.Women();
        if (options.Marital)
        {
            histories.RequireUnions(Mention.Option("marital"));
            scope.Drop(women, "women", woman => histories.UnionOf(woman.Number) is null ? "no-union-date" : null);
        }

        var factors =
            histories.Source.IsEverMarried && !options.Marital
                ? new AllWomenFactors(scope, tabulation.Groupings)
                : null;
        int ageGroups = Math.Clamp(
            (histories.Source.OldestAge + 1 - FertilityRates.YoungestAge) / 5,
            1,
            FertilityRates.MostAgeGroups
        );
        int oldest = FertilityRates.YoungestAge + (5 * ageGroups) - 1;
        tabulation.Add(women, group => new FertilityRates(histories, window, ageGroups)
        {
            IsMarital = options.Marital,
            IsByAge = isByAge,
            Factors = factors?.Of(group),
        });

        scope.Warn(
            ageGroups < FertilityRates.MostAgeGroups
                ? $"The survey's sample ends at age {oldest}, and so do the rates and their total."
                : null
        );
        scope.Warn(
            options.MonthsBefore > FiveYears
                ? $"At the start of so long a window no woman of the sample was over {histories.Source.OldestAge - (options.MonthsBefore / 12)}, so the rates of the oldest ages come only from its later part."
                : null
        );
        scope.Warn(
            !isByAge && tabulation.Rows.Any(row => row.Estimate.Status == Status.NotIdentified)
                ? $"Total fertility needs women at every age from 15 to {oldest}, and is not given where an age group has none. --table age-specific has the rates that can be had."
                : null
        );
        scope.Warn(
            !isByAge && TimeLived.Selects(analysis)
                ? "The general rate counts births at 45 or over but not the years lived then, so it is too high in groups of older women, and is not given where most years are lived after 45."
                : null
        );

        string kind = options.Marital ? "marital fertility" : "fertility";
        return tabulation.Table(
            "rates",
            isByAge ? "age-specific" : "summary",
            $"{(isByAge ? "Age-specific" : "Total and general")} {kind} rates in the {Wording.Count(options.MonthsBefore)} months before the interview",
            $"A rate is the births in months 1 to {Wording.Count(options.MonthsBefore)} before the interview over the woman-years lived in them, "
                + "by five-year group of age at the time, as in the Guide to DHS Statistics (Croft and others 2018). Twins are two births."
                + (
                    isByAge
                        ? ""
                        : $" Total fertility is five times the sum of the rates at ages 15-{oldest}; the general rate is all births over woman-years at ages 15-44."
                )
                + (
                    options.Marital
                        ? " Only months and births from first union on are counted, whether or not the union lasted."
                        : ""
                )
                + (
                    factors is null
                        ? ""
                        : " The woman-years of ever-married women are raised to those of all women by the survey's all-women factors, taken as fixed."
                )
        );
    }
}
