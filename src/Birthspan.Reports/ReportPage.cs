namespace Birthspan.Reports;

/// <summary>One HTML file of a report. The pages of a report link to each other, so keep them in one folder.</summary>
public sealed class ReportPage
{
    private readonly PagePart part;
    private readonly IReadOnlyList<string> otherPages;

    internal ReportPage(string fileName, PagePart part, IReadOnlyList<string> otherPages)
    {
        FileName = fileName;
        this.part = part;
        this.otherPages = otherPages;
    }

    /// <summary>The name by which the other pages link to it.</summary>
    public string FileName { get; }

    /// <summary>Writes the page, which needs no network, and reads whole with scripts off.</summary>
    public void Write(TextWriter output) => HtmlPage.Write([part], otherPages, output);
}
