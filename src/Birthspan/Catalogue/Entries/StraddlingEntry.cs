namespace Birthspan;

internal static class StraddlingEntry
{
    private static readonly Option<double?> Amenorrhoea = Option
        .Number(
            "amenorrhoea",
            hint: "MONTHS",
            $"The mean length of amenorrhoea after a birth, which adds Sehgal's own estimate. "
                + $"For a DHS survey, {Mention.Command("postpartum")} gives it."
        )
        .OnlyWith(Circumstance.TableIs("summary"));

    private static readonly Option<double> SdAmenorrhoea = Option
        .Number("sd-amenorrhoea", hint: "MONTHS", $"Its standard deviation.", usual: 0)
        .OnlyWith(Circumstance.TableIs("summary"))
        .OnlyWith(Circumstance.IsGiven(Amenorrhoea));

    private static readonly TableEntry[] Tables =
    [
        new("summary", UnitOfAnalysis.Interval, Computation.OfSurvey(OptionsOf, Straddling.Summary))
        {
            UsualGroups = "order",
            Statistics =
            [
                StraddlingMeasures.ShareClosing,
                StraddlingMeasures.MeanProjected,
                StraddlingMeasures.SdProjected,
                StraddlingMeasures.Mean,
                StraddlingMeasures.RenewalMean,
                StraddlingMeasures.MeanOpen,
                StraddlingMeasures.SdOpen,
                StraddlingMeasures.MeanClosed,
                StraddlingMeasures.Observed,
                StraddlingMeasures.Sd,
                StraddlingMeasures.Pi1,
                StraddlingMeasures.Pi2,
                StraddlingMeasures.Pi3,
                StraddlingMeasures.Pi5,
            ],
        },
        new("fit", UnitOfAnalysis.Interval, Computation.OfSurvey(FitOptionsOf, Straddling.Fit))
        {
            Keys = ["months"],
            UsualGroups = "order",
            Statistics = [FitMeasures.Observed, FitMeasures.Fitted],
        },
        new("hazards", UnitOfAnalysis.Interval, Computation.OfSurvey(HazardOptionsOf, Straddling.Hazards))
        {
            Keys = ["ages", "months"],
            Statistics = [StraddlingMeasures.Hazard, StraddlingMeasures.FittedHazard],
        },
    ];

    public static CatalogueEntry Entry { get; } =
        new(
            "straddling",
            "The intervals under way at the interview: how many will close, and how long they will be.",
            CommandInput.Survey,
            Tables,
            [Amenorrhoea, SdAmenorrhoea, .. PlanOptions.Points, ConceptionRateEntry.Breaks]
        )
        {
            IsModel = true,
            ExamplesOf = plain =>
                [
                    plain,
                    plain.With("amenorrhoea", 11).With("by", "residence"),
                    plain.With("amenorrhoea", 10).With("at-age", 25),
                    plain.WithTable("hazards"),
                ],
        };

    private static StraddlingOptions OptionsOf(Call call)
    {
        var options = FitOptionsOf(call);
        double? amenorrhoea = call.Get(Amenorrhoea);
        if (amenorrhoea is null && options.Point is { Date: null })
        {
            throw new UsageException(
                id: "option-missing",
                place: Mention.Option(Amenorrhoea.Name),
                cause: $"at an age or a duration there is only Sehgal's estimate, which needs this option",
                remedy: $"Add {Mention.Option(Amenorrhoea.Name, "MONTHS")}, "
                    + $"or project from a date with {Mention.Option("at-date", "2010-06")}."
            );
        }

        return options with
        {
            Amenorrhoea = amenorrhoea ?? 0,
            SdAmenorrhoea = call.Get(SdAmenorrhoea),
            HasSehgal = amenorrhoea is not null,
        };
    }

    private static StraddlingOptions HazardOptionsOf(Call call)
    {
        var options = FitOptionsOf(call);
        if (options.Point is { Date: null })
        {
            throw new UsageException(
                id: "projection-needs-date",
                place: Mention.Option(Request.TableOption, "hazards"),
                cause: $"there is no projection from an age or a duration",
                remedy: $"Leave that out, or give a date with {Mention.Option("at-date", "2010-06")}."
            );
        }

        return options;
    }

    /// <summary>The fit is of the open intervals alone, whatever the amenorrhoea.</summary>
    private static StraddlingOptions FitOptionsOf(Call call) =>
        new(Amenorrhoea: 0) { Point = PlanOptions.PointOf(call), Breaks = call.Get(ConceptionRateEntry.Breaks) };
}
