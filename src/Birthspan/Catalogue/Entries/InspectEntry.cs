namespace Birthspan;

internal static class InspectEntry
{
    private static readonly TableEntry[] Tables =
    [
        new("summary", UnitOfAnalysis.None, Computation.OfSurvey(analysis => Inspection.Summary(analysis.Histories)))
        {
            Statistics =
            [
                InspectionMeasures.Women,
                InspectionMeasures.Births,
                InspectionMeasures.Deliveries,
                InspectionMeasures.Clusters,
                InspectionMeasures.Strata,
            ],
            Loads = _ => ReportEntry.Detail,
        },
        new("columns", UnitOfAnalysis.None, Computation.OfSurvey(analysis => Inspection.Columns(analysis.Histories)))
        {
            Keys = ["role", "column", "reason"],
            Statistics = [InspectionMeasures.Found],
            Loads = _ => ReportEntry.Detail,
        },
    ];

    public static CatalogueEntry Entry { get; } =
        new(
            "inspect",
            "What was recognised: format, layout, columns used, design and counts.",
            CommandInput.Survey,
            Tables,
            options: []
        )
        {
            ExamplesOf = plain => [plain, plain.WithTable("columns")],
        };
}
