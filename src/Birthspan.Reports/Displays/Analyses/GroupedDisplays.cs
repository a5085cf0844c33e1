namespace Birthspan.Reports;

/// <summary>The displays of a law that is fitted to a frequency table, whose classes are in months or years.</summary>
internal static class GroupedDisplays
{
    public static IReadOnlyList<Display> All { get; } = [Counts("months"), Counts("years")];

    private static Display Counts(string unit)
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
