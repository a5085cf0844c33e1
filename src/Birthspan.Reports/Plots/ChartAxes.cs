using System.Globalization;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;

namespace Birthspan.Reports;

/// <summary>A chart's two axes, with ticks spaced so that their labels never touch, and the place of each point on them.</summary>
internal sealed class ChartAxes
{
    private readonly Chart chart;
    private readonly List<string> categories;

    public ChartAxes(Chart chart)
    {
        this.chart = chart;
        categories = chart.Shape is Shape.Across or Shape.Down
            ? [.. Points.Select(point => point.Position).Distinct()]
            : [];
    }

    public int Categories => categories.Count;

    /// <summary>The room that the labels down the side need.</summary>
    public double LabelWidth => categories.Max(category => SvgText.Width(SvgText.Fit(category, SvgText.WidestLabel)));

    private IEnumerable<ChartPoint> Points =>
        chart.Series.OrderByDescending(series => series.Points.Count).SelectMany(series => series.Points);

    public double PositionOf(ChartPoint point) =>
        categories.Count > 0
            ? categories.IndexOf(point.Position)
            : double.Parse(point.Position, CultureInfo.InvariantCulture);

    public DataPoint At(double position, double value) =>
        chart.Shape == Shape.Down ? new(Scaled(value), position) : new(position, Scaled(value));

    public Axis PositionAxis(double length)
    {
        bool isDown = chart.Shape == Shape.Down;
        var axis = NewAxis(isDown ? AxisPosition.Left : AxisPosition.Bottom, isDown ? null : chart.PositionTitle);
        if (categories.Count > 0)
        {
            (axis.Minimum, axis.Maximum) = (-0.6, categories.Count - 0.4);
            (axis.StartPosition, axis.EndPosition) = isDown ? (1, 0) : (0, 1);
            axis.MajorStep = isDown ? 1 : Math.Ceiling((LabelWidth + 8) / (length / categories.Count));
            axis.LabelFormatter = place =>
                SvgText.Fit(categories.ElementAtOrDefault((int)Math.Round(place)) ?? "", SvgText.WidestLabel);
            axis.TickStyle = isDown ? TickStyle.None : TickStyle.Outside;
        }
        else if (chart.Shape == Shape.ByMonth)
        {
            (axis.Minimum, axis.Maximum) = (0, Math.Max(12, Points.Max(PositionOf)));
            axis.MajorStep = axis.Maximum <= 36 ? 6 : 12 * Math.Ceiling(axis.Maximum / 120);
        }
        else
        {
            SetRange(axis, [0, .. Points.Select(PositionOf)], steps: 6);
        }

        return axis;
    }

    public Axis ValueAxis()
    {
        var axis = NewAxis(chart.Shape == Shape.Down ? AxisPosition.Bottom : AxisPosition.Left, chart.ValueTitle);
        axis.MajorGridlineStyle = LineStyle.Solid;
        double[] values =
        [
            .. Points
                .SelectMany(point => new[] { point.Value, point.Lower, point.Upper })
                .Append(chart.Reference)
                .OfType<double>()
                .Concat(chart.Covers)
                .Select(Scaled)
                .Where(double.IsFinite),
        ];
        if (chart.IsLogarithmic)
        {
            // Whole or half doublings, and no more than an eightfold ratio either way, so that one wild limit does not flatten the rest.
            (double low, double high) = (
                Math.Min(Math.Max(values.Min(), -3), Points.Min(point => Scaled(point.Value))),
                Math.Max(Math.Min(values.Max(), 3), Points.Max(point => Scaled(point.Value)))
            );
            axis.MajorStep = high - low < 2 ? 0.5 : Math.Ceiling((high - low) / 5);
            (axis.Minimum, axis.Maximum) = (
                axis.MajorStep * Math.Floor((low - 0.01) / axis.MajorStep),
                axis.MajorStep * Math.Ceiling((high + 0.01) / axis.MajorStep)
            );
            axis.LabelFormatter = doublings => Math.Pow(2, doublings).ToString("0.##", CultureInfo.InvariantCulture);
        }
        else
        {
            SetRange(axis, values, steps: chart.Shape == Shape.Down ? 5 : 6);
        }

        return axis;
    }

    /// <summary>The dashed line at a chart's reference value, over the grid and under the estimates.</summary>
    public LineAnnotation Rule(double value) =>
        new()
        {
            Type = chart.Shape == Shape.Down ? LineAnnotationType.Vertical : LineAnnotationType.Horizontal,
            X = Scaled(value),
            Y = Scaled(value),
            Color = Palette.Ink,
            LineStyle = LineStyle.Dash,
            Layer = AnnotationLayer.BelowSeries,
        };

    private static LinearAxis NewAxis(AxisPosition position, string? title) =>
        new()
        {
            Position = position,
            Title = title,
            AxisTitleDistance = position == AxisPosition.Left ? 18 : 10,
            AxislineStyle = LineStyle.Solid,
            AxislineColor = Palette.Ink,
            TicklineColor = Palette.Ink,
            MajorGridlineColor = Palette.Grid,
            MinorTickSize = 0,
            MajorTickSize = 4,
            ClipTitle = false,
            LabelFormatter = value => (Math.Round(value, 10) + 0.0).ToString("0.#####", CultureInfo.InvariantCulture),
        };

    /// <summary>Round ends, at a step of 1, 2 or 5 times a power of ten; or of whole years, for months.</summary>
    private static void SetRange(Axis axis, double[] values, int steps)
    {
        double least = Math.Max(values.Max() - values.Min(), 1e-4) / steps,
            power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        bool isMonths = axis.Title.Contains("months", StringComparison.OrdinalIgnoreCase) && least > 3;
        axis.MajorStep = isMonths
            ? (least <= 6 ? 6 : 12 * Math.Ceiling(least / 12))
            : power
                * (
                    (least / power) switch
                    {
                        <= 1 => 1,
                        <= 2 => 2,
                        <= 5 => 5,
                        _ => 10,
                    }
                );
        axis.Minimum = axis.MajorStep * Math.Floor((values.Min() / axis.MajorStep) + 1e-9);
        axis.Maximum = Math.Max(
            axis.Minimum + axis.MajorStep,
            axis.MajorStep * Math.Ceiling((values.Max() / axis.MajorStep) - 1e-9)
        );
    }

    private double Scaled(double value) => chart.IsLogarithmic ? Math.Log2(value) : value;
}
