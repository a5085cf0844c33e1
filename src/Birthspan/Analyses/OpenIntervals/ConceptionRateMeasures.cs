namespace Birthspan;

/// <summary>The statistics of the open-interval model, fitted to a survey.</summary>
internal static class ConceptionRateMeasures
{
    public static readonly Measure Rate = new("rate", Unit.Rate, "Conceptions per month at risk");
    public static readonly Measure Wait = new("wait", Unit.Months, "Mean wait to conceive (months)");
    public static readonly Measure MeanClosed = new("mean-closed", Unit.Months, "Implied closed interval (months)");
    public static readonly Measure MeanOpen = new("mean-open", Unit.Months, "Mean open interval (months)");
}
