namespace Birthspan.Reports;

/// <summary>The numbers of one part's tables and figures, and the links to them.</summary>
/// <param name="part">The part.</param>
/// <param name="prefix">Keeps its ids apart from those of any other part in the same page.</param>
internal sealed class Numbering(Part part, string prefix)
{
    private int figures;

    public List<Exhibit> Exhibits { get; } = [.. part.Sections.SelectMany(section => section.Exhibits)];

    public List<MethodParagraph> Methods => field ??= [.. MethodsText.Of(Exhibits)];

    /// <summary>The table of births by year; null if the survey has none.</summary>
    public Exhibit? Displacement => Exhibits.Find(exhibit => exhibit.ShowsDisplacement);

    public string Id(string name) => prefix + name;

    public string Id(string kind, int number) => Id($"{kind}-{Wording.Number(number)}");

    public int Of(Exhibit exhibit) => Exhibits.FindIndex(other => ReferenceEquals(other, exhibit)) + 1;

    /// <summary>The first table that shows a result.</summary>
    public Exhibit? Showing(Source? source) =>
        Exhibits.Find(exhibit => exhibit.Sources.Any(shown => ReferenceEquals(shown, source)));

    public int NextFigure()
    {
        figures++;
        return figures;
    }
}
