namespace Birthspan.Reports;

/// <summary>The displays of the analyses of spacing.</summary>
internal static class SpacingDisplays
{
    public const string LengthAxis = "Length (months)";
    public const string MeanLengthAxis = "Mean length (months)";
    public const string MedianAxis = "Median (months)";
    public const string QuintumAxis = "Next birth in five years (%)";

    private const string SinceBirthAxis = "Months since the birth";
    private const string InStateAxis = "Still in the state (%)";

    public static readonly Display Lengths = new(
        "intervals",
        "summary",
        Plot.Dots(LengthAxis, LengthMeasures.Mean, LengthMeasures.Median)
    );

    public static readonly Display Distribution = new(
        "intervals",
        "distribution",
        Plot.Across("months", LengthAxis, "Intervals (%)", LengthMeasures.Share, Mark.Bar)
    )
    {
        Across = "months",
    };

    public static readonly Display MeanDifferences = new(
        "intervals",
        "differences",
        Plot.Dots(MeanLengthAxis, LengthMeasures.Mean) with
        {
            Covers = [],
        }
    );

    public static readonly Display Waits = new("lifetable", "summary", Plot.Dots(MedianAxis, LifeTableMeasures.Median));

    public static readonly Display Survival = new(
        "lifetable",
        "survival",
        Plot.Curves("Months since the last birth", "Without a next birth (%)", LifeTableMeasures.Survival)
    );

    public static readonly Display QuintumDifferences = new(
        "lifetable",
        "differences",
        Plot.Dots(QuintumAxis, LifeTableMeasures.Quintum) with
        {
            Covers = Plot.WholePercentages,
        }
    );

    public static readonly Display Preceding = new(
        "preceding",
        "summary",
        new Plot(
            Shape.Across,
            "Births (%)",
            [.. PrecedingEntry.Classes.Select(measure => new Layer(measure, Mark.Bar))]
        )
        {
            PositionTitle = "Months since the preceding birth",
        }
    );

    public static readonly Display ShortDifferences = new(
        "preceding",
        "differences",
        Plot.Dots("Births after under 24 months (%)", PrecedingMeasures.Under24)
    );

    public static readonly Display Trend = new(
        "trends",
        "periods",
        Plot.Across("period", "Years in which the interval began", MedianAxis, TrendMeasures.Median, Mark.Line)
    );

    public static readonly Display HazardRatios = new(
        "hazards",
        "coefficients",
        Plot.Dots("Hazard ratio", HazardMeasures.Ratio) with
        {
            IsLogarithmic = true,
            Reference = 1,
            Covers = [],
        }
    );

    public static readonly Display CurrentStatus = new(
        "postpartum",
        "current-status",
        Plot.Across("months", SinceBirthAxis, InStateAxis, PostpartumMeasures.Share, Mark.Curve) with
        {
            Covers = Plot.WholePercentages,
        }
    );

    public static readonly Display ReportedDurations = new(
        "postpartum",
        "survival",
        Plot.Curves(SinceBirthAxis, InStateAxis, LifeTableMeasures.Survival)
    );

    public static IReadOnlyList<Display> All { get; } =
    [
        Lengths,
        Distribution,
        MeanDifferences,
        Waits,
        Survival,
        QuintumDifferences,
        Preceding,
        ShortDifferences,
        Trend,
        HazardRatios,
        CurrentStatus,
        ReportedDurations,
    ];
}
