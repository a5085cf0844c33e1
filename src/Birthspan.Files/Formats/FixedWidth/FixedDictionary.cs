namespace Birthspan.Files;

/// <summary>Where a column lies: on which line of a record and at which bytes, both from 0.</summary>
/// <remarks>With 2 <c>Decimals</c>, the digits 1250 are 12.5.</remarks>
internal sealed record FixedField(ColumnInfo Info, int Line, int Start, int Width, int Decimals)
{
    public const int MostDecimals = 18;

    /// <summary>The code that is read as missing, if the dictionary gives one.</summary>
    public double? NotApplicable { get; init; }

    /// <summary>The labels of its values, if the dictionary gives them.</summary>
    public IReadOnlyDictionary<Cell, string>? Labels { get; init; }

    public int End => Start + Width;
}

/// <summary>What it means if a line is not as long as its dictionary says.</summary>
internal enum RowFit
{
    /// <summary>Nothing: a Stata dictionary may pick a few columns.</summary>
    Any,

    /// <summary>The dictionary should describe every column, so a longer line is a doubt.</summary>
    Expected,

    /// <summary>The dictionary was made with the data, so it is of another file.</summary>
    Exact,
}

/// <summary>The columns of a fixed-width file, from a dictionary of any kind.</summary>
/// <param name="file">The dictionary, as messages name it.</param>
internal sealed class FixedDictionary(string file)
{
    public string File => file;

    public List<FixedField> Fields { get; } = [];

    /// <summary>The lines of one record.</summary>
    public int Lines { get; set; } = 1;

    /// <summary>The line of the data file on which its first record starts, from 1.</summary>
    public int FirstLine { get; set; } = 1;

    /// <summary>Where the last column ends.</summary>
    public int RowBytes { get; private set; }

    public RowFit Fit { get; init; }

    public void Add(FixedField field)
    {
        Fields.Add(field);
        Lines = Math.Max(Lines, field.Line + 1);
        Limits.CheckCount(file, Fields.Count, Limits.Columns, "columns");
        Limits.CheckBytes(file, (long)field.Start + field.Width, Limits.RowBytes, "one row");
        RowBytes = Math.Max(RowBytes, field.End);
    }
}
