namespace Birthspan.Reports;

/// <summary>Life tables of the wait to the next birth: section 3.3.2 of Srinivasan (1980).</summary>
internal static class WaitSection
{
    private const string AllYears = "Over all the years of the histories";

    private static readonly (string, string)[] Columns =
    [
        ("q1", "First quartile"),
        ("median", "Median"),
        ("q3", "Third quartile"),
        ("quintum", "Birth in five years"),
        ("trimean", "Trimean"),
    ];

    public static void Write(Draft draft)
    {
        draft.Begin(
            "The wait to the next birth",
            "A life table follows each birth until the next one or the interview, so women who are still waiting count too. "
                + "It is the measure to quote. The share with a birth in five years is the quintum, and the trimean is the typical wait of that share."
        );
        var (summary, curves) = (draft.Headlines.Wait, draft.Headlines.Survival) = WithCurves(
            draft,
            "by order",
            "lifetable",
            draft.Analysis,
            new()
        );
        draft.Show(
            new(
                "Months to the next birth, by order, over all the years of the histories",
                new View("Order").Add(summary, "order", Columns),
                [
                    Curves(
                        "Share still without a next birth, by order",
                        CurvesBy(curves, "order", label => $"Order {label}")
                    ),
                ],
                [summary, curves]
            )
            {
                Note = "Only women who bore children early and quickly reach the high orders by the interview.",
            }
        );
        Find(draft, summary);
        Recent(draft);

        var byAge = draft.Run("life table by age at start", "lifetable", draft.By("age-at-start"), analysis =>
            LifeTable.Summary(analysis)
        );
        draft.Show(
            new(
                "Months to the next birth, by the mother's age when the interval began",
                new View("Age").Add(byAge, "age-at-start", Columns[1], Columns[3], Columns[4]),
                [
                    new(
                        "Share with a next birth within five years, by age",
                        Shape.Across,
                        "Mother's age (years)",
                        "Next birth in five years (%)",
                        [
                            Series.Of(
                                "",
                                Mark.Line,
                                0,
                                byAge.Groups("quintum", "age-at-start").Where(row => row.Estimate.Status == Status.Ok),
                                byAge.Label("age-at-start")
                            ),
                        ]
                    )
                    {
                        Covers = [0, 100],
                    },
                ],
                [byAge]
            )
        );

        var options = new LifeTableOptions { Intervals = LifeTableIntervals.LastClosedOpen };
        var (biased, biasedCurves) = WithCurves(
            draft,
            "of last closed and open",
            "lifetable --intervals last-closed-open",
            draft.Analysis,
            options
        );
        draft.Show(
            new(
                "Months to the next birth from last closed and open intervals only, as in Srinivasan's Table 15 (biased)",
                new View("Order").Add(biased, "order", Columns[0], Columns[1], Columns[3]),
                [
                    Curves(
                        "How far the biased table is from the right one",
                        [
                            Curve("All intervals", 0, curves, ("order", "all")),
                            Curve("Last closed and open (biased)", 1, biasedCurves, ("order", "all")),
                        ]
                    ),
                ],
                [biased, biasedCurves]
            )
        );
    }

    public static (Source Summary, Source Survival) WithCurves(
        Draft draft,
        string what,
        string command,
        Analysis analysis,
        LifeTableOptions options
    )
    {
        var (summary, survival) = LifeTable.WithCurves(analysis, options);
        return (
            draft.Run($"life table {what}", command, analysis, _ => summary),
            draft.Run($"survival {what}", $"{command} --table survival", analysis, _ => survival)
        );
    }

    public static Chart Curves(string caption, IReadOnlyList<Series> curves) =>
        new(
            $"{caption}; a curve stops where fewer than 25 are at risk",
            Shape.ByMonth,
            "Months since the last birth",
            "Without a next birth (%)",
            curves
        )
        {
            Covers = [0, 100],
        };

    public static Series Curve(string name, int style, Source survival, params (string Key, string Code)[] keys) =>
        Series.Of(
            name,
            Mark.Curve,
            style,
            survival.Rows("survival", keys).Where(row => row.Estimate.Status == Status.Ok),
            survival.Label("month")
        );

    /// <summary>A curve for each of the first few groups of a variable that have enough intervals.</summary>
    public static Series[] CurvesBy(Source survival, string key, Func<string, string> name) =>
        [
            .. survival
                .Groups("survival", key, ("month", "0"))
                .Where(start => start.Estimate.Status == Status.Ok)
                .Take(Chart.MostSeries)
                .Select(
                    (start, style) =>
                        Curve(name(survival.Label(key)(start)), style, survival, (key, start.Keys[0].Code))
                ),
        ];

    private static void Recent(Draft draft)
    {
        var recent = draft.Run(
            "life table of the last ten years",
            "lifetable --started-within 120",
            draft.Analysis,
            analysis => LifeTable.Summary(analysis, new() { Selection = new() { StartedWithin = 120 } })
        );
        var order = recent.Label("order");
        static IEnumerable<ResultRow> Medians(Source source) =>
            source.Groups("median", "order").Where(row => row.Estimate.Status == Status.Ok);
        draft.Show(
            new(
                "Months to the next birth, by order, after the births of the ten years before the survey",
                new View("Order").Add(recent, "order", Columns[1], Columns[3], Columns[4]),
                [
                    new(
                        "Median wait by order",
                        Shape.Across,
                        "Order",
                        "Median (months)",
                        [
                            Series.Of("All years", Mark.Line, 0, Medians(draft.Headlines.Wait!), order),
                            Series.Of("Last ten years", Mark.Line, 1, Medians(recent), order),
                        ]
                    ),
                ],
                [recent]
            )
            {
                Note =
                    "Earlier births are those of women who were then young, so this table describes the present better. Its difference from the last is not a trend.",
            }
        );
        if (recent.Sound("median", ("order", "all")) is { } median)
        {
            draft.Findings.Add(
                (1, $"After the births of the last ten years, the median wait was {Prose.WithLimits(median)}.")
            );
        }
    }

    private static void Find(Draft draft, Source summary)
    {
        var (median, quintum) = (summary.Sound("median", ("order", "all")), summary.Sound("quintum", ("order", "all")));
        draft.Findings.Add(
            (
                1,
                (median, quintum) switch
                {
                    (not null, not null) =>
                        $"{AllYears}, half of births were followed by another within {Prose.WithLimits(median)}, and {Prose.WithLimits(quintum)} within five years.",
                    (not null, null) =>
                        $"{AllYears}, half of births were followed by another within {Prose.WithLimits(median)}.",
                    (null, not null) =>
                        $"{AllYears}, only {Prose.WithLimits(quintum)} of births were followed by another within five years, so there is no median wait.",
                    _ =>
                        "The survey has too few intervals, or follows them too briefly, to say how long women wait for a next birth.",
                }
            )
        );
    }
}
