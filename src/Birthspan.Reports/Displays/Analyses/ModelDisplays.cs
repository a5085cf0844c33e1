namespace Birthspan.Reports;

/// <summary>The displays of the probability models, and of simulations.</summary>
internal static class ModelDisplays
{
    private const string OpenAxis = "Open interval (months)";

    public static readonly Display Conceptions = new(
        "fecundability",
        "fit",
        Plot.Curves(
            "Months of waiting",
            "Not yet conceived (%)",
            FecundabilityMeasures.Observed,
            FecundabilityMeasures.Fitted
        )
    );

    public static readonly Display ConceptionTest = new(
        "fecundability",
        "test",
        Plot.Across(
            "months",
            "Months of waiting",
            "Observed over expected",
            FecundabilityMeasures.ObservedOverExpected,
            Mark.Dot
        ) with
        {
            Reference = 1,
            Covers = [1],
        }
    );

    public static readonly Display OpenIntervals = new("conception-rate", "fit", ObservedAndFitted("months", OpenAxis));

    public static readonly Display Straddling = new("straddling", "fit", ObservedAndFitted("months", OpenAxis));

    public static readonly Display BirthsInWindow = new(
        "contraception",
        "counts",
        ObservedAndFitted("births", "Deliveries")
    );

    public static readonly Display Truncation = new(
        "sensitivity",
        "truncation",
        Plot.Across("duration", "Years since first union", "Bias (months)", SensitivityMeasures.Bias, Mark.Line) with
        {
            Reference = 0,
        }
    );

    public static readonly Display Response = new(
        "sensitivity",
        "response",
        Plot.Dots("Change", SensitivityMeasures.Change) with
        {
            Position = "measure",
            Reference = 0,
        }
    );

    public static IReadOnlyList<Display> All { get; } =
    [Conceptions, ConceptionTest, OpenIntervals, Straddling, BirthsInWindow, Truncation, Response];

    private static Plot ObservedAndFitted(string key, string positionTitle) =>
        new(
            Shape.Across,
            "Women (%)",
            new Layer(FitMeasures.Observed, Mark.Bar),
            new Layer(FitMeasures.Fitted, Mark.Line) { HasLimits = false }
        )
        {
            Position = key,
            PositionTitle = positionTitle,
        };
}
