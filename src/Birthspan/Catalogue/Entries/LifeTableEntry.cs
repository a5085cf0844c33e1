namespace Birthspan;

internal static class LifeTableEntry
{
    public static readonly Measure[] MonthlyStatistics =
    [
        LifeTableMeasures.AtRisk,
        LifeTableMeasures.Hazard,
        LifeTableMeasures.Survival,
    ];

    private static readonly LifeTableOptions Usual = new();

    private static readonly Option<LifeTableMethod> Method = Option.Choice(
        "method",
        $"How censored intervals count in their last month.",
        Usual.Method
    );

    private static readonly Option<LifeTableIntervals> Intervals = Option.Choice(
        "intervals",
        $"Which intervals enter; the second choice is biased.",
        Usual.Intervals
    );

    private static readonly Option<int> Months = Option
        .Whole("months", hint: "N", $"The duration at which the table ends.", Usual.Months)
        .OnlyWith(Circumstance.TableIs("summary", "survival"));

    private static readonly TableEntry[] Tables =
    [
        new("summary", UnitOfAnalysis.Spell, Computation.OfSurvey(OptionsOf, LifeTable.Summary))
        {
            UsualGroups = "order",
            Statistics =
            [
                LifeTableMeasures.FirstQuartile,
                LifeTableMeasures.Median,
                LifeTableMeasures.ThirdQuartile,
                LifeTableMeasures.Quintum,
                LifeTableMeasures.Trimean,
                LifeTableMeasures.RestrictedMean,
                LifeTableMeasures.TrapezoidMean,
                LifeTableMeasures.ImpliedRate,
            ],
        },
        new("survival", UnitOfAnalysis.Spell, Computation.OfSurvey(OptionsOf, LifeTable.Survival))
        {
            Keys = ["month"],
            UsualGroups = "order",
            Statistics = MonthlyStatistics,
        },
        new("differences", UnitOfAnalysis.Spell, Computation.OfSurvey(OptionsOf, LifeTable.Differences))
        {
            Keys = ["variable"],
            UsualGroups = "order",
            Statistics = [LifeTableMeasures.Quintum, ComparisonMeasures.Difference, ComparisonMeasures.PValue],
        },
    ];

    public static CatalogueEntry Entry { get; } =
        new(
            "lifetable",
            "Life tables of the wait to the next birth: the measure to use, since it counts open intervals too.",
            CommandInput.Survey,
            Tables,
            [Method, Intervals, Months, .. SelectionOptions.All]
        )
        {
            SharedPasses =
            [
                SharedPass.Of("summary", "survival", (call, analysis) =>
                    LifeTable.WithCurves(analysis, OptionsOf(call))
                ),
                new SharedPass(["summary", "survival", "differences"], (call, analysis) =>
                    LifeTable.WithCurvesAndDifferences(analysis, OptionsOf(call))
                ),
            ],
            ExamplesOf = plain =>
                [
                    plain,
                    plain.With("by", "education").With("started-within", 120),
                    plain.WithTable("survival").With("orders", "1"),
                ],
        };

    private static LifeTableOptions OptionsOf(Call call) =>
        new()
        {
            Method = call.Get(Method),
            Intervals = call.Get(Intervals),
            Months = call.Get(Months),
            Selection = SelectionOptions.Of(call),
        };
}
