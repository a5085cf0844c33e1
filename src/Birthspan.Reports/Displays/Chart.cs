using System.Globalization;

namespace Birthspan.Reports;

/// <summary>What a figure shows: estimates with their limits, against categories or a number.</summary>
/// <param name="Caption">What is plotted; it is also the text for those who cannot see it.</param>
/// <param name="Plot">Its shape and axes.</param>
/// <param name="Series">The estimates.</param>
internal sealed record Chart(string Caption, Plot Plot, IReadOnlyList<Series> Series)
{
    /// <summary>More series than this cannot be told apart by colour and dash.</summary>
    public const int MostSeries = 7;

    /// <summary>More categories than this do not fit a printed page.</summary>
    public const int MostCategories = 40;

    /// <summary>The categories in order, with any that have no estimate. By default, those of its points.</summary>
    public IReadOnlyList<Category>? Categories { get; init; }

    /// <summary>What the series are groups of, where their names do not say.</summary>
    public string LegendTitle { get; init; } = "";

    /// <summary>The series for which there was no room. The drawing says how many.</summary>
    public int SeriesLeftOff { get; init; }

    public IEnumerable<ChartPoint> Points => Series.SelectMany(series => series.Points);

    public Shape Shape => Plot.Shape;

    public Unit ValueUnit => Plot.Layers[0].Measure.Unit;

    public bool IsEmpty => Series.All(series => series.Points.Count == 0);

    /// <summary>Unless they are stated, the longest series sets the order of the categories.</summary>
    public List<Category> CategoriesInOrder() =>
        [
            .. Categories
                ?? Series
                    .OrderByDescending(series => series.Points.Count)
                    .SelectMany(series => series.Points.Select(point => point.Category))
                    .Distinct(),
        ];

    /// <summary>
    /// Where a series stands within a category of width 1. Bars go side by side, and so do other marks.
    /// </summary>
    public (double Shift, double Width) SlotOf(Series series)
    {
        if (series.Mark == Mark.Curve)
        {
            return (0, 0);
        }

        bool isBar = series.Mark == Mark.Bar;
        List<Series> shown = [.. Series.Where(other => other.Points.Count > 0)];
        var alike = shown.FindAll(other => other.Mark != Mark.Curve && (other.Mark == Mark.Bar) == isBar);
        double width = series.Mark switch
        {
            Mark.Bar => 0.8 / alike.Count,
            _ when Shape == Shape.Down => 0.7 / alike.Count,
            _ => 0.09,
        };
        double fromMiddle = alike.IndexOf(series) - ((alike.Count - 1) / 2.0);
        return (width * fromMiddle, width);
    }
}

internal enum Shape
{
    /// <summary>Durations across, with ticks at whole years or half years.</summary>
    ByMonth,

    /// <summary>Any number across.</summary>
    ByNumber,

    /// <summary>Ordered categories across.</summary>
    Across,

    /// <summary>Named categories down the side.</summary>
    Down,
}

internal enum Mark
{
    /// <summary>A line, in a band between its limits.</summary>
    Curve,

    /// <summary>Markers with whiskers, joined by a line.</summary>
    Line,

    Dot,
    Bar,
}

/// <summary>Estimates that share a colour. <paramref name="Style"/> picks it, with a dash and a marker.</summary>
internal sealed record Series(string Name, Mark Mark, int Style, IReadOnlyList<ChartPoint> Points)
{
    /// <summary>The rows of a layer's statistic that have an estimate. Shares become percentages.</summary>
    public static Series Of(
        string name,
        int style,
        Layer layer,
        IEnumerable<ResultRow> rows,
        Func<ResultRow, string> position
    )
    {
        var drawn = rows.Where(row => row.Is(layer.Measure) && row.Estimate.Value is not null);
        return new Series(name, layer.Mark, style, [.. drawn.Select(row => ChartPoint.Of(row, layer, position(row)))]);
    }
}

/// <summary>A named position, under the heading of its block if it has one.</summary>
internal readonly record struct Category(string Block, string Name);

/// <summary>An estimate at a category, or at a number written as text.</summary>
internal sealed record ChartPoint(string Position, double Value, double? Lower = null, double? Upper = null)
{
    /// <summary>The heading under which its category stands, down the side.</summary>
    public string Block { get; init; } = "";

    /// <summary>Whether it rests on few records, and so has a hollow marker.</summary>
    public bool IsFew { get; init; }

    public Category Category => new(Block, Position);

    /// <summary>Its position, in a chart that has numbers across.</summary>
    public double Number => double.Parse(Position, CultureInfo.InvariantCulture);

    public bool HasLimits => Lower is not null || Upper is not null;

    /// <summary>The point of a row that has an estimate, in the unit in which people read it.</summary>
    public static ChartPoint Of(ResultRow row, Layer layer, string position)
    {
        var estimate = row.Estimate;
        double scale = Figures.ScaleOf(row.Unit);
        var point = new ChartPoint(position, scale * estimate.Value!.Value) { IsFew = estimate.Status == Status.Few };
        return layer.HasLimits ? point with { Lower = scale * estimate.Lower, Upper = scale * estimate.Upper } : point;
    }
}
