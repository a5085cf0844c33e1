namespace Birthspan;

internal static class QualityEntry
{
    public static readonly Measure[] Quotients =
    [
        QualityMeasures.Q1,
        QualityMeasures.Q1ByChance,
        QualityMeasures.Q2,
        QualityMeasures.Q2ByChance,
    ];

    private static readonly Measure[] Counts = [QualityMeasures.Count, QualityMeasures.Share];

    private static readonly Role[] Flags = [Role.WomanBirthFlag, Role.UnionFlag, Role.BirthFlag];

    private static readonly TableEntry[] Tables =
    [
        new("digits", UnitOfAnalysis.Interval, Computation.OfSurvey(PlanOptions.Of, Quality.Digits))
        {
            Keys = ["plan"],
            Statistics = Quotients,
            DescribesSample = true,
        },
        new("heaping", UnitOfAnalysis.Interval, Computation.OfSurvey(PlanOptions.Of, Quality.Heaping))
        {
            Keys = ["plan", "remainder"],
            Statistics = [QualityMeasures.Share],
            DescribesSample = true,
        },
        new("imputation", UnitOfAnalysis.Woman, Computation.OfSurvey(Quality.Imputation))
        {
            Keys = ["event", "birth-order"],
            Statistics = Counts,
            Reads = Flags,
            DescribesSample = true,
        },
        new(
            "imputed-intervals",
            UnitOfAnalysis.Interval,
            Computation.OfSurvey(PlanOptions.Of, Quality.ImputedIntervals)
        )
        {
            Keys = ["plan"],
            UsualGroups = "order",
            Statistics = Counts,
            Reads = Flags,
            DescribesSample = true,
        },
        new("checks", UnitOfAnalysis.None, Computation.OfSurvey(Checks))
        {
            Keys = ["check"],
            Statistics = Counts,
            DescribesSample = true,
        },
        new("exclusions", UnitOfAnalysis.Interval, Computation.OfSurvey(PlanOptions.Of, Quality.Exclusions))
        {
            Keys = ["plan"],
            UsualGroups = "order",
            Statistics = Exclusions.Measures,
            DescribesSample = true,
        },
        new("displacement", UnitOfAnalysis.Woman, Computation.OfSurvey(Quality.Displacement))
        {
            Keys = ["year"],
            Statistics = [QualityMeasures.Births, QualityMeasures.YearRatio],
            DescribesSample = true,
        },
    ];

    private static readonly Circumstance CountsIntervals = new(
        Description: null,
        Otherwise: $"this table counts dates or records, not intervals",
        call => call.Table.Unit == UnitOfAnalysis.Interval
    );

    public static CatalogueEntry Entry { get; } =
        new(
            "quality",
            "Digit preference, imputed or displaced dates, impossible histories and records left out; unweighted.",
            CommandInput.Survey,
            Tables,
            [.. PlanOptions.All.OnlyWith(CountsIntervals)]
        )
        {
            ExamplesOf = plain =>
                [
                    plain,
                    plain.WithTable("checks"),
                    plain.WithTable("displacement"),
                    plain.WithTable("exclusions").With("rules", "srinivasan-1").With("from-union"),
                ],
        };

    private static ResultTable Checks(Analysis analysis) =>
        Quality.Checks(analysis.Histories, withExamples: analysis.Run.MayNameWomen);
}
