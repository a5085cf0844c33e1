namespace Birthspan.Reports;

/// <summary>The lengths of intervals under each plan: section 3.3.1 of Srinivasan (1980).</summary>
internal static class LengthSection
{
    private const string MonthsAxis = "Length (months)";

    private static readonly string[] UsualPlans = ["closed", "last-closed", "open"];

    /// <summary>The first key of a row, which is its plan, in words.</summary>
    public static string PlanName(ResultRow row) => PlanName(row.Keys[0].Code);

    public static void Write(Draft draft)
    {
        draft.Begin(
            "The length of intervals",
            "A survey catches only some of a woman's intervals, and each way of choosing them gives a different answer. "
                + "An interval of order i begins at her i-th delivery; twins are one delivery."
        );
        Plans(draft);
        Distribution(draft);
        Grouped(draft);
    }

    private static string PlanName(string plan) =>
        plan switch
        {
            "straddling" => "Straddling age 25",
            "prospective" => "First after age 25",
            "interior" => "Inside ages 25 to 35",
            _ => Prose.Capital(plan.Replace('-', ' ')),
        };

    private static void Plans(Draft draft)
    {
        var options = new IntervalOptions
        {
            Plans = [Plan.Closed, Plan.LastClosed, Plan.Open, Plan.Straddling, Plan.Prospective, Plan.Interior],
            Point = ReferencePoint.AtAge(25),
            Window = Window.BetweenAges(25, 35),
        };
        var lengths = draft.Run(
            "lengths by plan and order",
            "intervals --plan closed,last-closed,open,straddling,prospective,interior --at-age 25 --between-ages 25,35",
            draft.Analysis,
            analysis => Intervals.Summary(analysis, options)
        );
        IEnumerable<ResultRow> OfAll(string statistic) => lengths.Rows(statistic, ("order", "all"));
        draft.Show(
            new(
                $"Months between births under six ascertainment plans, {draft.AllOrders}",
                new View("Intervals")
                    .Add("Mean", OfAll("mean"), PlanName)
                    .Add("Median", OfAll("median"), PlanName)
                    .Add("Standard deviation", OfAll("sd"), PlanName),
                [
                    new(
                        "Mean and median length under each plan",
                        Shape.Down,
                        "",
                        MonthsAxis,
                        [
                            Series.Of("Mean", Mark.Dot, 0, OfAll("mean"), PlanName),
                            Series.Of("Median", Mark.Dot, 1, OfAll("median"), PlanName),
                        ]
                    ),
                ],
                [lengths]
            )
        );

        var order = lengths.Label("order");
        draft.Show(
            new(
                "Mean length in months, by order",
                UsualPlans.Aggregate(new View("Order"), (view, plan) =>
                    view.Add(PlanName(plan), lengths.Rows("mean", ("plan", plan)), order)
                ),
                [
                    new(
                        "Mean length by order",
                        Shape.Across,
                        "Order",
                        "Mean length (months)",
                        [
                            .. UsualPlans.Select(
                                (plan, style) =>
                                    Series.Of(
                                        PlanName(plan),
                                        Mark.Line,
                                        style,
                                        lengths.Groups("mean", "order", ("plan", plan)),
                                        order
                                    )
                            ),
                        ]
                    ),
                ],
                [lengths]
            )
        );

        if (lengths.Sound("mean", ("plan", "closed"), ("order", "all")) is { } closed)
        {
            draft.Findings.Add(
                (
                    2,
                    $"The intervals that had closed by the interview average {Prose.WithLimits(closed)}. That leaves out every woman who is still waiting."
                )
            );
        }
    }

    private static void Distribution(Draft draft)
    {
        var shares = draft.Run("distribution of lengths", "intervals --table distribution", draft.Analysis, analysis =>
            Intervals.Distribution(analysis)
        );
        IEnumerable<ResultRow> Of(string plan) => shares.Rows("share", ("plan", plan), ("order", "all"));
        var months = shares.Label("months");
        draft.Show(
            new(
                $"Distribution of lengths, {draft.AllOrders}",
                UsualPlans.Aggregate(new View("Months"), (view, plan) => view.Add(PlanName(plan), Of(plan), months)),
                [
                    new(
                        "Share of intervals in each class",
                        Shape.Across,
                        MonthsAxis,
                        "Intervals (%)",
                        [
                            .. UsualPlans.Select(
                                (plan, style) => Series.Of(PlanName(plan), Mark.Bar, style, Of(plan), months)
                            ),
                        ]
                    ),
                ],
                [shares]
            )
        );
    }

    private static void Grouped(Draft draft)
    {
        var options = new IntervalOptions { Grouping = 1 };
        var means = draft.Run("grouped means", "intervals --grouping 1", draft.Analysis, analysis =>
            Intervals.Summary(analysis, options)
        );
        var shares = draft.Run(
            "grouped distribution",
            "intervals --grouping 1 --table distribution",
            draft.Analysis,
            analysis => Intervals.Distribution(analysis, options)
        );
        draft.Show(
            new(
                "Mean length in months, from six-month classes centred on the heaps",
                new View("Intervals")
                    .Add("Mean", means.Rows("mean", ("order", "all")), PlanName)
                    .Add("Standard deviation", means.Rows("sd", ("order", "all")), PlanName),
                [
                    new(
                        "Share of intervals in each six-month class; the last holds all from 117 months",
                        Shape.Across,
                        MonthsAxis,
                        "Intervals (%)",
                        [
                            .. UsualPlans.Select(
                                (plan, style) =>
                                    Series.Of(
                                        PlanName(plan),
                                        Mark.Curve,
                                        style,
                                        shares.Rows("share", ("plan", plan), ("order", "all")),
                                        shares.Label("months")
                                    )
                            ),
                        ]
                    ),
                ],
                [means, shares]
            )
        );
    }
}
