namespace Birthspan;

/// <summary>The statistics of the beta-geometric model.</summary>
internal static class FecundabilityMeasures
{
    public static readonly Measure Mean = new("mean-fecundability", Unit.Number, "Mean fecundability");
    public static readonly Measure Sd = new("sd-fecundability", Unit.Number, "Its standard deviation");
    public static readonly Measure HarmonicMean = new("harmonic-fecundability", Unit.Number, "Its harmonic mean");
    public static readonly Measure MeanWait = new("mean-wait", Unit.Months, "Mean wait (months)");
    public static readonly Measure A = new("a", Unit.Number, "Beta parameter a");
    public static readonly Measure B = new("b", Unit.Number, "Beta parameter b");
    public static readonly Measure Observed = new("observed", Unit.Share, "Observed");
    public static readonly Measure Fitted = new("fitted", Unit.Share, "Fitted");
    public static readonly Measure ObservedOverExpected = new("ratio", Unit.Ratio, "Observed over expected");
    public static readonly Measure Freedom = new("df", Unit.Count, "Degrees of freedom");
}
