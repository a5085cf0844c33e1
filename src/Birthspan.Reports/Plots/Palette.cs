namespace Birthspan.Reports;

/// <summary>Okabe and Ito's colours, which colour-blind readers can tell apart.</summary>
/// <remarks>Each has its own dash and marker, for grey print.</remarks>
internal static class Palette
{
    public const string Ink = "#333333";
    public const string Paper = "#FFFFFF";

    private const double MarkerSize = 3.2;
    private const double BandOpacity = 0.16;

    /// <summary>
    /// Bars have no dashes, so the three that may stand side by side are dark, light and nearly white.
    /// </summary>
    private static readonly double[] BarOpacities = [0.75, 0.43, 0.12];

    /// <summary>A marker is its corners about its centre; a circle has none.</summary>
    private static readonly (string Colour, double[]? Dashes, Spot[] Corners)[] Styles =
    [
        ("#0072B2", null, []),
        ("#D55E00", [7, 4], [new(-0.9, -0.9), new(0.9, -0.9), new(0.9, 0.9), new(-0.9, 0.9)]),
        ("#009E73", [2, 2.5], [new(0, -1.2), new(1.1, 0.8), new(-1.1, 0.8)]),
        ("#CC79A7", [9, 3, 2, 3], [new(0, -1.3), new(1.1, 0), new(0, 1.3), new(-1.1, 0)]),
        ("#E69F00", [15, 4], [new(0, 1.2), new(1.1, -0.8), new(-1.1, -0.8)]),
        ("#56B4E9", [4, 6], [new(1.2, 0), new(-0.8, 1.1), new(-0.8, -1.1)]),
        ("#000000", [8, 3, 2, 3, 2, 3], [new(-1.2, 0), new(0.8, 1.1), new(0.8, -1.1)]),
    ];

    public static Pen Axis { get; } = new(Ink);

    public static Pen Grid { get; } = new("#E3E3E3");

    public static Pen Reference { get; } = new(Ink, Width: 1, Dashes: [4, 3]);

    public static string ColourOf(int style) => Styles[style % Styles.Length].Colour;

    public static Pen LineOf(int style) => new(ColourOf(style), Width: 2, Styles[style % Styles.Length].Dashes);

    public static Paint FillOf(int style) => new(ColourOf(style), BarOpacities[style % BarOpacities.Length]);

    public static Paint BandOf(int style) => new(ColourOf(style), BandOpacity);

    public static Element MarkerOf(int style, Spot at, bool isHollow = false)
    {
        var (colour, _, corners) = Styles[style % Styles.Length];
        var pen = new Pen(colour, Width: 1.3);
        var paint = new Paint(isHollow ? Paper : colour);
        Spot Placed(Spot corner) => new(at.X + (MarkerSize * corner.X), at.Y + (MarkerSize * corner.Y));

        return corners.Length == 0
            ? new Disc(at, MarkerSize, pen, paint)
            : new Outline(Array.ConvertAll(corners, Placed), pen, paint);
    }
}
