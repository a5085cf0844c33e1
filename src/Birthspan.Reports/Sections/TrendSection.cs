namespace Birthspan.Reports;

/// <summary>Change over the years before the survey, at ages that it covers in every period.</summary>
internal static class TrendSection
{
    public static void Write(Draft draft)
    {
        int limit = draft.Histories.Source.OldestAge + 1;
        draft.Begin(
            "Trends",
            $"A survey of women under {limit} holds, for twenty years ago, only women who were then under {limit - 20}. So each period is compared at the same young ages."
        );
        if (draft.Try("trends", "trends", draft.Analysis, analysis => Trends.Periods(analysis)) is not { } periods)
        {
            return;
        }

        var change = draft.Run("change over the periods", "trends --table change", draft.Analysis, analysis =>
            Trends.Change(analysis)
        );
        var period = periods.Label("period");
        var view = new View("Interval began");
        foreach (
            var (measure, head) in new[]
            {
                ("median", "Median (months)"),
                ("ratio", "Birth in five years"),
                ("median-within", "Median of those births"),
            }
        )
        {
            view.Add(head, periods.Rows(measure, ("order", "all")), period)
                .Add(head, change.Rows("difference", ("order", "all"), ("measure", measure)), _ =>
                    "Change, first to last"
                );
        }

        string[] orders =
        [
            .. periods.Groups("ratio", "order").Select(row => row.Keys[0].Code).Distinct().Take(Chart.MostSeries),
        ];
        IEnumerable<ResultRow> Sound(string statistic, string order) =>
            periods.Rows(statistic, ("order", order)).Where(row => row.Estimate.Status == Status.Ok);
        draft.Show(
            new(
                periods.Table.Title,
                view,
                [
                    new(
                        $"Median wait to the next birth, {draft.AllOrders}",
                        Shape.Across,
                        "Years in which the interval began",
                        "Median (months)",
                        [Series.Of("", Mark.Line, 0, Sound("median", "all"), period)]
                    ),
                ],
                [periods, change]
            )
        );
        draft.Show(
            new(
                "Share of young mothers with a next birth within five years, by order and period",
                orders.Aggregate(new View("Interval began"), (table, order) =>
                    table.Add($"Order {order}", periods.Rows("ratio", ("order", order)), period)
                ),
                [
                    new(
                        "Progression within five years, by order",
                        Shape.Across,
                        "Years in which the interval began",
                        "Next birth in five years (%)",
                        [
                            .. orders.Select(
                                (order, style) =>
                                    Series.Of($"Order {order}", Mark.Line, style, Sound("ratio", order), period)
                            ),
                        ]
                    )
                    {
                        Covers = [100],
                    },
                ],
                [periods]
            )
        );

        if (
            periods.Rows("median", ("order", "all")).ToList()
                is [{ Estimate.Status: Status.Ok } first, .., { Estimate.Status: Status.Ok } last]
            && change.Sound("difference", ("order", "all"), ("measure", "median"))
                is { Estimate.Lower: not null } difference
        )
        {
            string span =
                $"from {Prose.Value(first)} for intervals begun in {period(first)} to {Prose.Value(last)} in {period(last)}";
            draft.Findings.Add(
                (
                    5,
                    Prose.Excludes(difference.Estimate, 0)
                        ? $"Among young mothers, the median wait {(difference.Estimate.Value > 0 ? "rose" : "fell")} {span}: a change of {Prose.WithLimits(difference)}."
                        : $"Among young mothers, the median wait shows no clear change {span}: the difference is {Prose.WithLimits(difference)}."
                )
            );
        }
    }
}
