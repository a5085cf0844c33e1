namespace Birthspan;

/// <summary>The statistics of Sehgal's estimator, applied to a survey.</summary>
internal static class StraddlingMeasures
{
    public static readonly Measure Mean = new("mean", Unit.Months, "Sehgal's estimate");
    public static readonly Measure RenewalMean = new("mean-renewal", Unit.Months, "Renewal mean");
    public static readonly Measure MeanOpen = new("mean-open", Unit.Months, "Mean open interval");
    public static readonly Measure SdOpen = new("sd-open", Unit.Months, "Its standard deviation");
    public static readonly Measure MeanClosed = new("mean-closed", Unit.Months, "Mean closed interval");
    public static readonly Measure Observed = new("observed", Unit.Months, "Observed");
}
