namespace Birthspan;

internal static class PrecedingEntry
{
    public static readonly Measure[] Classes =
    [
        PrecedingMeasures.Under18,
        PrecedingMeasures.From18To23,
        PrecedingMeasures.From24To35,
        PrecedingMeasures.From36To47,
        PrecedingMeasures.From48To59,
        PrecedingMeasures.From60,
    ];

    private static readonly Option<int> MonthsBefore = Option.Whole(
        "months-before",
        hint: "N",
        $"Count the births of this many months before the interview.",
        PrecedingIntervals.UsualMonths
    );

    private static readonly TableEntry[] Tables =
    [
        new(
            "summary",
            UnitOfAnalysis.Birth,
            Computation.OfSurvey(call => call.Get(MonthsBefore), PrecedingIntervals.Summary)
        )
        {
            Statistics = [.. Classes, PrecedingMeasures.Median],
            Reads = [Role.MonthsSince, Role.PrecedingMonths],
        },
    ];

    public static CatalogueEntry Entry { get; } =
        new(
            "preceding",
            "The DHS report's table of birth spacing: recent births by months since the preceding birth.",
            CommandInput.Survey,
            Tables,
            [MonthsBefore]
        )
        {
            ExamplesOf = plain => [plain, plain.With("by", "education")],
        };
}
