using System.Text;
using System.Text.Json.Nodes;
using Birthspan.Reports;

namespace Birthspan.Workbench;

/// <summary>
/// A result as the page shows it: the figures that people quote, the plot, the table and the methods.
/// </summary>
internal static class ResultCard
{
    /// <summary>A longer table would make the page slow. The files that are saved have every line.</summary>
    private const int MostLines = 1500;
    private const int MostHeadlines = 4;

    public static JsonObject Of(ResultTable result, bool showsAll, Voice voice)
    {
        var shown = new Presentation(result, showsAll);
        var journal = new TableLayout(shown).Table();
        var table = new PaperTable(journal, result.Title, notes: [], result.Methods);
        return new JsonObject
        {
            ["title"] = table.Title,
            ["headlines"] = Json.List(HeadlinesOf(shown)),
            ["plot"] = PlotOf(result),
            ["nameHead"] = table.NameHead,
            ["heads"] = Json.List(table.Heads),
            ["wordColumns"] = table.WordColumns,
            ["lines"] = Json.List(table.Lines.Take(MostLines).Select(JsonOf)),
            ["linesLeftOff"] = Math.Max(0, table.Lines.Length - MostLines),
            ["hasMore"] = showsAll || shown.LeftOff.Length > 0,
            ["key"] = journal.Notes(result.Level),
            ["notes"] = Json.Messages(result.WithoutRecords().Notes, voice),
            ["leftOut"] = Prose.LeftOut(result.LeftOut),
            ["methods"] = string.Join(' ', result.MethodSentences.Select(voice.Say)),
        };
    }

    /// <summary>The first few sound estimates for all groups together, if the table has any.</summary>
    private static IEnumerable<JsonObject> HeadlinesOf(Presentation shown)
    {
        var whole = shown.Result.Rows.Where(row =>
            row.Keys.All(key => key == Key.All) && row.Estimate is { Status: Status.Ok, Lower: not null }
        );
        int PlaceOf(ResultRow row) => shown.Display.Leading.TakeWhile(measure => !row.Is(measure)).Count();

        return whole
            .DistinctBy(row => row.Statistic)
            .OrderBy(PlaceOf)
            .Take(MostHeadlines)
            .Select(row => new JsonObject
            {
                ["label"] = Prose.Head(shown.MeasureOf(row).Label),
                ["figure"] = Prose.Value(row),
                ["limits"] = Prose.Limits(row).Trim(),
            });
    }

    private static string? PlotOf(ResultTable result)
    {
        try
        {
            // The page has the title above both the plot and the table.
            var figure = new FigureLayout(new Presentation(result)).Figure() with { Title = "" };
            using var svg = new MemoryStream();
            SvgChart.Write(figure, svg);
            return Encoding.UTF8.GetString(svg.ToArray());
        }
        catch (UsageException)
        {
            // There is no estimate to draw, and the table says why.
            return null;
        }
    }

    private static JsonObject JsonOf(PaperLine line) =>
        new()
        {
            ["name"] = line.Name,
            ["depth"] = line.Depth,
            ["isHeading"] = line.IsHeading,
            ["cells"] = Json.List(line.Cells.Select(cell => Json.List([cell.Value, cell.Limits]))),
        };
}
