namespace Birthspan;

/// <summary>The statistics of the tables of current status.</summary>
internal static class PostpartumMeasures
{
    public static readonly Measure Median = new("median", Unit.Months, "Median");
    public static readonly Measure Mean = new("mean", Unit.Months, "Mean");
    public static readonly Measure Share = new("share", Unit.Share, "Still in the state");
}
