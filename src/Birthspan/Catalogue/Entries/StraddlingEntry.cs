namespace Birthspan;

internal static class StraddlingEntry
{
    private static readonly Option<double> Amenorrhoea = Option
        .RequiredNumber(
            "amenorrhoea",
            hint: "MONTHS",
            $"The mean length of amenorrhoea after a birth. For a DHS survey, {Mention.Command("postpartum")} gives it."
        )
        .OnlyWith(Circumstance.TableIs("summary"));

    private static readonly TableEntry[] Tables =
    [
        new("summary", UnitOfAnalysis.Interval, Computation.OfSurvey(OptionsOf, Straddling.Summary))
        {
            UsualGroups = "order",
            Statistics =
            [
                StraddlingMeasures.Mean,
                StraddlingMeasures.RenewalMean,
                StraddlingMeasures.MeanOpen,
                StraddlingMeasures.SdOpen,
                StraddlingMeasures.MeanClosed,
                StraddlingMeasures.Observed,
            ],
        },
        new("fit", UnitOfAnalysis.Interval, Computation.OfSurvey(FitOptionsOf, Straddling.Fit))
        {
            Keys = ["months"],
            UsualGroups = "order",
            Statistics = [FitMeasures.Observed, FitMeasures.Fitted],
        },
    ];

    public static CatalogueEntry Entry { get; } =
        new(
            "straddling",
            "Sehgal's estimate of the intervals under way at the interview.",
            CommandInput.Survey,
            Tables,
            [Amenorrhoea, .. PlanOptions.Points, ConceptionRateEntry.Breaks]
        )
        {
            ExamplesOf = plain =>
                [
                    plain.With("amenorrhoea", 11),
                    plain.With("amenorrhoea", 10).With("at-age", 25),
                    plain.WithTable("fit").With("orders", "2"),
                ],
        };

    private static StraddlingOptions OptionsOf(Call call) =>
        FitOptionsOf(call) with
        {
            Amenorrhoea = call.Get(Amenorrhoea),
        };

    /// <summary>The fit is of the open intervals alone, whatever the amenorrhoea.</summary>
    private static StraddlingOptions FitOptionsOf(Call call) =>
        new(Amenorrhoea: 0) { Point = PlanOptions.PointOf(call), Breaks = call.Get(ConceptionRateEntry.Breaks) };
}
