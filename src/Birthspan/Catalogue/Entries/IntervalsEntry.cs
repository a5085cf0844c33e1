namespace Birthspan;

internal static class IntervalsEntry
{
    private static readonly IntervalOptions Usual = new();

    private static readonly Option<IReadOnlyList<int>> Breaks = Option
        .Wholes("breaks", hint: "0,12,24", $"The lower ends of the classes.", Usual.Breaks)
        .OnlyWith(Circumstance.TableIs("distribution"));

    private static readonly Option<int?> Grouping = Option
        .Whole("grouping", hint: "1|2", $"Use one of Srinivasan's six-month groupings, and its midpoints in means.")
        .OnlyWith(
            new Circumstance(Description: null, Otherwise: $"it applies only to means and distributions", call =>
                call.Table.Name is not ("months" or "correlation")
            )
        );

    private static readonly Option<IReadOnlyList<string>> Standardize = Option
        .Variables("standardize", $"The variables that are held fixed.", Usual.Standardize)
        .OnlyWith(Circumstance.TableIs("standardized", "indirect"));

    private static readonly TableEntry[] Tables =
    [
        new("summary", UnitOfAnalysis.Interval, Computation.OfSurvey(OptionsOf, Intervals.Summary))
        {
            Keys = ["plan"],
            UsualGroups = "order",
            Statistics = [LengthMeasures.Mean, LengthMeasures.Sd, LengthMeasures.Median],
        },
        new("distribution", UnitOfAnalysis.Interval, Computation.OfSurvey(OptionsOf, Intervals.Distribution))
        {
            Keys = ["plan", "months"],
            UsualGroups = "order",
            Statistics = [LengthMeasures.Share],
        },
        new("standardized", UnitOfAnalysis.Interval, Computation.OfSurvey(OptionsOf, Intervals.Standardized))
        {
            Keys = ["plan"],
            UsualGroups = "order",
            Statistics = [LengthMeasures.Mean],
        },
        new("indirect", UnitOfAnalysis.Interval, Computation.OfSurvey(OptionsOf, Intervals.Indirect))
        {
            Keys = ["plan"],
            UsualGroups = "order",
            Statistics = [LengthMeasures.Mean],
        },
        new("differences", UnitOfAnalysis.Interval, Computation.OfSurvey(OptionsOf, Intervals.Differences))
        {
            Keys = ["plan", "variable"],
            UsualGroups = "order",
            Statistics = [LengthMeasures.Mean, ComparisonMeasures.Difference, ComparisonMeasures.PValue],
        },
        new("months", UnitOfAnalysis.Interval, Computation.OfSurvey(OptionsOf, Intervals.Months))
        {
            Keys = ["plan", "months"],
            UsualGroups = "order",
            Statistics = [LengthMeasures.Count, LengthMeasures.Share],
        },
        new("correlation", UnitOfAnalysis.Interval, Computation.OfSurvey(OptionsOf, Intervals.Correlation))
        {
            Keys = ["plan"],
            Statistics = [LengthMeasures.WithOrder, LengthMeasures.WithRate],
            ReadsUnions = true,
        },
    ];

    public static CatalogueEntry Entry { get; } =
        new(
            "intervals",
            "Means and distributions of interval lengths under each ascertainment plan.",
            CommandInput.Survey,
            Tables,
            [.. PlanOptions.All, Breaks, Grouping, Standardize]
        )
        {
            SharedPasses =
            [
                SharedPass.Of("differences", "standardized", (call, analysis) =>
                    Intervals.WithStandardized(analysis, OptionsOf(call))
                ),
                SharedPass.Of("summary", "distribution", (call, analysis) =>
                    Intervals.WithDistribution(analysis, OptionsOf(call))
                ),
            ],
            ExamplesOf = plain =>
                [
                    plain,
                    plain.With("plan", "straddling").With("at-age", 25).With("by", "education"),
                    plain.WithTable("differences").With("plan", "closed").With("by", "residence"),
                ],
        };

    private static IntervalOptions OptionsOf(Call call)
    {
        call.Exclude(Grouping, does: $"has classes of its own", Breaks);
        return PlanOptions.Of(call) with
        {
            Breaks = call.Get(Breaks),
            Grouping = call.Get(Grouping),
            Standardize = call.Get(Standardize),
        };
    }
}
