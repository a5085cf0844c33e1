namespace Birthspan.Files;

/// <summary>A survey's women and births as columns. In the long shape they are one table.</summary>
internal sealed record SurveyTables(Table Women, Table Births)
{
    /// <summary>The name, among the women's columns, of the last slot's date.</summary>
    public const string LastSlot = "{last slot}";

    /// <summary>In the wide shape: each birth's row among the women.</summary>
    public int[]? Mother { get; init; }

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
        if (Mother is not { } mother)
        {
            return ReferenceEquals(Women, Births) ? own with { Births = women } : own;
        }

        var placeOf = new int[Women.Rows];
        Array.Fill(placeOf, SurveyRecords.NoMother);
        foreach (var (place, row) in rows.Index())
        {
            placeOf[row] = place;
        }

        int[] births =
        [
            .. Enumerable.Range(0, mother.Length).Where(birth => placeOf[mother[birth]] != SurveyRecords.NoMother),
        ];
        return own with
        {
            Births = Births.Take(births),
            Mother = Array.ConvertAll(births, birth => placeOf[mother[birth]]),
        };
    }

    /// <summary>The same tables, with a change to each. One that is both is changed once.</summary>
    public SurveyTables Each(Func<Table, Table> change)
    {
        var women = change(Women);
        return this with { Women = women, Births = ReferenceEquals(Women, Births) ? women : change(Births) };
    }
}
