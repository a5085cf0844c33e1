using System.Net;
using System.Text;
using Scriban;
using Scriban.Runtime;

namespace Birthspan.Reports;

/// <summary>Fills the page's template. Every string passes through <see cref="Item"/>, which escapes it; only plots go in as markup.</summary>
internal sealed class HtmlPage(string title, IReadOnlyList<string> record, bool isSimulated, double level)
{
    private const int MostColumnsBesidePlot = 5;

    private int sections;
    private int tables;
    private int figures;

    public void Write(IReadOnlyList<Part> parts, TextWriter output)
    {
        var page = Item(
            ("title", title),
            ("version", Product.Version),
            ("record", record),
            ("simulated", isSimulated),
            ("several", parts.Count > 1),
            ("level", Wording.Percent(level)),
            ("parts", parts.Select(Part).ToList()),
            (
                "references",
                References.CitedIn(
                    string.Concat(
                        parts
                            .SelectMany(part => part.Sections)
                            .SelectMany(section => section.Sources)
                            .Select(source => source.Table.Methods)
                    )
                )
            )
        );
        page["style"] = Asset("report.css");
        var context = new TemplateContext
        {
            LoopLimit = 0,
            LimitToString = 0,
            StrictVariables = true,
            NewLine = "\n",
        };
        context.PushGlobal(page);
        output.Write(Template.Parse(Asset("report.html")).Render(context));
    }

    private static string Asset(string name)
    {
        using var reader = new StreamReader(typeof(HtmlPage).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    private static ScriptObject Item(params (string Name, object Value)[] members)
    {
        var item = new ScriptObject();
        foreach (var (name, value) in members)
        {
            item[name] = Escaped(value);
        }

        return item;
    }

    private static object Escaped(object value) =>
        value switch
        {
            string text => WebUtility.HtmlEncode(SafeText.Line(text)),
            ScriptObject => value,
            IEnumerable<object> items => new ScriptArray(items.Select(Escaped)),
            _ => value,
        };

    /// <summary>A link that holds its file, so that saving needs neither a script nor a network.</summary>
    private static string DataLink(string type, string content) =>
        $"data:{type};charset=utf-8;base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(content))}";

    private static string FileName(string name) =>
        string.Join(
            '-',
            new string([
                .. name.Select(letter => char.IsLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : ' '),
            ]).Split(' ', StringSplitOptions.RemoveEmptyEntries)
        );

    private static ScriptObject Download(Source source)
    {
        var csv = new StringWriter();
        CsvTable.Write(source.Table, csv, guardFormulas: true);
        return Item(
            ("words", source.Command.Split(' ')),
            ("name", source.Name),
            ("file", $"{FileName(source.Name)}.csv"),
            ("link", DataLink("text/csv", csv.ToString()))
        );
    }

    private static ScriptObject Cell(ResultRow? row) =>
        Item(
            ("value", row is null ? "" : JournalTable.Show(row)),
            ("limits", row is null ? "" : Prose.Limits(row).Trim()),
            (
                "kind",
                row?.Estimate.Status switch
                {
                    null or Status.Ok => "",
                    Status.Few => "few",
                    _ => "none",
                }
            )
        );

    private ScriptObject Part(Part part, int index)
    {
        var methods = MethodsText.Of([.. part.Sections.SelectMany(section => section.Exhibits)], tables + 1);
        return Item(
            ("id", $"part-{index + 1}"),
            ("title", part.Title),
            ("findings", part.Findings),
            ("cautions", part.Cautions),
            ("sections", part.Sections.Select(section => Section(section, [.. part.Cautions])).ToList()),
            ("methods", methods.Select(method => Item(("title", method.Title), ("text", method.Text))))
        );
    }

    private ScriptObject Section(Section section, HashSet<string> said) =>
        Item(
            ("number", ++sections),
            ("title", section.Title),
            ("lead", section.Exhibits.Count > 0 ? section.Lead : ""),
            ("exhibits", section.Exhibits.Select(exhibit => Exhibit(exhibit, said)).ToList()),
            (
                "omissions",
                section
                    .Omissions.GroupBy(omission => omission.Cause, omission => omission.What)
                    .Select(same => $"Not shown: {Wording.List(same.Distinct())}, since {same.Key}.")
            )
        );

    private ScriptObject Exhibit(Exhibit exhibit, HashSet<string> said)
    {
        var journal = exhibit.View.ToJournal();
        var lines = journal.Lines;
        bool lacksErrors = lines
            .SelectMany(line => line.Cells)
            .Any(cell => cell?.Estimate is { Value: not null, Se: null });
        return Item(
            ("number", ++tables),
            ("title", exhibit.Title),
            ("keys", journal.KeyHeads),
            ("heads", journal.Heads),
            ("wide", journal.Heads.Length > MostColumnsBesidePlot),
            ("counted", journal.HasCounts),
            (
                "lines",
                lines.Select(
                    (line, at) =>
                        Item(
                            (
                                "keys",
                                line.Keys.Select(
                                    (key, column) =>
                                        at > 0 && column < line.Keys.Length - 1 && lines[at - 1].Keys[column] == key
                                            ? ""
                                            : key
                                )
                            ),
                            ("cells", line.Cells.Select(Cell)),
                            ("count", line.Count.Replace(" /", "\u00A0/", StringComparison.Ordinal))
                        )
                )
            ),
            ("notes", $"{exhibit.Note} {journal.Notes(level)}".Trim()),
            (
                "warnings",
                exhibit
                    .Sources.SelectMany(source => source.Table.Warnings)
                    .Where(warning => lacksErrors || !Tabulation.ExplainsMissingErrors(warning))
                    .Where(said.Add)
                    .ToList()
            ),
            ("sources", exhibit.Sources.Select(Download)),
            ("figures", exhibit.Charts.Where(chart => !chart.IsEmpty).Select(Figure).ToList())
        );
    }

    private ScriptObject Figure(Chart chart)
    {
        string svg = SvgChart.Draw(chart, $"figure-{++figures}");
        var limited = chart.Series.Where(series => series.Points.Any(point => point.Lower is not null)).ToList();
        string limits =
            limited.Count == 0
                ? ""
                : $" {(limited[0].Mark == Mark.Curve ? "Bands" : "Whiskers")} show {Wording.Percent(level)} limits.";
        var figure = Item(
            ("number", figures),
            ("caption", $"{chart.Caption}.{limits}"),
            ("link", DataLink("image/svg+xml", svg))
        );
        figure["svg"] = svg;
        return figure;
    }
}
