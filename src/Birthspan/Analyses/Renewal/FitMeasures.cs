namespace Birthspan;

/// <summary>The statistics of a table that sets a model beside the data.</summary>
internal static class FitMeasures
{
    public static readonly Measure Observed = new("share", Unit.Share, "Observed");
    public static readonly Measure Fitted = new("fitted", Unit.Share, "Fitted");
}
