namespace Birthspan;

/// <summary>The statistics of trends.</summary>
internal static class TrendMeasures
{
    public static readonly Measure Median = new("median", Unit.Months, "Median (months)");
    public static readonly Measure Ratio = new("ratio", Unit.Share, "Birth in five years");
    public static readonly Measure MedianWithin = new("median-within", Unit.Months, "Median of those births");
}
