namespace Birthspan.Reports;

/// <summary>An estimate as it is printed, and its confidence interval in brackets. Either may be empty.</summary>
internal readonly record struct PaperCell(string Value, string Limits = "")
{
    public static PaperCell Blank { get; } = new("");

    public override string ToString() => Limits.Length == 0 ? Value : $"{Value} {Limits}";
}

/// <summary>A line of a printed table.</summary>
/// <param name="Name">The words at its left.</param>
/// <param name="Depth">How many headings it stands under.</param>
/// <param name="IsHeading">Whether it heads a block, as a variable heads its groups.</param>
/// <param name="Cells">A cell for each column.</param>
internal sealed record PaperLine(string Name, int Depth, bool IsHeading, PaperCell[] Cells)
{
    public bool IsBlank => Array.TrueForAll(Cells, cell => cell == PaperCell.Blank);
}

/// <summary>
/// A table as it goes into a paper, in plain words for any format to write: one column of names, in which the outer
/// keys head blocks, with a title above and notes and methods below.
/// </summary>
internal sealed record PaperTable
{
    /// <param name="table">The estimates.</param>
    /// <param name="title">What stands above them.</param>
    /// <param name="notes">A paragraph each, such as <see cref="JournalTable.Notes"/> and any warnings.</param>
    /// <param name="methods">How the estimates were made; it may be empty.</param>
    public PaperTable(JournalTable table, string title, IEnumerable<string> notes, string methods)
    {
        Title = title;
        Notes = [.. notes.Where(note => note.Length > 0)];
        Methods = methods;
        NameHead = Prose.Capital(string.Join(" / ", table.KeyHeads.Where(head => head.Length > 0)));
        string[] heads = Array.ConvertAll(table.Heads, Prose.Head);
        Heads = table.HasCounts ? [.. heads, "n"] : heads;
        Lines = [.. LinesOf(table)];
    }

    public string Title { get; }

    /// <summary>The head of the column of names.</summary>
    public string NameHead { get; }

    public string[] Heads { get; private init; }

    public PaperLine[] Lines { get; private init; }

    public string[] Notes { get; }

    public string Methods { get; }

    /// <summary>The same lines with only some of the columns, for a table that is too wide for its page.</summary>
    public PaperTable Only(Range columns) =>
        this with
        {
            Heads = Heads[columns],
            Lines = Array.ConvertAll(Lines, line => line with { Cells = line.Cells[columns] }),
        };

    private static IEnumerable<PaperLine> LinesOf(JournalTable table)
    {
        string[] above = [];
        foreach (var line in table.Lines)
        {
            // A line whose last name is empty belongs to its heading, as a variable's test does.
            bool isHeading = line.Keys is [_, .., ""];
            string[] names = isHeading ? line.Keys[..^1] : line.Keys;
            PaperCell[] cells = CellsOf(line, table.HasCounts);
            int last = names.Length - 1;
            for (int depth = names.AsSpan(..last).CommonPrefixLength(above); depth < last; depth++)
            {
                PaperCell[] blanks = Array.ConvertAll(cells, _ => PaperCell.Blank);
                yield return new PaperLine(HeadingOf(table.KeyHeads[depth], names[depth]), depth, true, blanks);
            }

            string name = isHeading ? HeadingOf(table.KeyHeads[last], names[last]) : names[last];
            yield return new PaperLine(name, last, isHeading, cells);
            above = names;
        }
    }

    /// <summary>A number alone would not say what its block is, so it follows its key's name.</summary>
    private static string HeadingOf(string key, string group) =>
        Prose.Capital(group is [var first, ..] && char.IsLetter(first) ? group : $"{key} {group}".Trim());

    private static PaperCell[] CellsOf(JournalLine line, bool hasCounts)
    {
        var cells = line.Cells.Select(row =>
            row is null ? PaperCell.Blank : new PaperCell(JournalTable.Show(row), Prose.Limits(row).Trim())
        );
        return hasCounts ? [.. cells, new PaperCell(line.Count)] : [.. cells];
    }
}
