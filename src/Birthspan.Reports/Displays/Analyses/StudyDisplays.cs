namespace Birthspan.Reports;

/// <summary>The displays of outcomes, of child survival, and of the tables that all regressions share.</summary>
internal static class StudyDisplays
{
    private const double UsualSignificance = 0.05;

    private static readonly Key Intercept = new("intercept");

    public static readonly Display Prevalence = Description("With the outcome (%)", OutcomeMeasures.Prevalence);

    public static readonly Display Mortality = new(
        "mortality",
        "rates",
        Plot.Dots("Deaths per 1,000 births", MortalityMeasures.Infant, MortalityMeasures.UnderFive)
    )
    {
        Rare = [MortalityMeasures.Postneonatal, MortalityMeasures.Child],
        Heads = [("interval", "Preceding interval (months)")],
        NameOf = (key, group) => key == "interval" && group == Key.Missing ? "first birth" : null,
    };

    public static readonly Display Risk = new("mortality", "risk", Ratios(MortalityMeasures.RiskRatio));

    private static readonly Display BaselineSurvival = new(
        "hazards",
        "baseline",
        Plot.Curves("Months since the last birth", "Without a next birth (%)", HazardMeasures.Survival)
    );

    private static readonly Display BaselineRates = new(
        "hazards",
        "baseline",
        Plot.Across("months", "Months since the last birth", HazardMeasures.Rate.Label, HazardMeasures.Rate, Mark.Line)
    );

    public static IReadOnlyList<Display> All { get; } =
    [
        Prevalence,
        Description("Mean", OutcomeMeasures.Mean) with
        {
            Plot = Plot.Dots("Mean", OutcomeMeasures.Mean) with { Covers = [] },
        },
        Mortality,
        Risk,
        BaselineSurvival,
        BaselineRates,
        Terms(
            "hazards",
            "proportionality",
            HazardMeasures.Ratio with
            {
                Label = "Later hazard ratio over the earlier",
            }
        ),
        .. OfRegression("hazards", HazardMeasures.Ratio, HazardMeasures.Words.Events),
        .. OfRegression("mortality", HazardMeasures.Ratio, MortalityMeasures.Words.Events),
        .. OfRegression("regress", RegressionMeasures.Ratio("Ratio"), OutcomeMeasures.Events),
        .. OfRegression("regress", RegressionMeasures.Coefficient, OutcomeMeasures.Events),
    ];

    /// <summary>A paper's first table: each group's records, its share of them, and its outcome.</summary>
    private static Display Description(string valueTitle, Measure outcome) =>
        new("describe", "summary", Plot.Dots(valueTitle, outcome))
        {
            Leading = [OutcomeMeasures.Share, outcome],
            Counts = Counts.First,
        };

    /// <summary>An intercept is no comparison of groups, and would dwarf those.</summary>
    private static Plot Ratios(params Measure[] measures) =>
        Plot.Dots(measures[^1].Label, measures) with
        {
            IsLogarithmic = measures[^1].Unit == Unit.Ratio,
            Reference = measures[^1].Unit == Unit.Ratio ? 1 : 0,
            Covers = [],
            Skips = row => row.Keys is [.., var term] && term == Intercept,
        };

    private static Display[] OfRegression(string command, Measure quoted, Measure events) =>
        [
            Terms(command, "coefficients", quoted) with
            {
                FittedTo = (_, result) => Coefficients(result, quoted),
            },
            Terms(command, "crude", quoted) with
            {
                FittedTo = (_, result) => Coefficients(result, quoted),
            },
            SideBySide(command, quoted, events) with
            {
                FittedTo = (_, result) => SideBySide(command, AsNamed(result, quoted), events),
            },
            new(
                command,
                "tests",
                Plot.Dots("p-value", ComparisonMeasures.PValue) with
                {
                    Reference = UsualSignificance,
                    Covers = [0, 1],
                }
            ),
        ];

    /// <summary>What the result's own model calls the statistic: an odds ratio, or a prevalence ratio.</summary>
    private static Measure AsNamed(ResultTable result, Measure quoted) =>
        result.Measures.FirstOrDefault(measure => measure.Name == quoted.Name) ?? quoted;

    /// <summary>A cure model has odds ratios in one part and hazard ratios in the other.</summary>
    private static Display Coefficients(ResultTable result, Measure quoted)
    {
        bool hasParts = result.Command == "hazards" && result.Keys.Any(key => key.Name == "part");
        var measure = hasParts ? quoted with { Label = "Odds ratio or hazard ratio" } : AsNamed(result, quoted);
        return Terms(result.Command, result.Name, measure);
    }

    private static Display Terms(string command, string name, Measure quoted) =>
        new(command, name, Ratios(quoted))
        {
            Leading = [quoted],
            Rare = quoted.Unit == Unit.Ratio ? [RegressionMeasures.Coefficient] : [],
        };

    private static Display SideBySide(string command, Measure quoted, Measure events)
    {
        var crude = RegressionMeasures.Crude(quoted);
        var adjusted = quoted with { Label = $"Adjusted {quoted.Label.ToLowerInvariant()}" };
        var plot = Ratios(crude with { Label = "Crude" }, adjusted with { Label = "Adjusted" });
        return new Display(command, "side-by-side", plot with { ValueTitle = quoted.Label })
        {
            Leading = [RegressionMeasures.Records, events, crude, adjusted],
            Counts = Counts.None,
        };
    }
}
