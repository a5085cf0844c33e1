namespace Birthspan;

/// <summary>The report. Its options are the groups, domain and errors that all its tables share.</summary>
internal static class ReportEntry
{
    /// <summary>A report uses all that a survey has, and names no woman.</summary>
    public const SurveyDetail Detail = SurveyDetail.All & ~SurveyDetail.Ids;

    public static CatalogueEntry Entry { get; } =
        new(
            "report",
            "The whole analysis, as one HTML page and one workbook. Start here.",
            CommandInput.Survey,
            tables: [],
            AnalysisOptions.All
        )
        {
            Product = new OtherProduct(MadeBy: "Report.OfSurvey", Detail),
            ExamplesOf = plain => [plain, plain.With("by", "education,v133:0,1,7")],
        };
}
