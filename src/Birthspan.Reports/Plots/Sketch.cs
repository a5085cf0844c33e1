namespace Birthspan.Reports;

/// <summary>A place in a sketch, from its top left corner.</summary>
internal readonly record struct Spot(double X, double Y);

/// <summary>How a line is drawn. Its colour is written like <c>#0072B2</c>.</summary>
internal sealed record Pen(string Colour, double Width = 1, double[]? Dashes = null);

/// <summary>How a shape is filled.</summary>
internal sealed record Paint(string Colour, double Opacity = 1);

/// <summary>The part of a text that stands at its spot.</summary>
internal enum Anchor
{
    Start,
    Middle,
    End,
}

internal abstract record Element;

/// <summary>A line through some spots. If it has paint, it is closed and filled.</summary>
internal sealed record Outline(Spot[] Spots, Pen? Pen, Paint? Paint = null) : Element;

internal sealed record Disc(Spot Centre, double Radius, Pen Pen, Paint Paint) : Element;

/// <summary>One line of text, whose spot is on its baseline.</summary>
internal sealed record Lettering(string Text, Spot At, Anchor Anchor = Anchor.Start) : Element
{
    public bool IsBold { get; init; }

    /// <summary>Whether it runs up the page.</summary>
    public bool IsTurned { get; init; }
}

/// <summary>A picture as lines, discs and text, in the order of drawing, for SVG or PDF to write.</summary>
internal sealed class Sketch(double width)
{
    public double Width => width;

    public double Height { get; set; }

    public List<Element> Elements { get; } = [];

    public void Add(Element element) => Elements.Add(element);

    public void AddLine(Spot from, Spot to, Pen pen) => Add(new Outline([from, to], pen));

    public void AddBox(Spot corner, Spot opposite, Pen pen, Paint paint) =>
        Add(new Outline([corner, new(opposite.X, corner.Y), opposite, new(corner.X, opposite.Y)], pen, paint));

    /// <summary>Adds lines of text under a spot, and gives where they end.</summary>
    public double AddText(List<string> lines, Spot top, Anchor anchor = Anchor.Start, bool isBold = false)
    {
        double y = top.Y;
        foreach (string line in lines.Where(line => line.Length > 0))
        {
            var at = new Spot(top.X, y + (PlotText.LineHeight / 2) + PlotText.Drop);
            Add(new Lettering(line, at, anchor) { IsBold = isBold });
            y += PlotText.LineHeight;
        }

        return y;
    }
}
