namespace Birthspan.Reports;

/// <summary>How much room a table needs, which decides how the page lays it out.</summary>
internal enum TableSize
{
    /// <summary>It fits a phone, and stands beside its plot on paper too.</summary>
    Narrow,

    /// <summary>It stands beside its plot only on a wide screen. On a phone each line becomes a block.</summary>
    Medium,

    /// <summary>It always stands under its plot.</summary>
    Wide,
}

/// <summary>Estimates the width of a table whose words are wrapped, in digits.</summary>
internal static class TableSizes
{
    private const double MostNarrow = 49;
    private const double MostMedium = 70;
    private const double Padding = 1.2;

    /// <summary>Limits are set in smaller type, and their brackets and points are thin.</summary>
    private const double ScaleOfLimits = 0.78;

    private const double ScaleOfLetters = 0.9;

    /// <summary>Names wrap, but read badly in a column that is narrower than this.</summary>
    private const int RoomForNames = 12;

    public static TableSize Of(PaperTable table)
    {
        string[] names = [table.NameHead, .. table.Lines.Select(line => line.Name)];
        double width = Math.Max(names.Max(LongestWord), Math.Min(names.Max(name => name.Length), RoomForNames));
        width *= ScaleOfLetters;
        foreach (var (column, head) in table.Heads.Index())
        {
            var cells = table.Lines.Select(line => WidthOf(line.Cells[column]));
            width += cells.Append(ScaleOfLetters * LongestWord(head)).Max() + Padding;
        }

        return width switch
        {
            <= MostNarrow => TableSize.Narrow,
            <= MostMedium => TableSize.Medium,
            _ => TableSize.Wide,
        };
    }

    private static double WidthOf(PaperCell cell) =>
        Math.Max(LongestWord(cell.Value), ScaleOfLimits * LongestWord(cell.Limits));

    private static int LongestWord(string text) => text.Split(' ').Max(word => word.Length);
}
