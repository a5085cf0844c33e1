namespace Birthspan;

/// <summary>A tidy table: one row for each estimate, with what a reader needs to judge it.</summary>
public sealed class ResultTable
{
    internal ResultTable(
        string command,
        string name,
        string title,
        IReadOnlyList<KeyColumn> keys,
        IReadOnlyList<ResultRow> rows
    )
    {
        Command = command;
        Name = name;
        Title = title;
        Keys = keys;
        Rows = rows;
    }

    /// <summary>A copy of a table, with these keys and rows.</summary>
    internal ResultTable(ResultTable table, IReadOnlyList<KeyColumn> keys, IReadOnlyList<ResultRow> rows)
        : this(table.Command, table.Name, table.Title, keys, rows)
    {
        MethodSentences = table.MethodSentences;
        Notes = table.Notes;
        LeftOut = table.LeftOut;
        Level = table.Level;
        Measures = table.Measures;
        VariableLabels = table.VariableLabels;
    }

    /// <summary>The command that gives this table, such as <c>lifetable</c>.</summary>
    public string Command { get; }

    /// <summary>Its name among that command's tables, such as <c>summary</c>.</summary>
    public string Name { get; }

    /// <summary>A heading that says what is measured.</summary>
    public string Title { get; }

    /// <summary>The columns that tell rows apart.</summary>
    public IReadOnlyList<KeyColumn> Keys { get; }

    /// <summary>The estimates.</summary>
    public IReadOnlyList<ResultRow> Rows { get; }

    /// <summary>How the figures were made, in sentences that can go into a paper.</summary>
    public string Methods => string.Join(' ', MethodSentences);

    /// <summary>The sentences of <see cref="Methods"/>, with their ids and citations.</summary>
    public IReadOnlyList<Message> MethodSentences { get; internal init; } = [];

    /// <summary>What the reader must know before using the figures.</summary>
    public IReadOnlyList<string> Warnings => [.. Notes.Select(note => note.ToString())];

    /// <summary>The <see cref="Warnings"/>, with their ids and arguments.</summary>
    public IReadOnlyList<Message> Notes { get; internal init; } = [];

    /// <summary>The records left out on the way from the file to this table.</summary>
    public Ledger LeftOut { get; internal init; } = new();

    /// <summary>The confidence level of the limits.</summary>
    public double Level { get; internal init; } = 0.95;

    /// <summary>The statistics whose words depend on the request, as a regression's ratio does on its model.</summary>
    internal IReadOnlyList<Measure> Measures { get; init; } = [];

    /// <summary>The file's labels for the variables that the request names, where it has any.</summary>
    internal IReadOnlyList<(string Name, string Label)> VariableLabels { get; init; } = [];

    /// <summary>
    /// The estimate in the one row that has this statistic and these keys. A key left out may be anything.
    /// </summary>
    /// <exception cref="ArgumentException">No row matches, or several do.</exception>
    public Estimate Find(string statistic, params (string Key, string Code)[] keys)
    {
        var found = Select(statistic, keys).Take(2).ToList();
        if (found.Count != 1)
        {
            string howMany = found.Count == 0 ? "No row has" : "Several rows have";
            throw new ArgumentException(
                $"{howMany} the statistic {statistic} and the keys [{string.Join(", ", keys)}].",
                nameof(keys)
            );
        }

        return found[0].Estimate;
    }

    /// <summary>The rows that have this statistic and these keys.</summary>
    internal IEnumerable<ResultRow> Select(string statistic, params (string Key, string Code)[] keys)
    {
        var wanted = Array.ConvertAll(keys, key => (Column: ColumnOf(key.Key), key.Code));
        return Rows.Where(row => row.Statistic == statistic && HasWantedKeys(row));

        bool HasWantedKeys(ResultRow row) => Array.TrueForAll(wanted, key => row.Keys[key.Column].Code == key.Code);
    }

    /// <summary>The same table with other rows.</summary>
    internal ResultTable With(IReadOnlyList<ResultRow> rows) => new(this, Keys, rows);

    /// <summary>The same table, with some more notes before its own.</summary>
    internal ResultTable Noting(IEnumerable<Message> notes) => WithNotes([.. notes, .. Notes]);

    /// <summary>The same table, whose notes give no id or value of any one record.</summary>
    internal ResultTable WithoutRecords() => WithNotes([.. Notes.Select(note => note.WithoutRecords())]);

    internal int ColumnOf(string key)
    {
        for (int column = 0; column < Keys.Count; column++)
        {
            if (Keys[column].Name.Equals(key, StringComparison.OrdinalIgnoreCase))
            {
                return column;
            }
        }

        string names = string.Join(", ", Keys.Select(column => column.Name));
        throw new ArgumentException($"The table has no key {key}; it has {names}.", nameof(key));
    }

    /// <summary>
    /// Tables of one kind as one, told apart by a new first key, such as <c>survey</c>. Any
    /// <paramref name="warnings"/> go before their own.
    /// </summary>
    public static ResultTable Stack(
        string key,
        IReadOnlyList<(string Code, ResultTable Table)> tables,
        IEnumerable<string>? warnings = null
    )
    {
        ArgumentOutOfRangeException.ThrowIfZero(tables.Count);
        var notes = (warnings ?? []).Select(warning => new Message("callers-warning", $"{warning}"));
        return new TableStack(tables).Join(key, notes);
    }

    private ResultTable WithNotes(Message[] notes) => new(this, Keys, Rows) { Notes = notes };
}
