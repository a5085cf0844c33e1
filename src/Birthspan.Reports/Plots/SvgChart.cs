using System.Text;

namespace Birthspan.Reports;

/// <summary>Writes charts and figures as SVG, which scales to its page and stands alone when saved.</summary>
internal static class SvgChart
{
    private const double WidthInPage = 440;
    private const string Fonts = "Arial, 'Liberation Sans', Helvetica, sans-serif";

    /// <summary>The SVG element of a chart whose caption stands beside it in a page.</summary>
    /// <param name="chart">The chart.</param>
    /// <param name="id">What tells it from the page's other plots.</param>
    public static string Draw(Chart chart, string id)
    {
        var sketch = new Sketch(WidthInPage);
        var bay = new Bay(Left: 0, Top: 0, WidthInPage);
        double underAxes = FigureSketch.AddChart(sketch, chart, bay, [.. chart.Points]);
        sketch.Height = Math.Ceiling(new Legend(sketch, bay with { Top = underAxes }).Draw([chart]));
        string size = $"width=\"{Number(WidthInPage)}\" height=\"{Number(sketch.Height)}\"";
        return Svg(sketch, chart.Caption, $"{size} data-plot=\"{SafeText.Xml(id)}\"");
    }

    /// <summary>A figure as a file of its own, with its size in millimetres.</summary>
    public static void Write(Figure figure, Stream output)
    {
        var sketch = FigureSketch.Of(figure);
        string InMillimetres(double length) => $"{Number(length * FigureSketch.Millimetres)}mm";

        string size = $"width=\"{InMillimetres(sketch.Width)}\" height=\"{InMillimetres(sketch.Height)}\"";
        output.Write(Encoding.UTF8.GetBytes(Svg(sketch, figure.Title, size)));
    }

    private static string Svg(Sketch sketch, string name, string attributes)
    {
        string width = Number(sketch.Width);
        string height = Number(sketch.Height);
        string[] lines =
        [
            $"<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" {attributes} role=\"img\" "
                + $"aria-label=\"{SafeText.Xml(name)}\" font-family=\"{Fonts}\" font-size=\"{Number(PlotText.Size)}\" "
                + $"fill=\"{Palette.Ink}\" stroke-linejoin=\"round\">",
            $"<rect width=\"{width}\" height=\"{height}\" fill=\"{Palette.Paper}\"/>",
            .. sketch.Elements.Select(TagOf),
            "</svg>\n",
        ];
        return string.Join('\n', lines);
    }

    private static string TagOf(Element element) =>
        element switch
        {
            Outline outline => TagOf(outline),
            Disc(var (x, y), var radius, var pen, var paint) =>
                $"<circle cx=\"{Number(x)}\" cy=\"{Number(y)}\" r=\"{Number(radius)}\"{Fill(paint)}{Stroke(pen)}/>",
            _ => TagOf((Lettering)element),
        };

    private static string TagOf(Outline outline)
    {
        string points = string.Join(' ', outline.Spots.Select(spot => $"{Number(spot.X)},{Number(spot.Y)}"));
        string tag = outline.Paint is null ? "polyline" : "polygon";
        return $"<{tag} points=\"{points}\"{Fill(outline.Paint)}{Stroke(outline.Pen)}/>";
    }

    private static string TagOf(Lettering text)
    {
        string x = Number(text.At.X);
        string y = Number(text.At.Y);
        string anchor = text.Anchor == Anchor.Start ? "" : $" text-anchor=\"{Wording.Name(text.Anchor)}\"";
        string weight = text.IsBold ? " font-weight=\"bold\"" : "";
        string turn = text.IsTurned ? $" transform=\"rotate(-90 {x} {y})\"" : "";
        return $"<text x=\"{x}\" y=\"{y}\"{anchor}{weight}{turn}>{SafeText.Xml(text.Text)}</text>";
    }

    private static string Fill(Paint? paint) =>
        paint switch
        {
            null => " fill=\"none\"",
            { Opacity: 1 } => $" fill=\"{paint.Colour}\"",
            _ => $" fill=\"{paint.Colour}\" fill-opacity=\"{Wording.Number(paint.Opacity)}\"",
        };

    private static string Stroke(Pen? pen)
    {
        if (pen is null)
        {
            return "";
        }

        string dashes = pen.Dashes is null
            ? ""
            : $" stroke-dasharray=\"{string.Join(' ', pen.Dashes.Select(Number))}\"";
        return $" stroke=\"{pen.Colour}\" stroke-width=\"{Number(pen.Width)}\"{dashes}";
    }

    /// <summary>No finer than can be seen.</summary>
    private static string Number(double value) => Tenths.Of(value);
}
