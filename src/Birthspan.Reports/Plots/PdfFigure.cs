namespace Birthspan.Reports;

/// <summary>Writes a figure as a PDF of one page, with its font inside it (ISO 32000-1, 8 and 9).</summary>
internal sealed class PdfFigure
{
    private const double Points = FigureSketch.Millimetres * 72 / 25.4;

    /// <summary>A quarter circle is nearly a Bézier curve whose handles are this part of the radius.</summary>
    private const double Handle = 0.5523;

    /// <summary>There is one font, so bold letters are drawn with an outline of this width, and set apart.</summary>
    private const double BoldOutline = 0.45;

    private readonly PdfFont font = new();
    private readonly List<double> opacities = [];

    private PdfFigure() { }

    /// <exception cref="UsageException">A label has a letter that would not come out right.</exception>
    public static void Write(Figure figure, Stream output) =>
        new PdfFigure().Write(FigureSketch.Of(figure), figure.Title, output);

    private static string Numbers(params IEnumerable<double> values) => string.Join(' ', values.Select(PdfFile.Number));

    private static string Rgb(string colour) =>
        Numbers(Convert.FromHexString(colour[1..]).Select(part => part / 255.0));

    private static string PathOf(Outline outline)
    {
        var steps = outline.Spots.Select((spot, place) => $"{Numbers(spot.X, spot.Y)} {(place == 0 ? 'm' : 'l')}");
        return string.Join('\n', steps);
    }

    private static string PathOf(Disc disc)
    {
        var (x, y) = disc.Centre;
        double r = disc.Radius;
        double h = Handle * r;
        string[] steps =
        [
            $"{Numbers(x + r, y)} m",
            $"{Numbers(x + r, y + h, x + h, y + r, x, y + r)} c",
            $"{Numbers(x - h, y + r, x - r, y + h, x - r, y)} c",
            $"{Numbers(x - r, y - h, x - h, y - r, x, y - r)} c",
            $"{Numbers(x + h, y - r, x + r, y - h, x + r, y)} c",
        ];
        return string.Join('\n', steps);
    }

    private void Write(Sketch sketch, string title, Stream output)
    {
        // A PDF measures upwards in points, and a sketch downwards in its own units.
        string flip = $"{Numbers(Points, 0, 0, -Points, 0, Points * sketch.Height)} cm 1 j";
        var drawn = sketch.Elements.Select(element => $"q {OperatorsOf(element)} Q");
        var file = new PdfFile();
        string contents = file.AddStream(string.Join('\n', drawn.Prepend(flip)));
        string fontObject = font.AddTo(file);
        var states = opacities.Select((opacity, place) => $"/G{Numbers(place)} << /ca {Numbers(opacity)} >>");
        string page = file.Add(
            $"/Type /Page /Parent {file.Later(others: 1)} /Contents {contents} "
                + $"/MediaBox [{Numbers(0, 0, Points * sketch.Width, Points * sketch.Height)}] "
                + $"/Resources << /Font << /F {fontObject} >> /ExtGState << {string.Join(' ', states)} >> >>"
        );
        string pages = file.Add($"/Type /Pages /Kids [{page}] /Count 1");
        string root = file.Add($"/Type /Catalog /Pages {pages}");
        string about = file.Add(
            $"/Title <FEFF{PdfFile.Hex(SafeText.Line(title))}> /Producer (Birthspan {Product.Version})"
        );
        file.Write($"/Root {root} /Info {about}", output);
    }

    private string OperatorsOf(Element element) =>
        element switch
        {
            Outline outline => Painted(PathOf(outline), outline.Pen, outline.Paint),
            Disc disc => Painted(PathOf(disc), disc.Pen, disc.Paint),
            _ => OperatorsOf((Lettering)element),
        };

    private string Painted(string path, Pen? pen, Paint? paint)
    {
        string stroke = pen is null
            ? ""
            : $"{Rgb(pen.Colour)} RG {Numbers(pen.Width)} w [{Numbers(pen.Dashes ?? [])}] 0 d";
        if (paint is null)
        {
            return $"{stroke}\n{path} S";
        }

        string fill = $"{Rgb(paint.Colour)} rg {StateOf(paint.Opacity)}";
        return $"{stroke} {fill}\n{path} {(pen is null ? 'f' : 'b')}";
    }

    private string StateOf(double opacity)
    {
        if (opacity == 1)
        {
            return "";
        }

        if (!opacities.Contains(opacity))
        {
            opacities.Add(opacity);
        }

        return $"/G{Numbers(opacities.IndexOf(opacity))} gs";
    }

    private string OperatorsOf(Lettering text)
    {
        var (glyphs, ems) = font.Set(text.Text);
        double width = ems * PlotText.Size;
        double back = text.Anchor switch
        {
            Anchor.Middle => width / 2,
            Anchor.End => width,
            _ => 0,
        };
        var (x, y) = text.At;
        string place = text.IsTurned ? Numbers(0, -1, -1, 0, x, y + back) : Numbers(1, 0, 0, -1, x - back, y);
        string ink = Rgb(Palette.Ink);
        string weight = text.IsBold ? $"{ink} RG {Numbers(BoldOutline)} w 2 Tr {Numbers(BoldOutline / 2)} Tc" : "";
        return $"{ink} rg BT /F {Numbers(PlotText.Size)} Tf {weight} {place} Tm <{glyphs}> Tj ET";
    }
}
