namespace Birthspan.Reports;

/// <summary>What a plot shows: estimates with their limits, against categories or a number.</summary>
/// <param name="Caption">What is plotted; it is also the text for those who cannot see it.</param>
/// <param name="Shape">How positions are laid out.</param>
/// <param name="PositionTitle">The title of the axis of categories or numbers.</param>
/// <param name="ValueTitle">The title of the axis of estimates, with their unit.</param>
/// <param name="Series">The estimates.</param>
internal sealed record Chart(
    string Caption,
    Shape Shape,
    string PositionTitle,
    string ValueTitle,
    IReadOnlyList<Series> Series
)
{
    /// <summary>More series than this cannot be told apart by colour and dash.</summary>
    public const int MostSeries = 7;

    /// <summary>More categories than this do not fit a printed page.</summary>
    public const int MostCategories = 40;

    /// <summary>A value to rule a line at: no difference, or what chance gives.</summary>
    public double? Reference { get; init; }

    public bool IsLogarithmic { get; init; }

    /// <summary>Values that the axis must reach, so that plots which invite comparison share their scale.</summary>
    public IReadOnlyList<double> Covers { get; init; } = [0];

    public bool IsEmpty => Series.All(series => series.Points.Count == 0);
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
    /// <summary>The rows that have an estimate, each at the key that <paramref name="position"/> gives. Shares become percentages.</summary>
    public static Series Of(
        string name,
        Mark mark,
        int style,
        IEnumerable<ResultRow> rows,
        Func<ResultRow, string> position
    ) =>
        new(
            name,
            mark,
            style,
            [
                .. rows.Where(row => row.Estimate.Value is not null)
                    .Select(row =>
                    {
                        double scale = row.Unit == Unit.Share ? 100 : 1;
                        return new ChartPoint(
                            position(row),
                            scale * row.Estimate.Value!.Value,
                            scale * row.Estimate.Lower,
                            scale * row.Estimate.Upper
                        );
                    }),
            ]
        );
}

/// <summary>An estimate at a category, or at a number written as text.</summary>
internal sealed record ChartPoint(string Position, double Value, double? Lower = null, double? Upper = null);
