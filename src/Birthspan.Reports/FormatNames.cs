namespace Birthspan.Reports;

/// <summary>The formats that the extensions of files name, in any case of letters.</summary>
internal static class FormatNames
{
    /// <summary>Null if the extension, with its point, names no format of a table.</summary>
    public static TableFormat? OfTable(string extension) =>
        extension.ToLowerInvariant() switch
        {
            ".csv" => TableFormat.Csv,
            ".json" => TableFormat.Json,
            ".xlsx" => TableFormat.Xlsx,
            ".docx" => TableFormat.Docx,
            ".html" or ".htm" => TableFormat.Html,
            ".md" => TableFormat.Markdown,
            ".tex" => TableFormat.Tex,
            ".txt" => TableFormat.Text,
            _ => null,
        };

    /// <summary>Null if it names no format of a plot.</summary>
    public static PlotFormat? OfPlot(string extension) =>
        extension.ToLowerInvariant() switch
        {
            ".svg" => PlotFormat.Svg,
            ".pdf" => PlotFormat.Pdf,
            _ => null,
        };
}
