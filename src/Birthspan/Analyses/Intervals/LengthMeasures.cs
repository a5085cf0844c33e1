namespace Birthspan;

/// <summary>The statistics of the tables of interval lengths.</summary>
internal static class LengthMeasures
{
    public static readonly Measure Mean = new("mean", Unit.Months, "Mean");
    public static readonly Measure Sd = new("sd", Unit.Months, "Standard deviation");
    public static readonly Measure Median = new("median", Unit.Months, "Median");
    public static readonly Measure Share = new("share", Unit.Share, "Share");
    public static readonly Measure Count = new("count", Unit.Count, "Number");
    public static readonly Measure WithOrder = new("with-order", Unit.Number, "Correlation with order");
    public static readonly Measure WithRate = new(
        "with-rate",
        Unit.Number,
        "Correlation with the rate of childbearing"
    );
}
