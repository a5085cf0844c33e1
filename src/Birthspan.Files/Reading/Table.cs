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

    public string File => Header.File;

    /// <summary>A source's columns; null if the file lacks one.</summary>
    public Column[]? ColumnsOf(Source source) =>
        source.Columns.All(Columns.ContainsKey) ? Array.ConvertAll(source.Columns, name => Columns[name]) : null;

    public string Place(int row) => $"row {Wording.Count(LineOf(row))}";

    public string Place(int row, int other) => $"rows {Wording.Count(LineOf(row))} and {Wording.Count(LineOf(other))}";

    /// <summary>Where a value first occurs.</summary>
    public string Place(Column column, Cell value) => $"{Place(column.FirstRowOf(value))}, column {column.Info.Name}";

    /// <summary>The table of some rows, given in rising order.</summary>
    public Table Take(int[] rows)
    {
        var lineOf = LineOf;
        return this with
        {
            Rows = rows.Length,
            Columns = Columns.ToDictionary(named => named.Key, named => named.Value.Take(rows)),
            LineOf = row => lineOf(rows[row]),
        };
    }
}

/// <summary>A survey's women and births as columns. In the long shape they are one table.</summary>
internal sealed record SurveyTables(Table Women, Table Births)
{
    /// <summary>In the wide shape: each birth's row among the women.</summary>
    public int[]? Mother { get; init; }

    /// <summary>In the wide shape: how many slots there are.</summary>
    public int Slots { get; init; }

    /// <summary>The survey's code, if the file has one.</summary>
    public Key? Code { get; init; }
}
