using System.Net;
using System.Text.RegularExpressions;
using OxyPlot;
using OxyPlot.Series;

namespace Birthspan.Reports;

/// <summary>Draws a chart as SVG that scales to its page, and that stands alone when saved.</summary>
internal static partial class SvgChart
{
    private const double Width = 440;
    private const double PlotHeight = 210;
    private const double Top = 10;
    private const double Left = 68;
    private const double Right = 18;
    private const double AfterLabels = 14;
    private const double AxisHeight = 48;

    /// <summary>A category down the side has this height, and some more for each series.</summary>
    private const double CategoryHeight = 13;
    private const double HeightPerSeries = 7;

    /// <summary>The SVG element. Its id keeps its clipping paths apart from those of the page's other plots.</summary>
    public static string Draw(Chart chart, string id)
    {
        var axes = new ChartAxes(chart);
        var shown = chart.Series.Where(series => series.Points.Count > 0).ToList();
        bool isDown = chart.Shape == Shape.Down;
        double left = isDown ? axes.LabelWidth + AfterLabels : Left;
        double rowHeight = CategoryHeight + (HeightPerSeries * shown.Count);
        double plotHeight = isDown ? (axes.Categories + 0.2) * rowHeight : PlotHeight;
        var legend = new SvgLegend(shown, top: Top + plotHeight + AxisHeight, Width, margin: Right);
        double height = Math.Ceiling(legend.Bottom);

        var model = new PlotModel
        {
            Padding = new OxyThickness(0),
            PlotMargins = new OxyThickness(left, Top, Right, height - Top - plotHeight),
            PlotAreaBorderThickness = new OxyThickness(0),
            Background = OxyColors.White,
            DefaultFont = SvgText.Font,
            DefaultFontSize = SvgText.Size,
            TextColor = Palette.Ink,
            Axes = { axes.PositionAxis(Width - left - Right), axes.ValueAxis() },
            Annotations = { legend },
        };
        if (chart.Plot.Reference is { } reference)
        {
            model.Annotations.Add(axes.Rule(reference));
        }

        // The bands go first, so that none covers another series' line.
        foreach (var series in shown.Where(series => series.Mark == Mark.Curve))
        {
            model.Series.Add(Band(series, axes));
        }

        foreach (var series in shown)
        {
            AddMarks(model, series, axes, SlotOf(series, shown, chart.Shape));
        }

        var exporter = new SvgExporter
        {
            Width = Width,
            Height = height,
            IsDocument = false,
            UseVerticalTextAlignmentWorkaround = true,
        };
        return Tidy(exporter.ExportToString(model), chart, id, height);
    }

    /// <summary>
    /// Where a series stands within a category of width 1. Bars go side by side, and so do other marks.
    /// </summary>
    private static Slot SlotOf(Series series, List<Series> shown, Shape shape)
    {
        if (series.Mark == Mark.Curve || shape is not (Shape.Across or Shape.Down))
        {
            return new Slot(Shift: 0, Width: 0);
        }

        bool isBar = series.Mark == Mark.Bar;
        var alike = shown.FindAll(other => other.Mark != Mark.Curve && (other.Mark == Mark.Bar) == isBar);
        double width = series.Mark switch
        {
            Mark.Bar => 0.8 / alike.Count,
            _ when shape == Shape.Down => 0.7 / alike.Count,
            _ => 0.09,
        };
        double fromMiddle = alike.IndexOf(series) - ((alike.Count - 1) / 2.0);
        return new Slot(width * fromMiddle, width);
    }

    private static AreaSeries Band(Series series, ChartAxes axes)
    {
        var band = new AreaSeries
        {
            StrokeThickness = 0,
            Color = OxyColors.Transparent,
            Fill = Palette.BandOf(series.Style),
        };
        foreach (var point in series.Points)
        {
            band.Points.Add(axes.At(axes.PositionOf(point), point.Lower ?? point.Value));
            band.Points2.Add(axes.At(axes.PositionOf(point), point.Upper ?? point.Value));
        }

        return band;
    }

    private static void AddMarks(PlotModel model, Series series, ChartAxes axes, Slot slot)
    {
        double PlaceOf(ChartPoint point) => axes.PositionOf(point) + slot.Shift;

        model.Series.Add(series.Mark == Mark.Bar ? Bars(series, PlaceOf, slot.Width) : Line(series, PlaceOf, axes));
        if (series.Mark != Mark.Curve)
        {
            model.Series.Add(Whiskers(series, PlaceOf, axes));
        }
    }

    private static RectangleBarSeries Bars(Series series, Func<ChartPoint, double> placeOf, double width)
    {
        var bars = new RectangleBarSeries
        {
            FillColor = Palette.FillOf(series.Style),
            StrokeColor = Palette.ColourOf(series.Style),
            LabelFormatString = null,
        };
        double half = 0.45 * width;
        foreach (var point in series.Points)
        {
            bars.Items.Add(new RectangleBarItem(placeOf(point) - half, 0, placeOf(point) + half, point.Value));
        }

        return bars;
    }

    private static LineSeries Line(Series series, Func<ChartPoint, double> placeOf, ChartAxes axes)
    {
        var colour = Palette.ColourOf(series.Style);
        var line = new LineSeries
        {
            Color = colour,
            LineStyle = series.Mark == Mark.Dot ? LineStyle.None : LineStyle.Solid,
            Dashes = series.Mark == Mark.Dot ? null : Palette.DashesOf(series.Style),
            MarkerType = series.Mark == Mark.Curve ? MarkerType.None : Palette.MarkerOf(series.Style),
            MarkerSize = Palette.MarkerSize,
            MarkerFill = colour,
            MarkerStroke = colour,
            MarkerStrokeThickness = Palette.MarkerStroke,
        };
        line.Points.AddRange(series.Points.Select(point => axes.At(placeOf(point), point.Value)));
        return line;
    }

    /// <summary>One line for all of a series' limits, broken after each pair.</summary>
    private static LineSeries Whiskers(Series series, Func<ChartPoint, double> placeOf, ChartAxes axes)
    {
        var colour = series.Mark == Mark.Bar ? Palette.Ink : Palette.ColourOf(series.Style);
        var whiskers = new LineSeries { Color = colour, StrokeThickness = 1.3 };
        foreach (var point in series.Points.Where(point => point.Lower is not null || point.Upper is not null))
        {
            whiskers.Points.Add(axes.At(placeOf(point), point.Lower ?? point.Value));
            whiskers.Points.Add(axes.At(placeOf(point), point.Upper ?? point.Value));
            whiskers.Points.Add(DataPoint.Undefined);
        }

        return whiskers;
    }

    /// <summary>
    /// Gives the library's SVG a view box, a name, ids of its own, and no finer coordinates than can be seen.
    /// </summary>
    private static string Tidy(string svg, Chart chart, string id, double height)
    {
        string TidyTag(Match tag) =>
            FineDigits()
                .Replace(tag.Value, "$1")
                .Replace("\"clipPath", $"\"{id}-", StringComparison.Ordinal)
                .Replace("#clipPath", $"#{id}-", StringComparison.Ordinal);

        int endOfOpening = svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal));
        string body = Tag().Replace(svg[(endOfOpening + 1)..], TidyTag).ReplaceLineEndings("\n");
        string size = FormattableString.Invariant(
            $"viewBox=\"0 0 {Width} {height}\" width=\"{Width}\" height=\"{height}\""
        );
        string name = WebUtility.HtmlEncode(SafeText.Line(chart.Caption));
        return $"<svg xmlns=\"http://www.w3.org/2000/svg\" {size} role=\"img\" aria-label=\"{name}\">{body}";
    }

    [GeneratedRegex("<[^>]+>")]
    private static partial Regex Tag();

    /// <summary>The decimals after the first, in any number but an opacity.</summary>
    [GeneratedRegex(@"(?<!opacity:\d*)(\.\d)\d+")]
    private static partial Regex FineDigits();

    private readonly record struct Slot(double Shift, double Width);
}
