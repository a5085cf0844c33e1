namespace Birthspan;

/// <summary>The statistics of hazard models.</summary>
internal static class HazardMeasures
{
    public static readonly Measure Ratio = RegressionMeasures.Ratio("Hazard ratio");
    public static readonly Measure Survival = new("survival", Unit.Share, "Still waiting");
    public static readonly Measure Rate = new("rate", Unit.Rate, "Births per month at risk");
    public static readonly Measure Stopping = new("stopping", Unit.Share, "Share who stop");

    public static readonly RegressionWords Words = new(
        RecordNoun.Intervals,
        RegressionMeasures.Events("Births"),
        Ratio
    );
}
