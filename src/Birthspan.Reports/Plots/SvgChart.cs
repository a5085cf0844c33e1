using System.Net;
using System.Text.RegularExpressions;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Series;

namespace Birthspan.Reports;

/// <summary>Draws a chart as SVG that scales to its page, and that stands alone when saved.</summary>
internal static partial class SvgChart
{
    private const double Width = 440;
    private const double PlotHeight = 210;
    private const double Top = 10;
    private const double Right = 18;
    private const double AxisHeight = 48;
    private const double LegendLine = 19;
    private const double Swatch = 30;

    /// <summary>The SVG element. <paramref name="id"/> keeps its clipping paths apart from those of the page's other plots.</summary>
    public static string Draw(Chart chart, string id)
    {
        var axes = new ChartAxes(chart);
        var shown = chart.Series.Where(series => series.Points.Count > 0).ToList();
        double left = chart.Shape == Shape.Down ? axes.LabelWidth + 14 : 68;
        double plotHeight = chart.Shape == Shape.Down ? (axes.Categories + 0.2) * (13 + (7 * shown.Count)) : PlotHeight;
        var legend = LayOutLegend(
            shown.FindAll(series => series.Name.Length > 0),
            Top + plotHeight + AxisHeight + (LegendLine / 2)
        );
        double height = Math.Ceiling(legend.Count == 0 ? Top + plotHeight + AxisHeight : legend[^1].At.Y + LegendLine);

        var model = new PlotModel
        {
            Padding = new(0),
            PlotMargins = new(left, Top, Right, height - Top - plotHeight),
            PlotAreaBorderThickness = new(0),
            Background = OxyColors.White,
            DefaultFont = SvgText.Font,
            DefaultFontSize = SvgText.Size,
            TextColor = Palette.Ink,
            Axes = { axes.PositionAxis(Width - left - Right), axes.ValueAxis() },
            Annotations = { new Legend(legend) },
        };
        if (chart.Reference is { } reference)
        {
            model.Annotations.Add(axes.Rule(reference));
        }

        foreach (var series in shown.Where(series => series.Mark == Mark.Curve))
        {
            model.Series.Add(Band(series, axes));
        }

        var dodged = shown.FindAll(series => series.Mark != Mark.Curve && chart.Shape is Shape.Across or Shape.Down);
        foreach (var series in shown)
        {
            double room =
                series.Mark == Mark.Bar ? 0.8 / dodged.Count(other => other.Mark == Mark.Bar)
                : chart.Shape == Shape.Down ? 0.7 / dodged.Count
                : 0.09;
            var beside = dodged.FindAll(other => other.Mark == Mark.Bar == (series.Mark == Mark.Bar));
            double shift = beside.Contains(series) ? room * (beside.IndexOf(series) - ((beside.Count - 1) / 2.0)) : 0;
            AddMarks(model, series, axes, shift, room);
        }

        return Tidy(
            new SvgExporter
            {
                Width = Width,
                Height = height,
                IsDocument = false,
                UseVerticalTextAlignmentWorkaround = true,
            }.ExportToString(model),
            chart,
            id,
            height
        );
    }

    private static List<(Series Series, string Name, ScreenPoint At)> LayOutLegend(List<Series> named, double y)
    {
        var entries = new List<(Series, string, ScreenPoint)>();
        double x = Right;
        foreach (var series in named)
        {
            string name = SvgText.Fit(series.Name, Width - Swatch - (3 * Right));
            double width = Swatch + 5 + SvgText.Width(name);
            (x, y) = x + width > Width - Right ? (Right, y + LegendLine) : (x, y);
            entries.Add((series, name, new(x, y)));
            x += width + 14;
        }

        return entries;
    }

    private static AreaSeries Band(Series series, ChartAxes axes)
    {
        var band = new AreaSeries
        {
            StrokeThickness = 0,
            Color = OxyColors.Transparent,
            Fill = OxyColor.FromAColor(40, Palette.ColourOf(series.Style)),
        };
        band.Points.AddRange(
            series.Points.Select(point => axes.At(axes.PositionOf(point), point.Lower ?? point.Value))
        );
        band.Points2.AddRange(
            series.Points.Select(point => axes.At(axes.PositionOf(point), point.Upper ?? point.Value))
        );
        return band;
    }

    private static void AddMarks(PlotModel model, Series series, ChartAxes axes, double shift, double room)
    {
        var colour = Palette.ColourOf(series.Style);
        var placed = series.Points.Select(point => (Point: point, Place: axes.PositionOf(point) + shift)).ToList();
        if (series.Mark == Mark.Bar)
        {
            var bars = new RectangleBarSeries
            {
                FillColor = Palette.FillOf(series.Style),
                StrokeColor = colour,
                LabelFormatString = null,
            };
            placed.ForEach(bar =>
                bars.Items.Add(new(bar.Place - (0.45 * room), 0, bar.Place + (0.45 * room), bar.Point.Value))
            );
            model.Series.Add(bars);
        }
        else
        {
            var line = new LineSeries
            {
                Color = colour,
                LineStyle = series.Mark == Mark.Dot ? LineStyle.None : LineStyle.Solid,
                Dashes = series.Mark == Mark.Dot ? null : Palette.DashesOf(series.Style),
                MarkerType = series.Mark == Mark.Curve ? MarkerType.None : Palette.MarkerOf(series.Style),
                MarkerSize = 3.5,
                MarkerFill = colour,
                MarkerStroke = colour,
                MarkerStrokeThickness = 1.5,
            };
            line.Points.AddRange(placed.Select(mark => axes.At(mark.Place, mark.Point.Value)));
            model.Series.Add(line);
        }

        if (series.Mark != Mark.Curve)
        {
            var whiskers = new LineSeries
            {
                Color = series.Mark == Mark.Bar ? Palette.Ink : colour,
                StrokeThickness = 1.3,
            };
            whiskers.Points.AddRange(
                placed
                    .Where(mark => (mark.Point.Lower ?? mark.Point.Upper) is not null)
                    .SelectMany(mark =>
                        new[]
                        {
                            axes.At(mark.Place, mark.Point.Lower ?? mark.Point.Value),
                            axes.At(mark.Place, mark.Point.Upper ?? mark.Point.Value),
                            DataPoint.Undefined,
                        }
                    )
            );
            model.Series.Add(whiskers);
        }
    }

    /// <summary>Gives the library's SVG a view box, a name, ids of its own, and coordinates no finer than a screen can show.</summary>
    private static string Tidy(string svg, Chart chart, string id, double height)
    {
        string body = svg[(svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal)) + 1)..];
        body = Tag()
            .Replace(body, tag =>
                FineDigits()
                    .Replace(tag.Value, "$1")
                    .Replace("\"clipPath", $"\"{id}-", StringComparison.Ordinal)
                    .Replace("#clipPath", $"#{id}-", StringComparison.Ordinal)
            );
        return FormattableString.Invariant(
            $"<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {Width} {height}\" width=\"{Width}\" height=\"{height}\" role=\"img\" aria-label=\"{WebUtility.HtmlEncode(SafeText.Line(chart.Caption))}\">{body.ReplaceLineEndings("\n")}"
        );
    }

    [GeneratedRegex("<[^>]+>")]
    private static partial Regex Tag();

    [GeneratedRegex(@"(?<!opacity:\d*)(\.\d)\d+")]
    private static partial Regex FineDigits();

    /// <summary>Drawn here, because the library measures text too roughly to keep its own legend's entries apart.</summary>
    private sealed class Legend(List<(Series Series, string Name, ScreenPoint At)> entries) : Annotation
    {
        public override OxyRect GetClippingRect() => OxyRect.Everything;

        public override void Render(IRenderContext rc)
        {
            foreach (var (series, name, at) in entries)
            {
                var colour = Palette.ColourOf(series.Style);
                if (series.Mark == Mark.Bar)
                {
                    rc.DrawRectangle(
                        new(at.X + 12, at.Y - 6, Swatch - 12, 12),
                        Palette.FillOf(series.Style),
                        colour,
                        1,
                        EdgeRenderingMode.Automatic
                    );
                }

                if (series.Mark is Mark.Curve or Mark.Line)
                {
                    rc.DrawLine(
                        [at, new(at.X + Swatch, at.Y)],
                        colour,
                        2,
                        EdgeRenderingMode.Automatic,
                        Palette.DashesOf(series.Style)
                    );
                }

                if (series.Mark is Mark.Line or Mark.Dot)
                {
                    rc.DrawMarker(
                        new(at.X + (Swatch * (series.Mark == Mark.Dot ? 0.8 : 0.5)), at.Y),
                        Palette.MarkerOf(series.Style),
                        null,
                        3.5,
                        colour,
                        colour,
                        1.5,
                        EdgeRenderingMode.Automatic
                    );
                }

                rc.DrawText(
                    new(at.X + Swatch + 5, at.Y),
                    name,
                    Palette.Ink,
                    SvgText.Font,
                    SvgText.Size,
                    verticalAlignment: VerticalAlignment.Middle
                );
            }
        }
    }
}
