namespace Birthspan;

internal static class PostpartumEntry
{
    private static readonly Option<PostpartumMethod> Method = Option.Choice(
        "method",
        $"DHS's status at the interview, or Srinivasan's reported durations.",
        PostpartumMethod.CurrentStatus
    );

    private static readonly Circumstance ByStatus = Circumstance.Is(Method, PostpartumMethod.CurrentStatus);
    private static readonly Circumstance ByLifeTable = Circumstance.Is(Method, PostpartumMethod.LifeTable);

    private static readonly Option<int> Months = Option
        .Whole("months", hint: "N", $"The duration at which the life table ends.", Postpartum.UsualMonths)
        .OnlyWith(ByLifeTable);

    private static readonly Role[] States = [Role.Amenorrhoeic, Role.Abstaining, Role.Breastfeeding, Role.MonthsSince];
    private static readonly Role[] Durations =
    [
        Role.AmenorrhoeaMonths,
        Role.AbstinenceMonths,
        Role.BreastfeedingMonths,
    ];

    private static readonly TableEntry[] Tables =
    [
        new("summary", UnitOfAnalysis.Birth, Computation.OfSurvey(Postpartum.Summary))
        {
            When = ByStatus,
            Keys = ["state"],
            Statistics = [PostpartumMeasures.Median, PostpartumMeasures.Mean],
            Reads = States,
        },
        new("current-status", UnitOfAnalysis.Birth, Computation.OfSurvey(Postpartum.CurrentStatus))
        {
            When = ByStatus,
            Keys = ["state", "months"],
            Statistics = [PostpartumMeasures.Share],
            Reads = States,
        },
        new(
            "summary",
            UnitOfAnalysis.Birth,
            Computation.OfSurvey(call => call.Get(Months), Postpartum.LifeTableSummary)
        )
        {
            When = ByLifeTable,
            Keys = ["state"],
            Statistics = [LifeTableMeasures.Median, LifeTableMeasures.TrapezoidMean],
            Reads = Durations,
        },
        new("survival", UnitOfAnalysis.Birth, Computation.OfSurvey(call => call.Get(Months), Postpartum.Survival))
        {
            When = ByLifeTable,
            Keys = ["state", "month"],
            Statistics = LifeTableEntry.MonthlyStatistics,
            Reads = Durations,
        },
    ];

    private enum PostpartumMethod
    {
        CurrentStatus,
        LifeTable,
    }

    public static CatalogueEntry Entry { get; } =
        new(
            "postpartum",
            "Amenorrhoea, abstinence, insusceptibility and breastfeeding after a birth.",
            CommandInput.Survey,
            Tables,
            [Method, Months]
        )
        {
            SharedPasses =
            [
                SharedPass.Of("summary", "survival", (call, analysis) =>
                    Postpartum.BothLifeTables(analysis, call.Get(Months))
                ),
            ],
            ExamplesOf = plain =>
                [plain, plain.With("by", "residence"), plain.With("method", "life-table").With("by", "order")],
        };
}
