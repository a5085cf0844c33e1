using Scriban;

namespace Birthspan.Reports;

/// <summary>Writes a page of some parts. Only one part is in memory at a time.</summary>
internal static class HtmlPage
{
    private static readonly Lazy<Template> Opening = new(() => Template.Parse(Markup.Asset("report.html")));
    private static readonly Lazy<Template> OfPart = new(() => Template.Parse(Markup.Asset("part.html")));

    /// <param name="parts">The parts. The first gives the page its title.</param>
    /// <param name="otherPages">The files of the same report to which it leads.</param>
    /// <param name="output">Where it goes.</param>
    public static void Write(IReadOnlyList<PagePart> parts, IEnumerable<string> otherPages, TextWriter output)
    {
        var opening = Markup.Item(("title", parts[0].Title), ("version", Product.Version), ("pages", otherPages));
        opening["style"] = Markup.Asset("report.css");
        opening["script"] = Markup.Asset("report.js");
        output.Write(Markup.Render(Opening.Value, opening));
        foreach (var part in parts)
        {
            output.Write(Markup.Render(OfPart.Value, new PartMarkup(part).Whole()));
        }

        output.Write("</main>\n</body>\n</html>\n");
    }
}
