namespace Birthspan;

/// <summary>The statistics of hazard models.</summary>
internal static class HazardMeasures
{
    public static readonly Measure Coefficient = new("coefficient", Unit.Number, "Coefficient");
    public static readonly Measure Ratio = new("ratio", Unit.Ratio, "Hazard ratio");
    public static readonly Measure Survival = new("survival", Unit.Share, "Still waiting");
    public static readonly Measure Rate = new("rate", Unit.Rate, "Births per month at risk");
    public static readonly Measure Stopping = new("stopping", Unit.Share, "Share who stop");
}
