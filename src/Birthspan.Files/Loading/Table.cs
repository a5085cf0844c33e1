namespace Birthspan.Files;

/// <summary>The columns that were read from a file, under the names by which the layout asked for them.</summary>
/// <param name="Header">The file's header.</param>
/// <param name="Rows">The number of rows; for births taken from slots, of births.</param>
/// <param name="Columns">The columns.</param>
/// <param name="LineOf">A row's number as the user sees it.</param>
internal sealed record Table(
    Header Header,
    int Rows,
    IReadOnlyDictionary<string, Column> Columns,
    Func<int, long> LineOf
)
{
    public bool HasDecimalCommas { get; init; }

    /// <summary>What was chosen as it was loaded, and the user should know.</summary>
    public IReadOnlyList<Message> Notes { get; init; } = [];

    /// <summary>In a pooled file: whether the weights of all its surveys are left undivided.</summary>
    public bool? KeepsWeights { get; init; }

    public string File => Header.File;

    /// <summary>A table of which nothing was read.</summary>
    public static Table Empty(Header header) => new(header, Rows: 0, new Dictionary<string, Column>(), row => row + 1);

    /// <summary>A source's columns; null if the file lacks one.</summary>
    public Column[]? ColumnsOf(Source source) =>
        source.Columns.All(Columns.ContainsKey) ? Array.ConvertAll(source.Columns, name => Columns[name]) : null;

    public Phrase Place(int row) => $"row {Wording.Count(LineOf(row))}";

    public Phrase Place(int row, int other) => $"rows {Wording.Count(LineOf(row))} and {Wording.Count(LineOf(other))}";

    /// <summary>The row in which a value first occurs.</summary>
    public Phrase RowOf(Column column, Cell value) => Place(column.FirstRowOf(value));

    /// <summary>The row in which a value first occurs, and its column.</summary>
    public Phrase Place(Column column, Cell value) => $"{RowOf(column, value)}, column {column.Info.Name}";

    /// <summary>The table of some rows, given in rising order.</summary>
    public Table Take(int[] rows)
    {
        // A local, so that the closure does not keep this table alive.
        var lineOf = LineOf;
        return this with
        {
            Rows = rows.Length,
            Columns = Columns.ToDictionary(named => named.Key, named => named.Value.Take(rows)),
            LineOf = row => lineOf(rows[row]),
        };
    }

    /// <summary>The columns of the first of a role's sources that has anything; null if none has.</summary>
    public (Source Source, Column[] Columns)? FirstFilled(Source[]? sources)
    {
        foreach (var source in sources ?? [])
        {
            if (ColumnsOf(source) is { } columns && !columns[0].IsEmpty)
            {
                return (source, columns);
            }
        }

        return null;
    }

    public Table Noting(Message note) => this with { Notes = [.. Notes, note] };
}
