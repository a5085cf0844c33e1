using System.Net;
using System.Text;
using Scriban;
using Scriban.Runtime;

namespace Birthspan.Reports;

/// <summary>Fills the page's template.</summary>
/// <remarks>Every string passes through <see cref="Item"/>, which escapes it. Only plots go in as markup.</remarks>
internal sealed class HtmlPage(string title, IReadOnlyList<string> record, bool isSimulated, double level)
{
    private const int MostColumnsBesidePlot = 5;

    private int sections;
    private int tables;
    private int figures;

    public void Write(IReadOnlyList<Part> parts, TextWriter output)
    {
        var sources = parts.SelectMany(part => part.Sections).SelectMany(section => section.Sources);
        var page = Item(
            ("title", title),
            ("version", Product.Version),
            ("record", record),
            ("simulated", isSimulated),
            ("several", parts.Count > 1),
            ("level", Wording.Percent(level)),
            ("parts", parts.Select(Part).ToList()),
            ("references", MethodsText.References(sources))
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
            Message message => Escaped(message.ToString()),
            ScriptObject => value,
            IEnumerable<object> items => new ScriptArray(items.Select(Escaped)),
            _ => value,
        };

    /// <summary>A link that holds its file, so that saving needs neither a script nor a network.</summary>
    private static string DataLink(string type, string content) =>
        $"data:{type};charset=utf-8;base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(content))}";

    /// <summary>The words of a name in lower case, with hyphens between them.</summary>
    private static string FileName(string name)
    {
        var letters = name.Select(letter => char.IsLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : ' ');
        return string.Join('-', string.Concat(letters).Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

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

    private static ScriptObject Cell(ResultRow? row)
    {
        if (row is null)
        {
            return Item(("value", ""), ("limits", ""), ("kind", ""));
        }

        string kind = row.Estimate.Status switch
        {
            Status.Ok => "",
            Status.Few => "few",
            _ => "none",
        };
        return Item(("value", JournalTable.Show(row)), ("limits", Prose.Limits(row).Trim()), ("kind", kind));
    }

    /// <summary>A line of a table. A key other than the last is left blank where it repeats the line above.</summary>
    private static ScriptObject Line(JournalLine line, JournalLine? above)
    {
        bool Repeats(int column) => column < line.Keys.Length - 1 && above?.Keys[column] == line.Keys[column];

        return Item(
            ("keys", line.Keys.Select((key, column) => Repeats(column) ? "" : key)),
            ("cells", line.Cells.Select(Cell)),
            ("count", line.Count.Replace(" /", "\u00A0/", StringComparison.Ordinal))
        );
    }

    /// <summary>
    /// The warnings of an exhibit that its section has not yet given. They are added to those that it has.
    /// </summary>
    private static List<Message> NewWarnings(Exhibit exhibit, JournalTable table, HashSet<Message> said)
    {
        var cells = table.Lines.SelectMany(line => line.Cells);
        bool lacksErrors = cells.Any(cell => cell?.Estimate is { Value: not null, Se: null });
        var notes = exhibit
            .Sources.SelectMany(source => source.Table.Notes)
            .Where(note => lacksErrors || !MissingErrorNotes.Explains(note));
        List<Message> warnings = [.. notes.Except(said)];
        said.UnionWith(warnings);
        return warnings;
    }

    private static string NoteOnEmptyPlots(Exhibit exhibit) =>
        exhibit.Charts.Any(chart => chart.IsEmpty) ? "A plot is left out, since it has no sound figure to show." : "";

    private ScriptObject Part(Part part, int place)
    {
        var methods = MethodsText.Of(
            [.. part.Sections.SelectMany(section => section.Exhibits)],
            firstNumber: tables + 1
        );
        return Item(
            ("id", $"part-{place + 1}"),
            ("title", part.Title),
            ("findings", part.Findings.Select(finding => finding.Sentence)),
            ("cautions", part.Cautions),
            ("sections", part.Sections.Select(section => Section(section, said: [.. part.Cautions])).ToList()),
            ("methods", methods.Select(method => Item(("title", method.Title), ("text", method.Text))))
        );
    }

    private ScriptObject Section(Section section, HashSet<Message> said)
    {
        sections++;
        var omissions = section
            .Omissions.GroupBy(omission => omission.Cause, omission => omission.What)
            .Select(same => $"Not shown: {Wording.List(same.Distinct())}, since {same.Key}.");
        return Item(
            ("number", sections),
            ("title", section.Title),
            ("lead", section.Exhibits.Count > 0 ? section.Lead : ""),
            ("exhibits", section.Exhibits.Select(exhibit => Exhibit(exhibit, said)).ToList()),
            ("omissions", omissions)
        );
    }

    private ScriptObject Exhibit(Exhibit exhibit, HashSet<Message> said)
    {
        tables++;
        var table = exhibit.Table.ToTable();
        return Item(
            ("number", tables),
            ("title", exhibit.Title),
            ("keys", table.KeyHeads),
            ("heads", table.Heads),
            ("wide", table.Heads.Length > MostColumnsBesidePlot),
            ("counted", table.HasCounts),
            (
                "lines",
                table.Lines.Select((line, place) => Line(line, above: table.Lines.ElementAtOrDefault(place - 1)))
            ),
            ("notes", $"{exhibit.Note} {table.Notes(exhibit.Level)} {NoteOnEmptyPlots(exhibit)}".Trim()),
            ("warnings", NewWarnings(exhibit, table, said)),
            ("sources", exhibit.Sources.Select(Download)),
            (
                "figures",
                exhibit.Charts.Where(chart => !chart.IsEmpty).Select(chart => Figure(chart, exhibit.Level)).ToList()
            )
        );
    }

    private ScriptObject Figure(Chart chart, double levelOfLimits)
    {
        figures++;
        string svg = SvgChart.Draw(chart, id: $"figure-{figures}");
        string caption = $"{chart.Caption}.";
        if (chart.Series.FirstOrDefault(series => series.Points.Any(point => point.Lower is not null)) is { } limited)
        {
            string marks = limited.Mark == Mark.Curve ? "Bands" : "Whiskers";
            caption += $" {marks} show {Wording.Percent(levelOfLimits)} limits.";
        }

        var figure = Item(("number", figures), ("caption", caption), ("link", DataLink("image/svg+xml", svg)));
        figure["svg"] = svg;
        return figure;
    }
}
