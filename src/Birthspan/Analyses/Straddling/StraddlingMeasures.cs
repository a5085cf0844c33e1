namespace Birthspan;

/// <summary>The statistics of straddling intervals in a survey: projected, and by Sehgal's estimator.</summary>
internal static class StraddlingMeasures
{
    public static readonly Measure ShareClosing = new("share-closing", Unit.Share, "Will close");
    public static readonly Measure MeanProjected = new("mean-projected", Unit.Months, "Projected mean");
    public static readonly Measure SdProjected = new("sd-projected", Unit.Months, "Projected standard deviation");
    public static readonly Measure Hazard = new("hazard", Unit.Rate, "Observed");
    public static readonly Measure FittedHazard = new("fitted", Unit.Rate, "Fitted");
    public static readonly Measure Mean = new("mean", Unit.Months, "Sehgal's estimate");
    public static readonly Measure RenewalMean = new("mean-renewal", Unit.Months, "Renewal mean");
    public static readonly Measure MeanOpen = new("mean-open", Unit.Months, "Mean open interval");
    public static readonly Measure SdOpen = new("sd-open", Unit.Months, "Its standard deviation");
    public static readonly Measure MeanClosed = new("mean-closed", Unit.Months, "Mean closed interval");
    public static readonly Measure Observed = new("observed", Unit.Months, "Observed");
    public static readonly Measure Sd = new("sd", Unit.Months, "Sehgal's standard deviation");
    public static readonly Measure Pi1 = new("pi1", Unit.Share, "May conceive");
    public static readonly Measure Pi2 = new("pi2", Unit.Share, "In amenorrhoea");
    public static readonly Measure Pi3 = new("pi3", Unit.Share, "Pregnant");
    public static readonly Measure Pi5 = new("pi5", Unit.Share, "Gave birth lately");
}
