namespace Birthspan.Reports;

/// <summary>A table that is gathered column by column, from one result or from several.</summary>
/// <param name="keyHeads">The heads of the columns that name the lines.</param>
internal sealed class Grid(params string[] keyHeads)
{
    private readonly List<JournalCell> cells = [];

    public bool IsEmpty => cells.Count == 0;

    /// <summary>Adds a column for each of some statistics. The slice's free keys name the lines.</summary>
    public Grid Add(Slice rows, params JournalColumn[] columns)
    {
        Func<ResultRow, string>[] labels = [.. rows.FreeKeys.Select(rows.Label)];
        foreach (var column in columns)
        {
            Add(column, rows.Of(column.Measure!), labels);
        }

        return this;
    }

    /// <summary>Adds a column in which each of some statistics has a line.</summary>
    public Grid AddDown(string head, Slice rows, params IEnumerable<Measure> measures)
    {
        foreach (var measure in measures)
        {
            Add(head, rows.Of(measure), _ => measure.Label);
        }

        return this;
    }

    /// <summary>Adds a column for each of some groups of one key. The other free keys name the lines.</summary>
    public Grid AddAcross(Slice rows, string key, IEnumerable<Key> groups)
    {
        foreach (var group in groups)
        {
            var own = rows.At(key, group.Code);
            Add(rows.NameOf(key, group), own, [.. own.FreeKeys.Select(own.Label)]);
        }

        return this;
    }

    /// <summary>Adds rows to a column: each goes on the line that its labels name.</summary>
    public Grid Add(JournalColumn column, IEnumerable<ResultRow> rows, params Func<ResultRow, string>[] labels)
    {
        // Two groups may share a label, and must not share a line.
        var timesSeen = new Dictionary<string, int>();
        foreach (var row in rows)
        {
            string[] names = Array.ConvertAll(labels, label => label(row));
            string line = string.Join('\0', names);
            timesSeen[line] = timesSeen.GetValueOrDefault(line) + 1;
            cells.Add(new JournalCell($"{line}\0{timesSeen[line]}", names, column, row));
        }

        return this;
    }

    public JournalTable ToTable() => new(keyHeads, cells);
}
