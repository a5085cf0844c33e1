namespace Birthspan.Reports;

/// <summary>The displays of outcomes, of child survival, and of the tables that all regressions share.</summary>
internal static class StudyDisplays
{
    public static readonly Display Prevalence = new(
        "describe",
        "summary",
        Plot.Dots("With the outcome (%)", OutcomeMeasures.Prevalence)
    );

    public static readonly Display Mortality = new(
        "mortality",
        "rates",
        Plot.Dots("Deaths per 1,000 births", MortalityMeasures.Infant, MortalityMeasures.UnderFive)
    )
    {
        NameOf = (key, group) => key == "interval" && group == Key.Missing ? "first birth" : group.ToString(),
    };

    public static readonly Display Risk = new("mortality", "risk", Ratios(MortalityMeasures.RiskRatio));

    public static IReadOnlyList<Display> All { get; } =
    [
        Prevalence,
        new("describe", "summary", Plot.Dots("Mean", OutcomeMeasures.Mean) with { Covers = [] }),
        Mortality,
        Risk,
        .. OfRegression("hazards", HazardMeasures.Ratio),
        .. OfRegression("mortality", HazardMeasures.Ratio),
        .. OfRegression("regress", RegressionMeasures.Ratio("Ratio")),
        .. OfRegression("regress", RegressionMeasures.Coefficient),
    ];

    private static Plot Ratios(params Measure[] measures) =>
        Plot.Dots(measures[^1].Label, measures) with
        {
            IsLogarithmic = measures[^1].Unit == Unit.Ratio,
            Reference = measures[^1].Unit == Unit.Ratio ? 1 : 0,
            Covers = [],
        };

    private static Display[] OfRegression(string command, Measure quoted) =>
        [
            new(command, "coefficients", Ratios(quoted)),
            new(command, "crude", Ratios(quoted)),
            new(command, "side-by-side", Ratios(RegressionMeasures.Crude(quoted), quoted)) { ShowsCounts = false },
        ];
}
