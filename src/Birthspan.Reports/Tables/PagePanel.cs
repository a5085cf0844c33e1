namespace Birthspan.Reports;

/// <summary>As many of a table's columns as fit across a printed page. Widths are counted in digits.</summary>
/// <param name="Table">Those columns, with the names of the lines.</param>
/// <param name="StacksLimits">Whether confidence intervals go under their estimates, to save room.</param>
/// <param name="Widths">The width of the column of names, and then of each other; they fill the page.</param>
internal sealed record PagePanel(PaperTable Table, bool StacksLimits, double[] Widths)
{
    /// <summary>A line of 16 cm, which A4 and Letter both have, holds this many digits of 9 points.</summary>
    public const double PageWidth = 100;

    /// <summary>How far a line is set in for each heading over it.</summary>
    public const int Indent = 2;

    /// <summary>The room between two columns.</summary>
    public const int Padding = 2;

    /// <summary>A point, a bracket or a space is this part of a digit.</summary>
    private const double NarrowMark = 0.65;
    private const int NarrowestNames = 12;
    private const int WidestNames = 22;
    private const int WidestColumn = 40;

    /// <summary>A head wraps, but onto about this many lines at most.</summary>
    private const int MostLinesOfHead = 3;

    /// <summary>The whole table, on one panel if it can be.</summary>
    public static List<PagePanel> Of(PaperTable table)
    {
        if (LeastWidths(table, stacksLimits: false).Sum() <= PageWidth)
        {
            return [Filling(table, stacksLimits: false)];
        }

        double[] widths = LeastWidths(table, stacksLimits: true);
        var panels = new List<PagePanel>();
        int first = 0;
        double used = widths[0];
        foreach (var (column, width) in widths.Skip(1).Index())
        {
            if (column > first && used + width > PageWidth)
            {
                panels.Add(Filling(table.Only(first..column), stacksLimits: true));
                first = column;
                used = widths[0];
            }

            used += width;
        }

        return [.. panels, Filling(table.Only(first..), stacksLimits: true)];
    }

    /// <summary>Spare room goes first to names that would wrap, and then to every column alike.</summary>
    private static PagePanel Filling(PaperTable table, bool stacksLimits)
    {
        double[] widths = LeastWidths(table, stacksLimits);
        double spare = Math.Max(0, PageWidth - widths.Sum());
        widths[0] = Math.Clamp(LongestName(table) + Padding, widths[0], widths[0] + spare);
        double share = (PageWidth - widths.Sum()) / widths.Length;
        return new PagePanel(table, stacksLimits, Array.ConvertAll(widths, width => width + share));
    }

    private static double[] LeastWidths(PaperTable table, bool stacksLimits)
    {
        double WidthOf(PaperCell cell) =>
            stacksLimits ? Math.Max(Digits(cell.Value), Digits(cell.Limits)) : Digits(cell.ToString());

        var widths = new List<double> { Math.Clamp(LongestName(table), NarrowestNames, WidestNames) + Padding };
        foreach (var (column, head) in table.Heads.Index())
        {
            double ofHead = Math.Max(head.Split(' ').Max(word => word.Length), head.Length / MostLinesOfHead);
            double widest = table.Lines.Select(line => WidthOf(line.Cells[column])).Append(ofHead).Max();
            widths.Add(Math.Min(widest, WidestColumn) + Padding);
        }

        return [.. widths];
    }

    private static double Digits(string text) =>
        text.Sum(letter => letter is '.' or ',' or '(' or ')' or ' ' or '!' ? NarrowMark : 1);

    private static int LongestName(PaperTable table) =>
        table
            .Lines.Where(line => !line.RunsAcross)
            .Select(line => TextWidth.Columns(line.Name) + (Indent * line.Depth))
            .Append(table.NameHead.Length)
            .Max();
}
