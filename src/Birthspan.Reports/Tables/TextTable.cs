using Spectre.Console;

namespace Birthspan.Reports;

/// <summary>A result as plain text for a terminal: a row for each group, and estimates with their limits.</summary>
public static class TextTable
{
    private const int Gap = 2;
    private const int NarrowestWidth = 40;
    private const int NarrowestKey = 8;
    private const int WidestKey = 32;

    /// <summary>Writes the title, the table and its notes. Columns that do not fit go into further panels.</summary>
    public static void Write(ResultTable table, TextWriter output, int width = 100)
    {
        width = Math.Max(width, NarrowestWidth);
        var text = new StringWriter();
        var console = PlainConsole(text, width);
        var journal = Display.For(table).Table(table);
        console.Write(Paragraph(table.Title));
        foreach (var panel in Panels(journal, width))
        {
            console.WriteLine();
            console.Write(Draw(panel, width));
        }

        string[] notes = [journal.Notes(table.Level), table.Methods];
        foreach (string note in notes.Where(note => note.Length > 0))
        {
            console.WriteLine();
            console.Write(Paragraph(note));
        }

        foreach (string line in text.ToString().TrimEnd().Split('\n'))
        {
            output.Write(line.TrimEnd());
            output.Write('\n');
        }
    }

    /// <summary>The records left out, as a sentence; null if there were none.</summary>
    public static string? LeftOut(Ledger ledger)
    {
        if (ledger.Entries.Count == 0)
        {
            return null;
        }

        var reasons = ledger.Entries.GroupBy(
            entry => entry.Records,
            entry => $"{Wording.Count(entry.Count)} {entry.Reason}"
        );
        var kinds = reasons.Select(same => $"{same.Key}: {string.Join(", ", same)}");
        return $"Left out: {string.Join("; ", kinds)}.";
    }

    private static IAnsiConsole PlainConsole(TextWriter text, int width)
    {
        var console = AnsiConsole.Create(
            new AnsiConsoleSettings
            {
                Ansi = AnsiSupport.No,
                ColorSystem = ColorSystemSupport.NoColors,
                Interactive = InteractionSupport.No,
                Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
                Out = new AnsiConsoleOutput(text),
            }
        );
        console.Profile.Width = width;
        console.Profile.Capabilities.Unicode = true;
        return console;
    }

    private static Rows Paragraph(string text) => new(new Text(SafeText.Line(text)));

    /// <summary>Every panel repeats the keys, and the first ends with the counts.</summary>
    private static IEnumerable<Column[]> Panels(JournalTable journal, int width)
    {
        var lines = journal.Lines;
        Column[] keys = [.. journal.KeyHeads.Select((head, key) => Keys(head, key, lines))];
        Column[] counts = journal.HasCounts
            ? [new Column("n", IsKey: false, [.. lines.Select(line => line.Count)])]
            : [];
        var panel = new List<Column>();
        foreach (var (place, head) in journal.Heads.Index())
        {
            var column = Estimates(head, [.. lines.Select(line => line.Cells[place])]);
            Column[] withColumn = [.. keys, .. panel, .. counts, column];
            if (panel.Count > 0 && WidthOf([.. withColumn.Select(each => each.LeastWidth)]) > width)
            {
                yield return [.. keys, .. panel, .. counts];
                panel = [];
                counts = [];
            }

            panel.Add(column);
        }

        yield return [.. keys, .. panel, .. counts];
    }

    private static int WidthOf(int[] widths) => widths.Sum() + (Gap * (widths.Length - 1));

    /// <summary>A key is printed only where it, or one before it, changes.</summary>
    private static Column Keys(string head, int key, JournalLine[] lines)
    {
        bool Repeats(int line) =>
            line > 0 && lines[line].Keys.Take(key + 1).SequenceEqual(lines[line - 1].Keys.Take(key + 1));

        return new Column(head, IsKey: true, [.. lines.Select((line, place) => Repeats(place) ? "" : line.Keys[key])]);
    }

    /// <summary>Padded so that the estimates line up, whatever follows them.</summary>
    private static Column Estimates(string head, ResultRow?[] cells)
    {
        ResultRow[] rows = [.. cells.OfType<ResultRow>()];
        int widestLimits = rows.Select(row => Prose.Limits(row).Length).DefaultIfEmpty(0).Max();
        bool hasFlags = rows.Any(row => row.Estimate.Status == Status.Few);

        string TextOf(ResultRow? row)
        {
            if (row is null)
            {
                return "";
            }

            if (row.Estimate.Value is null)
            {
                return JournalTable.Show(row);
            }

            string roomForFlag = hasFlags && row.Estimate.Status != Status.Few ? " " : "";
            return JournalTable.Show(row) + roomForFlag + Prose.Limits(row).PadRight(widestLimits);
        }

        return new Column(head, IsKey: false, Array.ConvertAll(cells, TextOf));
    }

    /// <summary>Narrows the widest keys until the columns fit. Long labels then wrap; numbers never do.</summary>
    private static int[] WidthsWithin(Column[] columns, int width)
    {
        int[] widths = Array.ConvertAll(columns, column => column.Width);
        while (WidthOf(widths) > width)
        {
            int[] narrowable =
            [
                .. Enumerable
                    .Range(0, widths.Length)
                    .Where(place => columns[place].IsKey && widths[place] > NarrowestKey),
            ];
            if (narrowable.Length == 0)
            {
                break;
            }

            int widest = narrowable.OrderBy(place => widths[place]).Last();
            widths[widest]--;
        }

        return widths;
    }

    private static Table Draw(Column[] columns, int width)
    {
        int[] widths = WidthsWithin(columns, width);
        var table = new Table { Border = TableBorder.None };
        foreach (var (place, column) in columns.Index())
        {
            int gapAfter = place == columns.Length - 1 ? 0 : Gap;
            table.AddColumn(
                new TableColumn(new Text(SafeText.Line(column.Head)))
                {
                    Width = widths[place],
                    Padding = new Padding(left: 0, top: 0, right: gapAfter, bottom: 0),
                    Alignment = column.IsKey ? Justify.Left : Justify.Right,
                }
            );
        }

        table.AddRow(widths.Select(columnWidth => new Text(new string('─', columnWidth))));
        for (int line = 0; line < columns[0].Cells.Length; line++)
        {
            table.AddRow(columns.Select(column => new Text(SafeText.Line(column.Cells[line]))));
        }

        return table;
    }

    private sealed record Column(string Head, bool IsKey, string[] Cells)
    {
        public int Width { get; } = Cells.Append(Head).Max(cell => SafeText.Line(cell).GetCellWidth());

        /// <summary>The room that it is given when panels are made up. A wider key wraps.</summary>
        public int LeastWidth => IsKey ? Math.Min(Width, WidestKey) : Width;
    }
}
