namespace Birthspan;

/// <summary>The statistics of an inspection.</summary>
internal static class InspectionMeasures
{
    public static readonly Measure Women = new("women", Unit.Count, "Women");
    public static readonly Measure Births = new("births", Unit.Count, "Births");
    public static readonly Measure Deliveries = new("deliveries", Unit.Count, "Deliveries");
    public static readonly Measure Clusters = new("clusters", Unit.Count, "Clusters");
    public static readonly Measure Strata = new("strata", Unit.Count, "Strata");
    public static readonly Measure Found = new("found", Unit.YesNo, "Found");
}
