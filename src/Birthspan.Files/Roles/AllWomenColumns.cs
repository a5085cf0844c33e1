namespace Birthspan.Files;

/// <summary>Puts all-women factors on DHS's scale, where 104 stands for 1.04. A file may have either.</summary>
internal static class AllWomenColumns
{
    /// <summary>A factor is never below 1, so in hundredths it is never below this.</summary>
    private const double Hundred = 100;
    private const int RowsInSegment = 1 << 13;

    // The scale that one value shows.
    private const byte Unknown = 0;
    private const byte Plain = 1;
    private const byte Hundredths = 2;

    /// <summary>A column of plain factors, times 100. Any other column is given back as it is.</summary>
    public static Column InHundredths(Table table, string role, Source source, Column column)
    {
        bool isFactor =
            RoleNames.Optional.TryGetValue(role, out var known) && known.Detail() == SurveyDetail.AllWomenFactors;
        if (!isFactor || source.Scale != 1)
        {
            return column;
        }

        var style = NumberStyle.Of(column, table.HasDecimalCommas);
        Cell Read(Cell raw) => Coding.Recode(source, style.Read(raw));

        var scales = column.Map(raw => ScaleOf(Read(raw).Number)).AsSpan();
        if (scales.Count(Plain) <= scales.Count(Hundredths))
        {
            return column;
        }

        Cell[] cells = column.Map(raw => Scaled(Read(raw)));
        return new Column(column.Info, Segment.Slices(cells.Length, RowsInSegment, row => cells[row]));
    }

    private static byte ScaleOf(double factor) =>
        factor switch
        {
            >= Hundred => Hundredths,
            > 0 => Plain,
            _ => Unknown,
        };

    /// <summary>It is rounded, since a four-byte 1.04 is 1.03999996.</summary>
    private static Cell Scaled(Cell cell) => cell.Text is null ? Cell.Of(Math.Round(Hundred * cell.Number)) : cell;
}
