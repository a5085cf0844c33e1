namespace Birthspan.Files;

/// <summary>A survey's women and births as columns. In the long shape they are one table.</summary>
internal sealed record SurveyTables(Table Women, Table Births)
{
    /// <summary>The name, among the women's columns, of the last slot's date.</summary>
    public const string LastSlot = "{last slot}";

    /// <summary>In the wide shape: each woman's first row among the births, and last of all their number.</summary>
    public int[]? FirstBirth { get; init; }

    /// <summary>In the wide shape: how many slots there are.</summary>
    public int Slots { get; init; }

    /// <summary>The survey's code, if the file has one.</summary>
    public Key? Code { get; init; }

    /// <summary>Which of the rows of the women's file these are; null if they are all.</summary>
    public int[]? RowsInFile { get; init; }

    public IEnumerable<Message> Notes => Women.Notes.Union(Births.Notes);

    /// <summary>The tables of some rows of the women's, given in rising order. A pair keeps all its births.</summary>
    public SurveyTables TakeWomen(int[] rows)
    {
        var women = Women.Take(rows);
        var own = this with { Women = women, RowsInFile = RowsInFile is null ? rows : Buckets.Take(RowsInFile, rows) };
        if (FirstBirth is not { } firstBirth)
        {
            return ReferenceEquals(Women, Births) ? own with { Births = women } : own;
        }

        var births = new List<int>();
        var ownFirstBirth = new int[rows.Length + 1];
        foreach (var (place, row) in rows.Index())
        {
            for (int birth = firstBirth[row]; birth < firstBirth[row + 1]; birth++)
            {
                births.Add(birth);
            }

            ownFirstBirth[place + 1] = births.Count;
        }

        return own with
        {
            Births = Births.Take([.. births]),
            FirstBirth = ownFirstBirth,
        };
    }

    /// <summary>The same tables, with a change to each. One that is both is changed once.</summary>
    public SurveyTables Each(Func<Table, Table> change)
    {
        var women = change(Women);
        return this with { Women = women, Births = ReferenceEquals(Women, Births) ? women : change(Births) };
    }
}
