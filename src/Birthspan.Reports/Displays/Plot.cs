namespace Birthspan.Reports;

/// <summary>One statistic in a plot, and how it is marked.</summary>
internal sealed record Layer(Measure Measure, Mark Mark)
{
    /// <summary>False for a fitted value, whose whiskers would hide those of what was observed.</summary>
    public bool HasLimits { get; init; } = true;
}

/// <summary>How some statistics are drawn, whatever the survey and its groups. Given rows, it makes a chart.</summary>
/// <param name="Shape">How positions are laid out.</param>
/// <param name="ValueTitle">The title of the axis of estimates, with their unit.</param>
/// <param name="Layers">The statistics.</param>
internal sealed record Plot(Shape Shape, string ValueTitle, params Layer[] Layers)
{
    /// <summary>A scale of percentages that always runs from 0 to 100.</summary>
    public static readonly double[] WholePercentages = [0, 100];

    /// <summary>The key that gives a point its position. By default, the last that tells the rows apart.</summary>
    public string? Position { get; init; }

    /// <summary>The title of the axis of positions. Categories down the side have none.</summary>
    public string PositionTitle { get; init; } = "";

    /// <summary>A value to rule a line at: no difference, or what chance gives.</summary>
    public double? Reference { get; init; }

    public bool IsLogarithmic { get; init; }

    /// <summary>Values that the axis must reach, so that plots which invite comparison share their scale.</summary>
    public IReadOnlyList<double> Covers { get; init; } = [0];

    /// <summary>The unit of the positions, where those are numbers.</summary>
    public Unit PositionUnit { get; init; }

    /// <summary>The statistic whose estimate gives a point its position, in a scatter.</summary>
    public Measure? PositionMeasure { get; init; }

    /// <summary>True if, in a figure that stands alone, the statistics are the positions whatever the groups.</summary>
    public bool PlacesStatistics { get; init; }

    /// <summary>A key whose groups have different units, and so a panel each in a figure that stands alone.</summary>
    public string? PanelKey { get; init; }

    /// <summary>Picks the rows that such a figure does not draw, since they are not of its kind.</summary>
    public Predicate<ResultRow> Skips { get; init; } = _ => false;

    /// <summary>Dots for some statistics, with their groups down the side.</summary>
    public static Plot Dots(string valueTitle, params Measure[] measures) =>
        new(Shape.Down, valueTitle, [.. measures.Select(measure => new Layer(measure, Mark.Dot))]);

    /// <summary>One statistic over the ordered groups of a key.</summary>
    public static Plot Across(string key, string positionTitle, string valueTitle, Measure measure, Mark mark) =>
        new(Shape.Across, valueTitle, new Layer(measure, mark)) { Position = key, PositionTitle = positionTitle };

    /// <summary>Curves of some shares, month by month.</summary>
    public static Plot Curves(string positionTitle, string valueTitle, params Measure[] measures) =>
        new(Shape.ByMonth, valueTitle, [.. measures.Select(measure => new Layer(measure, Mark.Curve))])
        {
            Position = "month",
            PositionTitle = positionTitle,
            Covers = WholePercentages,
        };

    /// <summary>A series for each statistic, in each group of the keys that do not give the position.</summary>
    public Chart Draw(string caption, Slice rows)
    {
        if (PositionIn(rows) is not { } position)
        {
            return Draw(caption, StatisticsAsPositions(rows));
        }

        string[] others = [.. rows.FreeKeys.Where(key => key != position)];
        var series = new List<Series>();
        foreach (var group in rows.GroupBy(row => Key.CodesOf(others.Select(key => rows.KeyOf(row, key)))))
        {
            string[] groupNames = [.. others.Select(key => rows.Label(key)(group.First()))];
            foreach (var layer in Layers)
            {
                string[] names = Layers.Length > 1 ? [.. groupNames, layer.Measure.Label] : groupNames;
                series.Add(Series.Of(string.Join(", ", names), series.Count, layer, group, rows.Label(position)));
            }
        }

        int leftOff = series.Skip(Chart.MostSeries).Count(one => one.Points.Count > 0);
        return Draw(caption, series.Take(Chart.MostSeries)) with { SeriesLeftOff = leftOff };
    }

    /// <summary>
    /// A series for each of some groups of one key. A group keeps its colour though another has no rows.
    /// </summary>
    public Chart Draw(string caption, Slice rows, string key, IEnumerable<Key> groups) =>
        Draw(
            caption,
            groups.Select((group, style) => SeriesOf(rows.NameOf(key, group), style, rows.At(key, group.Code)))
        );

    public Chart Draw(string caption, params IEnumerable<Series> series) => new(caption, this, [.. series]);

    /// <summary>The first statistic of some rows, as one series.</summary>
    public Series SeriesOf(string name, int style, Slice rows) =>
        Series.Of(name, style, Layers[0], rows, rows.Label(PositionIn(rows)!));

    private string? PositionIn(Slice rows) => Position ?? (rows.FreeKeys is [.., var last] ? last : null);

    private Series StatisticsAsPositions(Slice rows)
    {
        var points = Layers.SelectMany(layer =>
            Series.Of(name: "", style: 0, layer, rows, _ => layer.Measure.Label).Points
        );
        return new Series(Name: "", Layers[0].Mark, Style: 0, [.. points]);
    }
}
