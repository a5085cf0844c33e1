using Scriban.Runtime;
using static Birthspan.Reports.Markup;

namespace Birthspan.Reports;

/// <summary>One part's exhibits for the template: plots, tables, and the files that are saved from them.</summary>
/// <param name="numbering">The part's numbers.</param>
/// <param name="survey">The survey's name, which saved files carry.</param>
/// <param name="fileStem">How the names of those files begin.</param>
internal sealed class ExhibitMarkup(Numbering numbering, string survey, string fileStem)
{
    /// <summary>A table with more lines of type than this may run over from one printed page to the next.</summary>
    private const int MostLinesKeptTogether = 30;

    /// <summary>In the order of the exhibits' numbers.</summary>
    private readonly ExhibitTable[] tables = TablesOf(numbering.Exhibits, survey);

    /// <summary>An exhibit, with the warnings that are not yet <paramref name="said"/>. It adds them there.</summary>
    public ScriptObject Of(Exhibit exhibit, HashSet<Message> said, IEnumerable<ScriptObject> findings)
    {
        int number = numbering.Of(exhibit);
        var table = tables[number - 1];
        var paper = table.Paper;
        var size = TableSizes.Of(paper);
        List<Message> fresh = [.. table.Warnings.Except(said)];
        said.UnionWith(fresh);

        // The years in doubt are named once, with the table of births by year.
        bool pointsToYears = numbering.Displacement is not null && !exhibit.ShowsDisplacement;
        bool isDisplaced = pointsToYears && fresh.RemoveAll(note => note.Id == CalendarNotes.Displaced) > 0;
        var figures = exhibit.Charts.Where(chart => !chart.IsEmpty).Select(chart => Figure(chart, exhibit.Level));
        return Item(
            ("number", number),
            ("id", numbering.Id("table", number)),
            ("title", exhibit.Title),
            ("findings", findings),
            ("figures", figures),
            ("room", Wording.Name(size)),
            ("long", paper.Lines.Length * (table.HasLimits ? 2 : 1) > MostLinesKeptTogether),
            ("name_head", paper.NameHead),
            ("heads", paper.Heads),
            ("lines", paper.Lines.Select(line => Line(line, paper, size))),
            ("notes", $"{table.Notes} {NoteOnEmptyPlots(exhibit)}".Trim()),
            ("warnings", fresh.Select(RoleWords.Explained)),
            ("displaced", isDisplaced),
            ("details", exhibit.Details is var (title, lines) ? Item(("title", title), ("lines", lines)) : null),
            ("method", numbering.Methods.Find(method => method.Tables.Contains(number))?.Id ?? "methods"),
            ("commands", exhibit.Sources.Select(source => source.Command)),
            ("file", $"{fileStem}-table-{Wording.Number(number)}-{FileNames.Of(exhibit.Title)}"),
            ("csv", table.CsvLink),
            ("word", table.WordLink)
        );
    }

    public ScriptObject Figure(Chart chart, double level)
    {
        int number = numbering.NextFigure();
        string svg = SvgChart.Draw(chart, numbering.Id("figure", number));
        string caption = $"{chart.Caption}.";
        if (chart.Series.FirstOrDefault(series => series.Points.Any(point => point.Lower is not null)) is { } limited)
        {
            string marks = limited.Mark == Mark.Curve ? "Bands" : "Whiskers";
            caption += $" {marks} show {Wording.Percent(level)} confidence intervals.";
        }

        var figure = Item(
            ("number", number),
            ("caption", caption),
            ("file", $"{fileStem}-figure-{Wording.Number(number)}-{FileNames.Of(chart.Caption.Split(';')[0])}.svg"),
            ("link", DataLink("image/svg+xml", svg))
        );
        figure["svg"] = svg;
        return figure;
    }

    private static ExhibitTable[] TablesOf(List<Exhibit> exhibits, string survey)
    {
        var made = new ExhibitTable[exhibits.Count];
        Threads.For(made.Length, at => made[at] = new ExhibitTable(exhibits[at], survey));
        return made;
    }

    private static string NoteOnEmptyPlots(Exhibit exhibit) =>
        exhibit.Charts.Any(chart => chart.IsEmpty) ? "A plot is left out, since it has no sound figure to show." : "";

    private static ScriptObject Line(PaperLine line, PaperTable table, TableSize size)
    {
        // Where a line becomes a block, each of its cells must carry its column's head.
        var cells = line.Cells.Select(
            (cell, column) => Cell(cell, size == TableSize.Narrow ? "" : table.Heads[column])
        );
        return Item(("name", line.Name), ("heading", line.IsHeading), ("nested", line.Depth > 0), ("cells", cells));
    }

    private static ScriptObject Cell(PaperCell cell, string head) =>
        Item(
            ("value", cell.Value.Replace(" /", "\u00A0/", StringComparison.Ordinal)),
            ("limits", cell.Limits),
            ("head", cell == PaperCell.Blank ? "" : head),
            ("kind", KindOf(cell)),
            ("wraps", cell.Limits.Contains(' ', StringComparison.Ordinal))
        );

    private static string KindOf(PaperCell cell) =>
        cell.Value switch
        {
            [var first, ..] when char.IsLetter(first) => "none",
            [.., '!'] => "few",
            var counts when counts.Contains('/', StringComparison.Ordinal) => "counts",
            _ => "",
        };
}
