namespace Birthspan;

/// <summary>The statistics of the tables of fertility rates.</summary>
internal static class RateMeasures
{
    public static readonly Measure TotalFertility = new("tfr", Unit.Children, "Total fertility");
    public static readonly Measure GeneralFertility = new("gfr", Unit.Rate, "General fertility rate");
    public static readonly Measure Rate = new("rate", Unit.Rate, "Rate");
    public static readonly Measure WomanYears = new("woman-years", Unit.Number, "Woman-years, unweighted");
    public static readonly Measure Intercept = new("intercept", Unit.Number, "Intercept");
    public static readonly Measure Slope = new("slope", Unit.Number, "Slope per month");
    public static readonly Measure Correlation = new("r", Unit.Number, "Correlation");
    public static readonly Measure TypicalError = new("typical-error", Unit.Rate, "Typical error");
    public static readonly Measure MeanOpen = new("mean-open", Unit.Months, "Mean open interval");
}
