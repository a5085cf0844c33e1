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
    /// <summary>A heading with no figures may take the whole width of the table.</summary>
    public bool RunsAcross => IsHeading && Array.TrueForAll(Cells, cell => cell == PaperCell.Blank);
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
        WordColumns = table.IsFlat ? table.KeyHeads.Length - 1 : 0;
        var nesting = table.KeyHeads.SkipLast(WordColumns).Where(head => head.Length > 0);
        NameHead = Prose.Head(string.Join(" / ", nesting));
        var heads = WithCount(table, table.Heads.Select(Prose.Head), "n");
        Heads = [.. table.KeyHeads.TakeLast(WordColumns), .. heads];
        Lines = [.. table.IsFlat ? table.Lines.Select(line => FlatLine(table, line)) : LinesOf(table)];
    }

    public string Title { get; }

    /// <summary>The head of the column of names.</summary>
    public string NameHead { get; }

    public string[] Heads { get; private init; }

    /// <summary>How many of the first columns hold words, and so are set from the left.</summary>
    public int WordColumns { get; private init; }

    public PaperLine[] Lines { get; private init; }

    public string[] Notes { get; }

    public string Methods { get; }

    /// <summary>The same lines with only some of the columns, for a table that is too wide for its page.</summary>
    public PaperTable Only(Range columns) =>
        this with
        {
            Heads = Heads[columns],
            WordColumns = Math.Max(0, WordColumns - columns.Start.Value),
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
            PaperCell[] cells = CellsOf(table, line);
            int last = names.Length - 1;
            for (int depth = names.AsSpan(..last).CommonPrefixLength(above); depth < last; depth++)
            {
                string heading = HeadingOf(table.KeyHeads[depth], names[depth]);
                if (heading.Length > 0)
                {
                    yield return new PaperLine(
                        heading,
                        depth,
                        IsHeading: true,
                        Array.ConvertAll(cells, _ => PaperCell.Blank)
                    );
                }
            }

            string name = isHeading ? HeadingOf(table.KeyHeads[last], names[last]) : names[last];
            yield return new PaperLine(name, last, isHeading, cells);
            above = names;
        }
    }

    /// <summary>A number alone would not say what its block is, so it follows its key's name.</summary>
    private static string HeadingOf(string key, string group) =>
        key.Length == 0 || (group is [var first, ..] && char.IsLetter(first)) ? group : $"{key}: {group}";

    private static PaperLine FlatLine(JournalTable table, JournalLine line)
    {
        var words = line.Keys.Skip(1).Select(name => new PaperCell(name));
        return new PaperLine(line.Keys[0], Depth: 0, IsHeading: false, [.. words, .. CellsOf(table, line)]);
    }

    private static IEnumerable<T> WithCount<T>(JournalTable table, IEnumerable<T> others, T count)
    {
        if (!table.HasCounts)
        {
            return others;
        }

        return table.Counts == Counts.First ? others.Prepend(count) : others.Append(count);
    }

    private static PaperCell[] CellsOf(JournalTable table, JournalLine line)
    {
        var cells = line.Cells.Select(row =>
            row is null ? PaperCell.Blank : new PaperCell(JournalTable.Show(row), Prose.Limits(row).Trim())
        );

        // In a paper's first table n is the group's own, though its share rests on all the records.
        string count = table.Counts == Counts.First ? line.LeastCount : line.Count;
        return [.. WithCount(table, cells, new PaperCell(count))];
    }
}
