namespace Birthspan.Reports;

/// <summary>The displays of a law that is fitted to a frequency table, whose classes are in months or years.</summary>
internal static class GroupedDisplays
{
    private const string RateAxis = "Conception rate per month";

    public static IReadOnlyList<Display> All { get; } =
    [
        Frequencies("months"),
        Frequencies("years"),
        new(
            "model fit",
            "summary",
            Plot.Dots(
                RateAxis,
                GroupedMeasures.Rate with
                {
                    Label = "First kind",
                },
                GroupedMeasures.SecondRate with
                {
                    Label = "Second kind",
                }
            )
        ),
        new("model fit", "summary", Plot.Dots(RateAxis, GroupedMeasures.Rate with { Label = "Rate" })),
    ];

    private static Display Frequencies(string unit)
    {
        var observed = new Layer(GroupedMeasures.Observed, Mark.Bar);
        var expected = new Layer(GroupedMeasures.Expected, Mark.Line);
        var plot = new Plot(Shape.Across, "Intervals", observed, expected)
        {
            Position = unit,
            PositionTitle = $"Length ({unit})",
        };
        return new Display("model fit", "fit", plot);
    }
}
