namespace Birthspan;

/// <summary>The statistics of an outcome.</summary>
internal static class OutcomeMeasures
{
    public static readonly Measure Share = new("share", Unit.Share, "Share of records");
    public static readonly Measure Mean = new("mean", Unit.Number, "Mean");

    /// <summary>The mean of an outcome that is 1 or 0.</summary>
    public static readonly Measure Prevalence = new("mean", Unit.Share, "With the outcome");

    public static readonly Measure Events = RegressionMeasures.Events("Cases");
    public static readonly Measure OddsRatio = RegressionMeasures.Ratio("Odds ratio");
    public static readonly Measure PrevalenceRatio = RegressionMeasures.Ratio("Prevalence ratio");
    public static readonly Measure RatioOfMeans = RegressionMeasures.Ratio("Ratio of means");
}
