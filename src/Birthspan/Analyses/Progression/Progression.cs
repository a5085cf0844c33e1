namespace Birthspan;

/// <summary>How parity progression is measured.</summary>
public enum ProgressionMethod
{
    /// <summary>From the births and waits of a recent window, as a synthetic cohort.</summary>
    Period,

    /// <summary>From the children ever born to women aged 40 or more.</summary>
    Cohort,

    /// <summary>From the mean open interval, by Srinivasan's formula and its correction.</summary>
    OpenInterval,

    /// <summary>For each age group, by Brass and Juárez's comparison of equally truncated cohorts.</summary>
    PairedCohort,
}

/// <summary>How parity progression ratios are made. Each method reads only its own settings.</summary>
public sealed record ProgressionOptions
{
    /// <summary>The method.</summary>
    public ProgressionMethod Method { get; init; }

    /// <summary>For the period method: the window is months 1 to this before the interview.</summary>
    public int MonthsBefore { get; init; } = 60;

    /// <summary>For paired cohorts: a woman progresses if her next birth comes in under this many months.</summary>
    public int Months { get; init; } = 60;

    /// <summary>For the open-interval method: the closed intervals that stand for the wait of those who go on, the last or all.</summary>
    public Plan Plan { get; init; } = Plan.LastClosed;

    /// <summary>For the open-interval method: which intervals are kept.</summary>
    public IntervalSelection Selection { get; init; } = new();
}

/// <summary>Parity progression ratios: the share of women with a given number of children who go on to have another.</summary>
public static class Progression
{
    /// <summary>
    /// The <c>ratio</c> of each <c>order</c>, which is a key whatever the analysis's groups. For the period method, a group
    /// named <c>period</c> repeats the table on earlier windows.
    /// </summary>
    /// <exception cref="SurveyDataException">The file has no childless women.</exception>
    public static ResultTable Ratios(Analysis analysis, ProgressionOptions? options = null)
    {
        options ??= new();
        analysis.Histories.RequireChildlessWomen($"parity progression");
        return options.Method switch
        {
            ProgressionMethod.Period => PeriodProgression.Table(analysis, options.MonthsBefore, isTotal: false),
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
        options ??= new();
        analysis.Histories.RequireChildlessWomen($"parity progression");
        return options.Method switch
        {
            ProgressionMethod.Period => PeriodProgression.Table(
                analysis with
                {
                    Orders = [],
                },
                options.MonthsBefore,
                isTotal: true
            ),
            ProgressionMethod.Cohort => CohortProgression.Summary(analysis with { Orders = [] }),
            _ => throw new UsageException(
                "--table summary",
                $"the {Wording.Name(options.Method)} method gives no total fertility",
                "Use --table ratios, or --method period or cohort."
            ),
        };
    }

    /// <summary>The analysis's groups, less those that the table supplies as keys of its own.</summary>
    internal static IEnumerable<Grouping> GroupingsBut(Scope scope, params string[] own)
    {
        if (
            scope.Analysis.By.FirstOrDefault(typed =>
                typed.Contains(':', StringComparison.Ordinal)
                && own.Contains(Grouping.NameIn(typed), StringComparer.OrdinalIgnoreCase)
            ) is
            { } cut
        )
        {
            throw new UsageException(
                $"--by {cut}",
                $"this table makes its own groups of {Grouping.NameIn(cut)}",
                "Leave out the cuts. Orders are grouped with --orders, and windows are set with --months-before."
            );
        }

        return scope
            .Analysis.By.Where(typed => !own.Contains(typed.Trim(), StringComparer.OrdinalIgnoreCase))
            .Select(scope.GroupingOf);
    }
}
