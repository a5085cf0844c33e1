namespace Birthspan.Reports;

/// <summary>How many women go on to another child, by four methods.</summary>
internal static class ProgressionSection
{
    private const string GoOn = "Go on to another child (%)";

    public static void Write(Draft draft)
    {
        draft.Begin(
            "How many go on to another child",
            "A parity progression ratio is the share of women with a given number of children who have one more. "
                + "Period ratios follow the rates of the last five years; cohort ratios are what women now aged 40 or more have done."
        );
        if (
            draft.Try("parity progression", "progression", draft.Analysis, analysis => Progression.Ratios(analysis)) is
            { } period
        )
        {
            PeriodAndCohort(draft, period);
            EarlierPeriods(draft);
            PairedCohorts(draft);
            OpenIntervals(draft);
        }
    }

    private static void PeriodAndCohort(Draft draft, Source period)
    {
        var byCohort = new ProgressionOptions { Method = ProgressionMethod.Cohort };
        var cohort = draft.Try("cohort progression", "progression --method cohort", draft.Analysis, analysis =>
            Progression.Ratios(analysis, byCohort)
        );
        var implied = draft.Try(
            "implied total fertility",
            "progression --table summary",
            draft.Analysis with
            {
                Orders = [],
            },
            analysis => Progression.Summary(analysis)
        );
        var order = period.Label("order");
        IEnumerable<ResultRow> Ratios(Source? source) => source?.Groups("ratio", "order") ?? [];
        draft.Show(
            new(
                "Share of women who go on to another child, by the number that they have",
                new View("Children")
                    .Add("Last five years", Ratios(period), order)
                    .Add("Women of 40 or more", Ratios(cohort), order),
                [
                    new(
                        "Parity progression ratios",
                        Shape.Across,
                        "Children already born",
                        GoOn,
                        [
                            Series.Of("Last five years", Mark.Line, 0, Ratios(period), order),
                            Series.Of("Women of 40 or more", Mark.Line, 1, Ratios(cohort), order),
                        ]
                    )
                    {
                        Covers = [0, 100],
                    },
                ],
                [.. new[] { period, cohort, implied }.OfType<Source>()]
            )
            {
                Note = implied?.Sound("tfr") is { } tfr
                    ? $"The period ratios imply {Prose.WithLimits(tfr)} births per woman."
                    : "",
            }
        );
        if (period.Sound("ratio", ("order", "1")) is { } second && period.Sound("ratio", ("order", "2")) is { } third)
        {
            draft.Findings.Add(
                (
                    6,
                    $"At the rates of the last five years, {Prose.WithLimits(second)} of mothers of one child go on to a second, and {Prose.WithLimits(third)} of mothers of two to a third."
                )
            );
        }
    }

    private static void EarlierPeriods(Draft draft)
    {
        if (
            draft.Try("progression by period", "progression", draft.By("period"), analysis =>
                Progression.Ratios(analysis)
            )
            is not { } windows
        )
        {
            return;
        }

        var order = windows.Label("order");
        string[] codes = [.. windows.Groups("ratio", "period").Select(row => row.Keys[0].Code).Distinct()];
        draft.Show(
            new(
                "Share of women who go on to another child, at the rates of successive spans of months before the interview",
                codes.Aggregate(new View("Children"), (view, code) =>
                    view.Add(code, windows.Groups("ratio", "order", ("period", code)), order)
                ),
                [
                    new(
                        "Parity progression in each window; earlier ones hold only younger women",
                        Shape.Across,
                        "Children already born",
                        GoOn,
                        [
                            .. codes.Select(
                                (code, style) =>
                                    Series.Of(
                                        $"Months {code}",
                                        Mark.Line,
                                        style,
                                        windows.Groups("ratio", "order", ("period", code)),
                                        order
                                    )
                            ),
                        ]
                    )
                    {
                        Covers = [0, 100],
                    },
                ],
                [windows]
            )
        );
    }

    private static void PairedCohorts(Draft draft)
    {
        var options = new ProgressionOptions { Method = ProgressionMethod.PairedCohort };
        if (
            draft.Try("paired cohorts", "progression --method paired-cohort", draft.Analysis, analysis =>
                Progression.Ratios(analysis, options)
            )
            is not { } cohorts
        )
        {
            return;
        }

        var age = cohorts.Label("age");
        string[] orders = [.. cohorts.Groups("ratio", "order").Select(row => row.Keys[0].Code).Distinct().Take(4)];
        draft.Show(
            new(
                "Share who go on within five years, by age at interview, adjusted for truncation (Brass and Juárez)",
                orders.Aggregate(new View("Age"), (view, order) =>
                    view.Add($"Order {order}", cohorts.Rows("ratio", ("order", order)), age)
                ),
                [
                    new(
                        "Progression within five years in each cohort",
                        Shape.Across,
                        "Age at interview (years)",
                        GoOn,
                        [
                            .. orders.Select(
                                (order, style) =>
                                    Series.Of(
                                        $"Order {order}",
                                        Mark.Line,
                                        style,
                                        cohorts
                                            .Rows("ratio", ("order", order))
                                            .Where(row => row.Estimate.Status == Status.Ok),
                                        age
                                    )
                            ),
                        ]
                    )
                    {
                        Covers = [0, 100],
                    },
                ],
                [cohorts]
            )
        );
    }

    private static void OpenIntervals(Draft draft)
    {
        var options = new ProgressionOptions
        {
            Method = ProgressionMethod.OpenInterval,
            Selection = new() { Rules = EligibilityRules.Srinivasan1, FromUnion = true },
        };
        if (
            draft.Try(
                "progression from open intervals",
                "progression --method open-interval --rules srinivasan-1 --from-union",
                draft.Analysis,
                analysis => Progression.Ratios(analysis, options)
            )
            is not { } open
        )
        {
            return;
        }

        var order = open.Label("order");
        (string Statistic, string Name)[] measures = [("ratio", "Corrected ratio"), ("w", "Srinivasan's figure")];
        draft.Show(
            new(
                "Progression read from the mean open interval, among the women whom eligibility rule I keeps",
                measures.Aggregate(new View("Order"), (view, measure) =>
                    view.Add(measure.Name, open.Groups(measure.Statistic, "order"), order)
                ),
                [
                    new(
                        "Progression from open intervals",
                        Shape.Across,
                        "Order",
                        GoOn,
                        [
                            .. measures.Select(
                                (measure, style) =>
                                    Series.Of(
                                        measure.Name,
                                        Mark.Line,
                                        style,
                                        open.Groups(measure.Statistic, "order"),
                                        order
                                    )
                            ),
                        ]
                    )
                    {
                        Covers = [0, 100],
                    },
                ],
                [open]
            )
            {
                Note =
                    "Srinivasan's figure is the share who will go on among women now at the order. Those who stop pile up there, so it is below the progression ratio.",
            }
        );
    }
}
