namespace Birthspan;

/// <summary>The statistics of a law that is fitted to a frequency table.</summary>
internal static class GroupedMeasures
{
    public static readonly Measure Rate = new("rate", Unit.Number, "Conception rate per month");
    public static readonly Measure SecondRate = new("rate-2", Unit.Number, "Rate of the second kind");
    public static readonly Measure SecondShare = new("share-2", Unit.Share, "Women of the second kind");
    public static readonly Measure SdRate = new("sd-rate", Unit.Number, "Standard deviation of the rate");
    public static readonly Measure LogLikelihood = new("log-likelihood", Unit.Number, "Log-likelihood");
    public static readonly Measure Aic = new("aic", Unit.Number, "AIC");
    public static readonly Measure ChiSquare = new("chi-square", Unit.Number, "Chi-square");
    public static readonly Measure Freedom = new("df", Unit.Count, "Degrees of freedom");
    public static readonly Measure Observed = new("observed", Unit.Count, "Observed");
    public static readonly Measure Expected = new("expected", Unit.Count, "Expected");

    public static IReadOnlyList<Measure> OfFit { get; } =
    [LogLikelihood, Aic, ChiSquare, Freedom, ComparisonMeasures.PValue];

    public static Measure[] ParametersOf(WaitLaw law) =>
        law switch
        {
            WaitLaw.Exponential => [Rate],
            WaitLaw.TwoRates => [Rate, SecondRate, SecondShare],
            _ => [Rate, SdRate],
        };
}
