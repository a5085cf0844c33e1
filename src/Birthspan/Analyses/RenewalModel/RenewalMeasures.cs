namespace Birthspan;

/// <summary>The statistics of the renewal model, fitted to birth histories.</summary>
internal static class RenewalMeasures
{
    public static readonly Measure MeanFecundability = new("mean-fecundability", Unit.Rate, "Mean fecundability");
    public static readonly Measure SdFecundability = new("sd-fecundability", Unit.Rate, "Its standard deviation");
    public static readonly Measure MeanAmenorrhoea = new("mean-amenorrhoea", Unit.Months, "Mean amenorrhoea");
    public static readonly Measure SdAmenorrhoea = new(
        "sd-amenorrhoea",
        Unit.Months,
        "Standard deviation of amenorrhoea"
    );
    public static readonly Measure MeanOpen = new("mean-open", Unit.Months, "Mean open interval of women who go on");
    public static readonly Measure MeanOpenPooled = new(
        "mean-open-pooled",
        Unit.Months,
        "The same, with intervals pooled"
    );
    public static readonly Measure Stopping = new("share", Unit.Share, "Stop");
}
