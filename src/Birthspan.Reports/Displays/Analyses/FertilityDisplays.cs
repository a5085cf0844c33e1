namespace Birthspan.Reports;

/// <summary>The displays of fertility rates and parity progression.</summary>
internal static class FertilityDisplays
{
    private const string RateAxis = "Births per woman-year";
    private const string GoOnAxis = "Go on to another child (%)";

    private static readonly Measure PerWomanYear = RateMeasures.Rate with { Label = RateAxis };

    public static readonly Display AgeSpecific = new(
        "rates",
        "age-specific",
        Plot.Across("age", "Age (years)", RateAxis, RateMeasures.Rate, Mark.Line)
    )
    {
        Leading = [PerWomanYear],
    };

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
    ) with
    {
        Rare = [ProgressionMeasures.Truncated, ProgressionMeasures.Index],
    };

    public static readonly Display FromOpenIntervals = Progression(
        "order",
        "Order",
        ProgressionMeasures.Ratio with
        {
            Label = "Corrected ratio",
        },
        ProgressionMeasures.ShareGoingOn
    ) with
    {
        Rare =
        [
            ProgressionMeasures.MeanSquareClosed,
            ProgressionMeasures.MeanRemaining,
            ProgressionMeasures.MeanSquareRemaining,
        ],
    };

    public static readonly Display Prediction = new(
        "rates",
        "prediction",
        Plot.Across("mean-open", "Mean open interval (months)", RateAxis, RateMeasures.Rate, Mark.Line)
    )
    {
        Leading = [PerWomanYear],
    };

    private static readonly Display Totals = new(
        "rates",
        "summary",
        Plot.Dots("Children per woman", RateMeasures.TotalFertility)
    )
    {
        Leading =
        [
            RateMeasures.TotalFertility with
            {
                Label = "Total fertility (children per woman)",
            },
            RateMeasures.GeneralFertility with
            {
                Label = "General fertility (births per woman-year)",
            },
        ],
    };

    private static readonly Display Slopes = new(
        "rates",
        "regression",
        Plot.Dots("Change in births per woman-year, for each month", RateMeasures.Slope) with
        {
            Reference = 0,
        }
    );

    private static readonly Display Points = new(
        "rates",
        "regression-points",
        RateByOpenInterval with
        {
            PositionMeasure = RateMeasures.MeanOpen,
        }
    )
    {
        Leading = [PerWomanYear],
    };

    /// <summary>The plainest form of progression is last, since it would suit the others too.</summary>
    public static IReadOnlyList<Display> All { get; } =
    [
        AgeSpecific,
        Totals,
        Slopes,
        Points,
        Prediction,
        new("progression", "summary", Plot.Dots("Children per woman", ProgressionMeasures.TotalFertility)),
        FromOpenIntervals,
        PairedCohorts,
        Ratios,
    ];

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
