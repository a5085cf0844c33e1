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
    )
    {
        Leading = [FecundabilityMeasures.ObservedOverExpected],
    };

    public static readonly Display OpenIntervals = new("conception-rate", "fit", ObservedAndFitted("months", OpenAxis));

    public static readonly Display Straddling = new("straddling", "fit", ObservedAndFitted("months", OpenAxis));

    public static readonly Display BirthsInWindow = new(
        "contraception",
        "counts",
        ObservedAndFitted("births", "Deliveries")
    );

    public static readonly Display BothStraddling = new(
        "straddling",
        "summary",
        Plot.Dots("Months", StraddlingMeasures.MeanProjected, StraddlingMeasures.Mean)
    )
    {
        Leading = [StraddlingMeasures.MeanProjected, StraddlingMeasures.ShareClosing, StraddlingMeasures.Mean],
        Rare =
        [
            StraddlingMeasures.SdProjected,
            StraddlingMeasures.RenewalMean,
            StraddlingMeasures.MeanOpen,
            StraddlingMeasures.SdOpen,
            StraddlingMeasures.MeanClosed,
            StraddlingMeasures.Sd,
            StraddlingMeasures.Pi1,
            StraddlingMeasures.Pi2,
            StraddlingMeasures.Pi3,
            StraddlingMeasures.Pi5,
        ],
    };

    public static readonly Display RenewalFit = new("renewal", "fit", OfIntervals("Interval (months)"));

    public static readonly Display InteriorIntervals = new(
        "contraception",
        "intervals",
        OfIntervals("Interior interval (months)")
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

    private static readonly Display Projected = BothStraddling with
    {
        Plot = Plot.Dots("Projected mean (months)", StraddlingMeasures.MeanProjected),
    };

    private static readonly Display Sehgal = BothStraddling with
    {
        Plot = Plot.Dots("Sehgal's estimate (months)", StraddlingMeasures.Mean),
    };

    private static readonly Display ConceptionRate = new(
        "conception-rate",
        "summary",
        Plot.Dots(ConceptionRateMeasures.Rate.Label, ConceptionRateMeasures.Rate with { Label = "Rate" })
    );

    private static readonly Display Conceiving = new(
        "fecundability",
        "summary",
        Plot.Dots("Monthly chance of conceiving", FecundabilityMeasures.Mean)
    )
    {
        Leading = [FecundabilityMeasures.Mean, FecundabilityMeasures.Sd, FecundabilityMeasures.MeanWait],
        Rare = [FecundabilityMeasures.HarmonicMean, FecundabilityMeasures.A, FecundabilityMeasures.B],
    };

    /// <summary>How far each measure has caught up, month by month.</summary>
    private static readonly Display CatchingUp = new(
        "sensitivity",
        "response",
        new Plot(Shape.ByMonth, "Response (1 is complete)", new Layer(SensitivityMeasures.Response, Mark.Line))
        {
            Position = "after",
            PositionTitle = "Months since the change",
            Reference = 1,
        }
    )
    {
        Leading = [SensitivityMeasures.Response, SensitivityMeasures.Change, SensitivityMeasures.LongRun],
        Rare = [SensitivityMeasures.Baseline],
        NameOf = (key, group) => key == "measure" ? group.Code : null,
    };

    private static readonly Display Truth = new("simulate", "truth", Plot.Dots("Months", TruthMeasures.MeanClosed))
    {
        Leading =
        [
            TruthMeasures.MeanClosed,
            TruthMeasures.Ratio,
            TruthMeasures.MeanStraddling,
            TruthMeasures.Children,
            TruthMeasures.MeanFecundability,
            TruthMeasures.Users,
        ],
    };

    private static readonly Display RecentHazards = new(
        "straddling",
        "hazards",
        new Plot(
            Shape.Across,
            "Births per month",
            new Layer(StraddlingMeasures.Hazard, Mark.Dot),
            new Layer(StraddlingMeasures.FittedHazard, Mark.Line) { HasLimits = false }
        )
        {
            Position = "months",
            PositionTitle = "Months since the last birth",
        }
    )
    {
        Leading =
        [
            StraddlingMeasures.Hazard with
            {
                Label = "Observed births per month",
            },
            StraddlingMeasures.FittedHazard,
        ],
    };

    private static readonly Display Fecundability = new(
        "renewal",
        "summary",
        Plot.Dots("Mean fecundability", RenewalMeasures.MeanFecundability)
    );

    private static readonly Display Stopping = new(
        "renewal",
        "stopping",
        Plot.Across("order", "Births so far", "Stop for good (%)", RenewalMeasures.Stopping, Mark.Line)
    );

    private static readonly Display Reduction = new(
        "contraception",
        "summary",
        Plot.Dots("Fall in conceptions (%)", ContraceptionMeasures.Reduction)
    );

    public static IReadOnlyList<Display> All { get; } =
    [
        Conceptions,
        ConceptionTest,
        OpenIntervals,
        Straddling,
        BothStraddling,
        Projected,
        RecentHazards,
        Fecundability,
        Stopping,
        RenewalFit,
        Reduction,
        BirthsInWindow,
        InteriorIntervals,
        Truncation,
        CatchingUp,
        Sehgal,
        ConceptionRate,
        Conceiving,
        Conceiving with
        {
            Command = "model fecundability",
        },
        Truth,
    ];

    private static Plot OfIntervals(string positionTitle) =>
        ObservedAndFitted("months", positionTitle) with
        {
            ValueTitle = "Intervals (%)",
        };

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
