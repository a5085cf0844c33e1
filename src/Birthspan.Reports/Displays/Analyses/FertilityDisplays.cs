namespace Birthspan.Reports;

/// <summary>The displays of fertility rates and parity progression.</summary>
internal static class FertilityDisplays
{
    private const string RateAxis = "Births per woman-year";
    private const string GoOnAxis = "Go on to another child (%)";

    public static readonly Display AgeSpecific = new(
        "rates",
        "age-specific",
        Plot.Across("age", "Age (years)", RateAxis, RateMeasures.Rate, Mark.Line)
    );

    /// <summary>
    /// Each unit's rate against its mean open interval. A position is an estimate here, and not a key.
    /// </summary>
    public static readonly Plot RateByOpenInterval = new(
        Shape.ByNumber,
        RateAxis,
        new Layer(RateMeasures.Rate, Mark.Dot)
    )
    {
        PositionTitle = "Mean open interval (months)",
        PositionUnit = Unit.Months,
    };

    public static readonly Display Ratios = Progression("order", "Children already born", ProgressionMeasures.Ratio);

    public static readonly Display PairedCohorts = Progression(
        "age",
        "Age at interview (years)",
        ProgressionMeasures.Ratio
    );

    public static readonly Display FromOpenIntervals = Progression(
        "order",
        "Order",
        ProgressionMeasures.Ratio with
        {
            Label = "Corrected ratio",
        },
        ProgressionMeasures.ShareGoingOn
    );

    public static readonly Display Prediction = new(
        "rates",
        "prediction",
        Plot.Across("mean-open", "Mean open interval (months)", "Births per woman-year", RateMeasures.Rate, Mark.Line)
    );

    /// <summary>The plainest form of progression is last, since it would suit the others too.</summary>
    public static IReadOnlyList<Display> All { get; } =
    [AgeSpecific, Prediction, FromOpenIntervals, PairedCohorts, Ratios];

    private static Display Progression(string key, string positionTitle, params Measure[] measures)
    {
        var plot = new Plot(Shape.Across, GoOnAxis, [.. measures.Select(measure => new Layer(measure, Mark.Line))])
        {
            Position = key,
            PositionTitle = positionTitle,
            Covers = Plot.WholePercentages,
        };
        return new Display("progression", "ratios", plot);
    }
}
