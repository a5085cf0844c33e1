namespace Birthspan.Reports;

/// <summary>The displays of the tables of data quality.</summary>
internal static class QualityDisplays
{
    private const double EvenPercentage = 100.0 / 12;

    public static readonly Display Imputation = new(
        "quality",
        "imputation",
        Plot.Dots("Imputed (%)", QualityMeasures.Share)
    );

    public static readonly Display Heaping = new(
        "quality",
        "heaping",
        Plot.Across("remainder", "Months beyond a whole year", "Intervals (%)", QualityMeasures.Share, Mark.Bar) with
        {
            Reference = EvenPercentage,
        }
    );

    public static readonly Display Displacement = new(
        "quality",
        "displacement",
        Plot.Across("year", "Year of birth", "Births", QualityMeasures.Births, Mark.Curve)
    );

    private static readonly Plot Quotients = Plot.Dots(
        "Digit preference",
        QualityMeasures.Q1,
        QualityMeasures.Q1ByChance,
        QualityMeasures.Q2,
        QualityMeasures.Q2ByChance
    );

    private static readonly Display Inspection = new(
        "inspect",
        "summary",
        Plot.Dots("Number", InspectionMeasures.Women, InspectionMeasures.Births, InspectionMeasures.Deliveries)
    );

    private static readonly Display Columns = new(
        "inspect",
        "columns",
        Plot.Dots("Found (1) or not (0)", InspectionMeasures.Found) with
        {
            Position = "role",
        }
    )
    {
        IsFlat = true,
    };

    public static IReadOnlyList<Display> All { get; } =
    [
        Imputation,
        Imputation with
        {
            Name = "imputed-intervals",
        },
        Heaping,
        Displacement,
        new("quality", "digits", Quotients),
        new("model digits", "summary", Quotients),
        new("quality", "checks", Plot.Dots("Records (%)", QualityMeasures.Share)),
        new("quality", "exclusions", Plot.Dots("Intervals", QualityMeasures.Available, QualityMeasures.Kept))
        {
            Counts = Counts.None,
        },
        Inspection,
        Columns,
    ];
}
