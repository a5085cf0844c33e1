namespace Birthspan;

/// <summary>The statistics of any comparison of groups. A difference takes the unit of what is compared.</summary>
internal static class ComparisonMeasures
{
    public static readonly Measure Difference = new("difference", Unit.Number, "Difference from first");
    public static readonly Measure PValue = new("p-value", Unit.PValue, "p-value");
}
