using Spectre.Console;

namespace Birthspan.Reports;

/// <summary>A result as plain text for a terminal: a row for each group, and estimates with their limits.</summary>
public static class TextTable
{
    private const int Gap = 2;
    private const int NarrowestWidth = 40;
    private const int NarrowestKey = 8;
    private const int WidestKey = 32;

    /// <summary>Writes the title, the table and its notes. Columns that do not fit the width go into further panels.</summary>
    public static void Write(ResultTable table, TextWriter output, int width = 100)
    {
        var text = new StringWriter();
        var console = AnsiConsole.Create(
            new()
            {
                Ansi = AnsiSupport.No,
                ColorSystem = ColorSystemSupport.NoColors,
                Interactive = InteractionSupport.No,
                Enrichment = new() { UseDefaultEnrichers = false },
                Out = new AnsiConsoleOutput(text),
            }
        );
        console.Profile.Width = width = Math.Max(width, NarrowestWidth);
        console.Profile.Capabilities.Unicode = true;

        var journal = new JournalTable(table);
        console.Write(Paragraph(table.Title));
        foreach (var panel in Panels(journal, width))
        {
            console.WriteLine();
            console.Write(Draw(panel, width));
        }

        foreach (string note in new[] { journal.Notes(table.Level), table.Methods }.Where(note => note.Length > 0))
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
    public static string? LeftOut(Ledger ledger) =>
        ledger.Entries.Count == 0
            ? null
            : "Left out: "
                + string.Join(
                    "; ",
                    ledger
                        .Entries.GroupBy(entry => entry.Records)
                        .Select(same =>
                            $"{same.Key}: {string.Join(", ", same.Select(entry => $"{Wording.Count(entry.Count)} {entry.Reason}"))}"
                        )
                )
                + ".";

    private static Rows Paragraph(string text) => new(new Text(SafeText.Line(text)));

    private static IEnumerable<Column[]> Panels(JournalTable journal, int width)
    {
        var lines = journal.Lines;

        // A key is printed only where it, or one before it, changes.
        Column[] keys =
        [
            .. journal.KeyHeads.Select(
                (head, key) =>
                    new Column(
                        head,
                        IsKey: true,
                        [
                            .. lines.Select(
                                (line, at) =>
                                    at > 0
                                    && line.Keys.AsSpan(..(key + 1))
                                        .SequenceEqual(lines[at - 1].Keys.AsSpan(..(key + 1)))
                                        ? ""
                                        : line.Keys[key]
                            ),
                        ]
                    )
            ),
        ];
        Column[] count = journal.HasCounts ? [new("n", IsKey: false, [.. lines.Select(line => line.Count)])] : [];
        var panel = new List<Column>();
        for (int at = 0; at < journal.Heads.Length; at++)
        {
            var column = Estimates(journal.Heads[at], [.. lines.Select(line => line.Cells[at])]);
            if (
                panel.Count > 0
                && keys.Concat(panel)
                    .Concat(count)
                    .Append(column)
                    .Sum(each => (each.IsKey ? Math.Min(each.Width, WidestKey) : each.Width) + Gap) - Gap
                    > width
            )
            {
                yield return [.. keys, .. panel, .. count];
                (panel, count) = ([], []);
            }

            panel.Add(column);
        }

        yield return [.. keys, .. panel, .. count];
    }

    /// <summary>Padded so that the estimates line up, whatever follows them.</summary>
    private static Column Estimates(string head, ResultRow?[] cells)
    {
        string[] limits =
        [
            .. cells.Select(cell =>
                cell is not null && Figures.Limits(cell.Estimate, cell.Unit) is { } both ? $" ({both})" : ""
            ),
        ];
        int widest = limits.Max(text => (int?)text.Length) ?? 0;
        bool hasFlags = cells.Any(cell => cell?.Estimate.Status == Status.Few);
        return new(
            head,
            IsKey: false,
            [
                .. cells.Select(
                    (cell, at) =>
                        cell is null ? ""
                        : cell.Estimate.Value is null ? JournalTable.Show(cell)
                        : JournalTable.Show(cell)
                            + (hasFlags && cell.Estimate.Status != Status.Few ? " " : "")
                            + limits[at].PadRight(widest)
                ),
            ]
        );
    }

    private static Table Draw(Column[] columns, int width)
    {
        // Long labels wrap, and numbers never do.
        int[] widths = [.. columns.Select(column => column.Width)];
        while (
            widths.Sum() + (Gap * (widths.Length - 1)) > width
            && Enumerable
                .Range(0, widths.Length)
                .Where(at => columns[at].IsKey && widths[at] > NarrowestKey)
                .OrderBy(at => widths[at])
                .LastOrDefault(-1)
                is var widest
                    and >= 0
        )
        {
            widths[widest]--;
        }

        var table = new Table { Border = TableBorder.None };
        foreach (var (column, columnWidth) in columns.Zip(widths))
        {
            table.AddColumn(
                new TableColumn(new Text(SafeText.Line(column.Head)))
                {
                    Width = columnWidth,
                    Padding = new(0, 0, column == columns[^1] ? 0 : Gap, 0),
                    Alignment = column.IsKey ? Justify.Left : Justify.Right,
                }
            );
        }

        table.AddRow(widths.Select(columnWidth => new Text(new('─', columnWidth))));
        for (int line = 0; line < columns[0].Cells.Length; line++)
        {
            table.AddRow(columns.Select(column => new Text(SafeText.Line(column.Cells[line]))));
        }

        return table;
    }

    private sealed record Column(string Head, bool IsKey, string[] Cells)
    {
        public int Width { get; } = Cells.Append(Head).Max(cell => SafeText.Line(cell).GetCellWidth());
    }
}
