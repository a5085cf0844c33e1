using OxyPlot;
using OxyPlot.Annotations;

namespace Birthspan.Reports;

/// <summary>A chart's legend. The library measures text too roughly to keep the entries of its own apart.</summary>
internal sealed class SvgLegend : Annotation
{
    public const double LineHeight = 19;

    private const double Swatch = 30;
    private const double AfterSwatch = 5;
    private const double BetweenEntries = 14;
    private const double BarSize = 12;

    private readonly List<(Series Series, string Name, ScreenPoint At)> entries = [];

    /// <summary>Lays the named series out in lines under the plot.</summary>
    /// <param name="series">The chart's series.</param>
    /// <param name="top">Where the room for the legend begins.</param>
    /// <param name="width">The width of the chart.</param>
    /// <param name="margin">The room to leave at either side.</param>
    public SvgLegend(IEnumerable<Series> series, double top, double width, double margin)
    {
        Bottom = top;
        double x = margin;
        double y = top + (LineHeight / 2);
        foreach (var named in series.Where(one => one.Name.Length > 0))
        {
            string name = SvgText.Fit(named.Name, width - Swatch - (3 * margin));
            double entryWidth = Swatch + AfterSwatch + SvgText.Width(name);
            if (x + entryWidth > width - margin)
            {
                x = margin;
                y += LineHeight;
            }

            entries.Add((named, name, new ScreenPoint(x, y)));
            x += entryWidth + BetweenEntries;
            Bottom = y + LineHeight;
        }
    }

    /// <summary>Where the legend ends.</summary>
    public double Bottom { get; }

    public override OxyRect GetClippingRect() => OxyRect.Everything;

    public override void Render(IRenderContext rc)
    {
        foreach (var (series, name, at) in entries)
        {
            DrawSwatch(rc, series, at);
            var afterSwatch = new ScreenPoint(at.X + Swatch + AfterSwatch, at.Y);
            rc.DrawText(
                afterSwatch,
                name,
                Palette.Ink,
                SvgText.Font,
                SvgText.Size,
                verticalAlignment: VerticalAlignment.Middle
            );
        }
    }

    private static void DrawSwatch(IRenderContext canvas, Series series, ScreenPoint at)
    {
        const EdgeRenderingMode Edges = EdgeRenderingMode.Automatic;
        var colour = Palette.ColourOf(series.Style);
        if (series.Mark == Mark.Bar)
        {
            var bar = new OxyRect(at.X + BarSize, at.Y - (BarSize / 2), Swatch - BarSize, BarSize);
            canvas.DrawRectangle(bar, Palette.FillOf(series.Style), colour, thickness: 1, Edges);
        }

        if (series.Mark is Mark.Curve or Mark.Line)
        {
            canvas.DrawLine(
                [at, new ScreenPoint(at.X + Swatch, at.Y)],
                colour,
                thickness: 2,
                Edges,
                Palette.DashesOf(series.Style)
            );
        }

        if (series.Mark is Mark.Line or Mark.Dot)
        {
            // A dot has no line to sit on, so it stands nearer to its name.
            double along = series.Mark == Mark.Dot ? 0.8 : 0.5;
            var centre = new ScreenPoint(at.X + (Swatch * along), at.Y);
            canvas.DrawMarker(
                centre,
                Palette.MarkerOf(series.Style),
                outline: null,
                Palette.MarkerSize,
                colour,
                colour,
                Palette.MarkerStroke,
                Edges
            );
        }
    }
}
