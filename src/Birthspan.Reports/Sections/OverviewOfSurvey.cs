namespace Birthspan.Reports;

/// <summary>The figures and the picture with which a survey's page opens. They come from its sections.</summary>
internal static class OverviewOfSurvey
{
    private const int MostKeyFigures = 4;

    public static Overview Of(Headlines headlines)
    {
        var chart = WaitSection.OverallCurves(
            $"Share still without a next birth, for intervals begun {headlines.Span.Words}",
            ("", headlines.Survival!)
        );
        return new Overview([.. KeyFigures(headlines).OfType<KeyFigure>().Take(MostKeyFigures)], chart)
        {
            Averages = [.. Averages(headlines).OfType<KeyFigure>()],
        };
    }

    /// <summary>In order of preference, since a survey may not bear the first ones.</summary>
    private static KeyFigure?[] KeyFigures(Headlines headlines) =>
        [
            Figure(headlines.Wait, LifeTableMeasures.Median, "Median wait", "from one birth to the next"),
            Figure(
                headlines.Wait,
                LifeTableMeasures.Quintum,
                "Next birth in five years",
                "of births are followed by another in that time"
            ),
            Figure(
                headlines.ShortIntervals,
                OutcomeMeasures.Mean,
                "Short intervals",
                "of recent intervals are under 24 months"
            ),
            Figure(headlines.Fertility, RateMeasures.TotalFertility, "Total fertility", "births per woman"),
            Figure(headlines.Counts, InspectionMeasures.Women, "Women", "in the whole survey"),
            Figure(headlines.Counts, InspectionMeasures.Births, "Births", "in the whole survey"),
            Figure(headlines.Counts, InspectionMeasures.Deliveries, "Deliveries", "with twins counted once"),
        ];

    private static IEnumerable<KeyFigure?> Averages(Headlines headlines)
    {
        yield return Figure(
            headlines.Wait,
            LifeTableMeasures.Median,
            "The median wait",
            $"Quote this one. It follows every interval begun {headlines.Span.Words}, "
                + "and counts the women who are still waiting."
        );
        if (headlines.Span != BirthSpan.AllYears)
        {
            yield return Figure(
                headlines.AllYears,
                LifeTableMeasures.Median,
                "The median of all years",
                "It adds the earlier years, for which the survey holds only women who were then young."
            );
        }

        if (headlines.Trend is var (periods, age) && LatestMedian(periods) is { } latest)
        {
            yield return new KeyFigure(
                latest,
                $"The median of the trend, {periods.Rows.Label("period")(latest)}",
                $"It takes only mothers under {age}, so that periods can be compared.",
                periods
            );
        }

        yield return Figure(
            headlines.Preceding,
            PrecedingMeasures.Median,
            "The median of DHS reports",
            "It looks back from the births of the last five years, so it misses women who had no further birth."
        );
        yield return Figure(
            headlines.Lengths,
            LengthMeasures.Mean,
            "The mean closed interval",
            "It averages the intervals that a birth had ended by the interview, and misses those still under way."
        );
    }

    private static ResultRow? LatestMedian(Source periods) =>
        periods.Rows.Overall("order").Of(TrendMeasures.Median).LastOrDefault() is { Estimate.Status: Status.Ok } row
            ? row
            : null;

    /// <summary>A result's estimate for all its groups together; null if it is absent or too weak to quote.</summary>
    private static KeyFigure? Figure(Source? source, Measure measure, string name, string meaning)
    {
        if (source is null)
        {
            return null;
        }

        var rows = source.Rows.FreeKeys.Contains("plan") ? source.Rows.At("plan", "closed") : source.Rows;
        var overall = rows.FreeKeys.Aggregate(rows, (narrowed, key) => narrowed.Overall(key));
        return overall.Quotable(measure) is { } row ? new KeyFigure(row, name, meaning, source) : null;
    }
}
