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

    public static IReadOnlyList<Display> All { get; } = [Imputation, Heaping, Displacement];
}
