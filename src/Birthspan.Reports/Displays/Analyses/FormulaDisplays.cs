namespace Birthspan.Reports;

/// <summary>The displays of the calculators, which take numbers and no survey.</summary>
internal static class FormulaDisplays
{
    private const string LengthAxis = "Length, in the inputs' unit of time";

    public static IReadOnlyList<Display> All { get; } =
    [
        new("model open", "summary", Plot.Dots(LengthAxis, FormulaMeasures.Mean, FormulaMeasures.MeanClosed)),
        new("model open", "summary", Plot.Dots(LengthAxis, FormulaMeasures.Mean)),
        new("model open", "summary", Plot.Dots(LengthAxis, FormulaMeasures.Wait, FormulaMeasures.MeanClosed)),
        new("model open", "density", Density("Open interval")),
        new("model interior", "summary", Plot.Dots(LengthAxis, FormulaMeasures.Mean, FormulaMeasures.Sd)),
        new("model interior", "density", Density("Interior interval")),
        new(
            "model interior",
            "counts",
            Plot.Across("births", "Births", "Share of women", FormulaMeasures.Share, Mark.Bar)
        ),
        new("model straddling", "summary", Plot.Dots(LengthAxis, FormulaMeasures.Mean, FormulaMeasures.RenewalMean)),
        new(
            "model progression",
            "summary",
            Plot.Dots("Go on to another child (%)", ProgressionMeasures.Ratio, ProgressionMeasures.ShareGoingOn) with
            {
                Covers = Plot.WholePercentages,
            }
        )
        {
            Leading = [ProgressionMeasures.Ratio],
        },
    ];

    private static Plot Density(string positionTitle) =>
        new(Shape.ByNumber, FormulaMeasures.Density.Label, new Layer(FormulaMeasures.Density, Mark.Curve))
        {
            Position = "months",
            PositionTitle = positionTitle,
            PositionUnit = Unit.Months,
        };
}
