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

    /// <summary>If the file pools several surveys: which of its rows are this one's.</summary>
    public int[]? RowsInFile { get; init; }
}
