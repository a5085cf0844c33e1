namespace Birthspan.Reports;

/// <summary>One survey's part of a report, or the comparison of several.</summary>
internal sealed record Part(
    string Title,
    IReadOnlyList<string> Findings,
    IReadOnlyList<string> Cautions,
    IReadOnlyList<Section> Sections
);

/// <summary>One question, and the exhibits that answer it.</summary>
internal sealed record Section(string Title, string Lead)
{
    public List<Exhibit> Exhibits { get; } = [];

    /// <summary>Every table that was computed for it; the workbook has them all.</summary>
    public List<Source> Sources { get; } = [];

    /// <summary>What the survey cannot give, and why.</summary>
    public List<(string What, string Cause)> Omissions { get; } = [];
}

/// <summary>A result, with what it is and the command that reproduces it.</summary>
internal sealed record Source(string Name, string Command, ResultTable Table)
{
    /// <summary>The rows of a statistic whose keys have these codes.</summary>
    public IEnumerable<ResultRow> Rows(string statistic, params (string Key, string Code)[] keys) =>
        Table.Select(statistic, keys);

    /// <summary>The one such row, if it has an estimate that rests on enough records to be quoted.</summary>
    public ResultRow? Sound(string statistic, params (string Key, string Code)[] keys) =>
        Rows(statistic, keys).FirstOrDefault(row => row.Estimate.Status == Status.Ok);

    /// <summary>Reads one key of a row, as a reader would have it: its label, and <c>All</c> for a margin.</summary>
    public Func<ResultRow, string> Label(string key)
    {
        int column = Table.ColumnOf(key);
        return row => row.Keys[column] == Key.All ? "All" : row.Keys[column].ToString();
    }

    /// <summary>The rows of a statistic, without the margin of one key.</summary>
    public IEnumerable<ResultRow> Groups(string statistic, string key, params (string Key, string Code)[] keys)
    {
        int column = Table.ColumnOf(key);
        return Rows(statistic, keys).Where(row => row.Keys[column] != Key.All);
    }
}

/// <summary>A table with its plots beside it.</summary>
internal sealed record Exhibit(string Title, View View, IReadOnlyList<Chart> Charts, IReadOnlyList<Source> Sources)
{
    /// <summary>How to read it.</summary>
    public string Note { get; init; } = "";
}

/// <summary>The estimates that an exhibit's table shows, gathered column by column.</summary>
internal sealed class View(params string[] keyHeads)
{
    private readonly List<ResultRow> rows = [];

    public bool IsEmpty => rows.Count == 0;

    /// <summary>Adds a column: each row goes on the line that its labels name.</summary>
    public View Add(string head, IEnumerable<ResultRow> cells, params Func<ResultRow, string>[] labels)
    {
        // Two groups may share a label, and must not share a line.
        var seen = new Dictionary<string, int>();
        foreach (var cell in cells)
        {
            string[] line = [.. labels.Select(label => label(cell))];
            int repeat = seen[string.Join('\0', line)] = seen.GetValueOrDefault(string.Join('\0', line)) + 1;
            rows.Add(
                cell with
                {
                    Statistic = head,
                    Keys = [.. line.Select(label => new Key($"{label}\0{repeat}", label))],
                }
            );
        }

        return this;
    }

    /// <summary>Adds a column for each of some statistics of one table.</summary>
    public View Add(Source source, string key, params (string Statistic, string Head)[] columns) =>
        columns.Aggregate(this, (view, column) =>
            view.Add(column.Head, source.Rows(column.Statistic), source.Label(key))
        );

    public JournalTable ToJournal() => new([.. keyHeads.Select(head => new KeyColumn(head))], rows, across: null);
}
