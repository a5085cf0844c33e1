namespace Birthspan;

internal static class PrecedingEntry
{
    public static readonly Measure[] Classes = PrecedingMeasures.UsualShares;

    private static readonly Option<int> MonthsBefore = Option.Whole(
        "months-before",
        hint: "N",
        $"Count the births of this many months before the interview.",
        PrecedingIntervals.UsualMonths
    );

    private static readonly Option<bool> Latest = Option.Flag("latest", $"Count only each woman's latest child.");

    private static readonly Option<IReadOnlyList<int>> Breaks = Option.Wholes(
        "breaks",
        hint: "0,24,33",
        $"The lower ends of the classes, in months, after which the shares are named. Without it, "
            + $"the summary has DHS's classes, and differences compares the share under 24 months.",
        usual: []
    );

    private static readonly TableEntry[] Tables =
    [
        new("summary", UnitOfAnalysis.Birth, Computation.OfSurvey(OptionsOf, PrecedingIntervals.Summary))
        {
            Statistics = [.. Classes, PrecedingMeasures.Median],
            Reads = [Role.MonthsSince, Role.PrecedingMonths],
        },
        new("differences", UnitOfAnalysis.Birth, Computation.OfSurvey(OptionsOf, PrecedingIntervals.Differences))
        {
            Keys = ["variable"],
            UsualGroups = "order",
            Statistics = [PrecedingMeasures.Under24, ComparisonMeasures.Difference, ComparisonMeasures.PValue],
            Reads = [Role.MonthsSince, Role.PrecedingMonths],
        },
    ];

    public static CatalogueEntry Entry { get; } =
        new(
            "preceding",
            "The DHS report's table of birth spacing: recent births by months since the preceding birth.",
            CommandInput.Survey,
            Tables,
            [MonthsBefore, Latest, Breaks]
        )
        {
            ExamplesOf = plain =>
                [
                    plain,
                    plain.With("by", "education"),
                    plain.WithTable("differences").With("by", "residence").With("breaks", "0,33"),
                ],
        };

    private static PrecedingOptions OptionsOf(Call call) =>
        new(new ChildSelection(call.Get(MonthsBefore), call.Get(Latest)), call.Get(Breaks));
}
