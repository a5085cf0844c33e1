using System.Globalization;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;

namespace Birthspan.Reports;

/// <summary>A chart's two axes, with ticks whose labels never touch, and the place of each point on them.</summary>
internal sealed class ChartAxes
{
    private const double BetweenLabels = 8;

    /// <summary>
    /// A scale of ratios shows limits up to eightfold, so that one wild limit does not flatten the rest.
    /// </summary>
    private const double MostDoublings = 3;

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

    private bool IsDown => chart.Shape == Shape.Down;

    /// <summary>The longest series comes first, so that it sets the order of the categories.</summary>
    private IEnumerable<ChartPoint> Points =>
        chart.Series.OrderByDescending(series => series.Points.Count).SelectMany(series => series.Points);

    public double PositionOf(ChartPoint point) =>
        categories.Count > 0
            ? categories.IndexOf(point.Position)
            : double.Parse(point.Position, CultureInfo.InvariantCulture);

    public DataPoint At(double position, double value) =>
        IsDown ? new DataPoint(Scaled(value), position) : new DataPoint(position, Scaled(value));

    public Axis PositionAxis(double length)
    {
        var axis = IsDown
            ? NewAxis(AxisPosition.Left, title: null)
            : NewAxis(AxisPosition.Bottom, chart.Plot.PositionTitle);
        if (categories.Count > 0)
        {
            SetCategories(axis, length);
        }
        else if (chart.Shape == Shape.ByMonth)
        {
            axis.Minimum = 0;
            axis.Maximum = Math.Max(12, Points.Max(PositionOf));
            axis.MajorStep = axis.Maximum <= 36 ? 6 : 12 * Math.Ceiling(axis.Maximum / 120);
        }
        else
        {
            SetRange(axis, [0, .. Points.Select(PositionOf)], steps: 6, chart.Plot.PositionUnit);
        }

        return axis;
    }

    public Axis ValueAxis()
    {
        var axis = NewAxis(IsDown ? AxisPosition.Bottom : AxisPosition.Left, chart.Plot.ValueTitle);
        axis.MajorGridlineStyle = LineStyle.Solid;
        var drawn = Points
            .SelectMany(point => new[] { point.Value, point.Lower, point.Upper })
            .Append(chart.Plot.Reference)
            .OfType<double>();
        double[] values = [.. drawn.Concat(chart.Plot.Covers).Select(Scaled).Where(double.IsFinite)];
        if (chart.Plot.IsLogarithmic)
        {
            SetDoublings(axis, values);
        }
        else
        {
            SetRange(axis, values, steps: IsDown ? 5 : 6, chart.ValueUnit);
        }

        return axis;
    }

    /// <summary>The dashed line at a chart's reference value, over the grid and under the estimates.</summary>
    public LineAnnotation Rule(double value) =>
        new()
        {
            Type = IsDown ? LineAnnotationType.Vertical : LineAnnotationType.Horizontal,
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

    /// <summary>Gives an axis round ends that hold some values, in about so many steps.</summary>
    private static void SetRange(Axis axis, double[] values, int steps, Unit unit)
    {
        const double Rounding = 1e-9;
        double leastStep = Math.Max(values.Max() - values.Min(), 1e-4) / steps;
        double step = unit == Unit.Months && leastStep > 3 ? StepInMonths(leastStep) : RoundStep(leastStep);
        axis.MajorStep = step;
        axis.Minimum = step * Math.Floor((values.Min() / step) + Rounding);
        axis.Maximum = Math.Max(axis.Minimum + step, step * Math.Ceiling((values.Max() / step) - Rounding));
    }

    /// <summary>Half a year, or whole years.</summary>
    private static double StepInMonths(double least) => least <= 6 ? 6 : 12 * Math.Ceiling(least / 12);

    /// <summary>1, 2 or 5 times a power of ten.</summary>
    private static double RoundStep(double least)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        int multiple = (least / power) switch
        {
            <= 1 => 1,
            <= 2 => 2,
            <= 5 => 5,
            _ => 10,
        };
        return power * multiple;
    }

    private void SetCategories(Axis axis, double length)
    {
        axis.Minimum = -0.6;
        axis.Maximum = categories.Count - 0.4;
        axis.LabelFormatter = place =>
            SvgText.Fit(categories.ElementAtOrDefault((int)Math.Round(place)) ?? "", SvgText.WidestLabel);
        if (IsDown)
        {
            // The first category is at the top.
            axis.StartPosition = 1;
            axis.EndPosition = 0;
            axis.MajorStep = 1;
            axis.TickStyle = TickStyle.None;
        }
        else
        {
            double roomForEach = length / categories.Count;
            axis.MajorStep = Math.Ceiling((LabelWidth + BetweenLabels) / roomForEach);
            axis.TickStyle = TickStyle.Outside;
        }
    }

    /// <summary>
    /// A scale of ratios, in steps of whole or half doublings. It always holds the estimates themselves.
    /// </summary>
    private void SetDoublings(Axis axis, double[] values)
    {
        const double Margin = 0.01;
        double[] estimates = [.. Points.Select(point => Scaled(point.Value))];
        double low = Math.Min(Math.Max(values.Min(), -MostDoublings), estimates.Min());
        double high = Math.Max(Math.Min(values.Max(), MostDoublings), estimates.Max());
        double step = high - low < 2 ? 0.5 : Math.Ceiling((high - low) / 5);
        axis.MajorStep = step;
        axis.Minimum = step * Math.Floor((low - Margin) / step);
        axis.Maximum = step * Math.Ceiling((high + Margin) / step);
        axis.LabelFormatter = doublings => Math.Pow(2, doublings).ToString("0.##", CultureInfo.InvariantCulture);
    }

    private double Scaled(double value) => chart.Plot.IsLogarithmic ? Math.Log2(value) : value;
}
