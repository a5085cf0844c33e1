using OxyPlot;

namespace Birthspan.Reports;

/// <summary>Okabe and Ito's colours, which colour-blind readers can tell apart.</summary>
/// <remarks>Each has its own dash and marker, for grey print.</remarks>
internal static class Palette
{
    public const double MarkerSize = 3.5;
    public const double MarkerStroke = 1.5;

    private const byte BandOpacity = 40;

    /// <summary>
    /// Bars have no dashes, so the three that may stand side by side are dark, light and nearly white.
    /// </summary>
    private static readonly byte[] BarOpacities = [190, 110, 30];

    private static readonly (string Colour, double[]? Dashes, MarkerType Marker)[] Styles =
    [
        ("#0072B2", null, MarkerType.Circle),
        ("#D55E00", [7, 4], MarkerType.Square),
        ("#009E73", [2, 2.5], MarkerType.Triangle),
        ("#CC79A7", [9, 3, 2, 3], MarkerType.Diamond),
        ("#E69F00", [15, 4], MarkerType.Cross),
        ("#56B4E9", [4, 6], MarkerType.Plus),
        ("#000000", [8, 3, 2, 3, 2, 3], MarkerType.Star),
    ];

    public static OxyColor Ink { get; } = OxyColor.Parse("#333333");

    public static OxyColor Grid { get; } = OxyColor.Parse("#E3E3E3");

    public static OxyColor ColourOf(int style) => OxyColor.Parse(Styles[style % Styles.Length].Colour);

    public static OxyColor FillOf(int style) =>
        OxyColor.FromAColor(BarOpacities[style % BarOpacities.Length], ColourOf(style));

    public static OxyColor BandOf(int style) => OxyColor.FromAColor(BandOpacity, ColourOf(style));

    public static double[]? DashesOf(int style) => Styles[style % Styles.Length].Dashes;

    public static MarkerType MarkerOf(int style) => Styles[style % Styles.Length].Marker;
}
