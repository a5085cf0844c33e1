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

    private static readonly Measure DifferenceInPoints = ComparisonMeasures.Difference with
    {
        Label = "Difference from first (percentage points)",
    };

    public static readonly Display Lengths = new(
        "intervals",
        "summary",
        Plot.Dots(LengthAxis, LengthMeasures.Mean, LengthMeasures.Median)
    )
    {
        Leading = [LengthMeasures.Median, LengthMeasures.Mean],
    };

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
    )
    {
        Leading = [LengthMeasures.Mean, ComparisonMeasures.Difference],
    };

    public static readonly Display Waits = new("lifetable", "summary", Plot.Dots(MedianAxis, LifeTableMeasures.Median))
    {
        Leading = [LifeTableMeasures.Median, LifeTableMeasures.FirstQuartile, LifeTableMeasures.ThirdQuartile],
        Rare =
        [
            LifeTableMeasures.Trimean,
            LifeTableMeasures.RestrictedMean,
            LifeTableMeasures.TrapezoidMean,
            LifeTableMeasures.ImpliedRate,
        ],
    };

    public static readonly Display Survival = new(
        "lifetable",
        "survival",
        Plot.Curves("Months since the last birth", "Without a next birth (%)", LifeTableMeasures.Survival)
    )
    {
        Leading = [LifeTableMeasures.Survival],
    };

    public static readonly Display QuintumDifferences = new(
        "lifetable",
        "differences",
        Plot.Dots(QuintumAxis, LifeTableMeasures.Quintum) with
        {
            Covers = Plot.WholePercentages,
        }
    )
    {
        Leading = [LifeTableMeasures.Quintum, DifferenceInPoints],
    };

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
            PlacesStatistics = true,
        }
    )
    {
        FittedTo = WithOwnClasses,
    };

    public static readonly Display ShortDifferences = new(
        "preceding",
        "differences",
        Plot.Dots("Births after under 24 months (%)", PrecedingMeasures.Under24)
    )
    {
        FittedTo = WithOwnClass,
    };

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
    )
    {
        Leading = [LifeTableMeasures.Survival with { Label = PostpartumMeasures.Share.Label }],
    };

    private static readonly Display SingleMonths = new(
        "intervals",
        "months",
        new Plot(Shape.ByMonth, "Intervals (%)", new Layer(LengthMeasures.Share, Mark.Curve) { HasLimits = false })
        {
            Position = "months",
            PositionTitle = LengthAxis,
        }
    );

    private static readonly Display Correlations = new(
        "intervals",
        "correlation",
        Plot.Dots("Correlation", LengthMeasures.WithOrder, LengthMeasures.WithRate) with
        {
            Reference = 0,
        }
    );

    private static readonly Display Change = new(
        "trends",
        "change",
        Plot.Dots("Change", ComparisonMeasures.Difference) with
        {
            PanelKey = "measure",
            Reference = 0,
        }
    )
    {
        Leading = [ComparisonMeasures.Difference with { Label = "Change" }],
        NameOf = (key, group) => key == "measure" ? TrendOf(group) : null,
    };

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
        Change,
        CurrentStatus,
        ReportedDurations,
        SingleMonths,
        Correlations,
        MeanDifferences with
        {
            Name = "standardized",
        },
        MeanDifferences with
        {
            Name = "indirect",
        },
        new("postpartum", "summary", Plot.Dots("Months", PostpartumMeasures.Median, PostpartumMeasures.Mean)),
        new("postpartum", "summary", Plot.Dots(MedianAxis, PostpartumMeasures.Median)),
    ];

    /// <summary>A request may cut the classes where it likes, and each is a statistic of its own.</summary>
    private static Display WithOwnClasses(Display display, ResultTable result)
    {
        var shares = result.Rows.Where(row => row.Unit == Unit.Share).Select(row => row.Statistic).Distinct();
        Measure[] classes = [.. shares.Select(PrecedingMeasures.ShareNamed)];
        return display with
        {
            Plot = display.Plot with { Layers = [.. classes.Select(measure => new Layer(measure, Mark.Bar))] },
            Leading =
            [
                PrecedingMeasures.Median,
                .. classes.Select(share => share with { Label = $"{share.Label} months" }),
            ],
        };
    }

    /// <summary>The differences are in the share of the first class.</summary>
    private static Display WithOwnClass(Display display, ResultTable result)
    {
        if (result.Rows.FirstOrDefault(row => row.Unit == Unit.Share) is not { } first)
        {
            return display;
        }

        var share = PrecedingMeasures.ShareNamed(first.Statistic);
        var measure = share with { Label = $"Births after {share.Label} months" };
        return display with
        {
            Plot = Plot.Dots(Glossary.WithUnit(measure), measure),
            Leading = [measure, DifferenceInPoints],
        };
    }

    private static string? TrendOf(Key measure)
    {
        Measure[] measures = [TrendMeasures.Median, TrendMeasures.Ratio, TrendMeasures.MedianWithin];
        return Array.Find(measures, each => each.Name == measure.Code) switch
        {
            { Unit: Unit.Months } inMonths => Glossary.WithUnit(inMonths),
            var other => other?.Label,
        };
    }
}
