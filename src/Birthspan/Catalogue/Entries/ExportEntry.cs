namespace Birthspan;

/// <summary>A survey's intervals as rows of data.</summary>
internal static class ExportEntry
{
    public static readonly Option<IReadOnlyList<string>> Keep = Option.Variables(
        "keep",
        $"Variables to add: columns of the file, or any name that {Mention.Option("by")} takes."
    );

    private static readonly Option<IReadOnlyList<Plan>> Plans = Option.Choices<Plan>(
        PlanOptions.Plans.Name,
        $"Which intervals are written; by default every closed and open one, woman by woman.",
        usual: []
    );

    public static CatalogueEntry Entry { get; } =
        new(
            "export",
            "One row for each interval, with its weight, cluster and stratum, for R or Stata.",
            CommandInput.Survey,
            tables: [],
            [
                Keep,
                .. PlanOptions.Around(Plans),
                AnalysisOptions.Orders,
                AnalysisOptions.Where,
                AnalysisOptions.Define,
                AnalysisOptions.Missing,
                AnalysisOptions.Unweighted,
            ]
        )
        {
            Product = new OtherProduct(MadeBy: "Survey.Export", SurveyDetail.Ids, Check: call => OptionsOf(call)),
            ExamplesOf = plain => [plain, plain.With("keep", "residence,education,age-at-start")],
        };

    public static IntervalOptions OptionsOf(Call call) => PlanOptions.Of(call) with { Plans = call.Get(Plans) };
}
