namespace Birthspan.Reports;

/// <summary>The tables of a DHS final report: preceding intervals, the months after a birth, and current fertility.</summary>
internal static class DhsSections
{
    private static readonly string[] Classes = ["7-17", "18-23", "24-35", "36-47", "48-59", "60+"];
    private static readonly string[] PlottedStates = ["amenorrhoea", "abstinence", "breastfeeding"];

    public static void Write(Draft draft)
    {
        Preceding(draft);
        draft.Begin(
            "The months after a birth",
            "A woman can hardly conceive while she is amenorrhoeic or abstaining, and breastfeeding prolongs amenorrhoea."
        );
        CurrentStatus(draft);
        ReportedDurations(draft);
        draft.Begin(
            "Current fertility",
            "Rates count the births and the woman-years of the months before the interview, by the rules of the Demographic and Health Surveys."
        );
        Fertility(draft);
        Regression(draft);
    }

    private static void Preceding(Draft draft)
    {
        draft.Begin(
            "Recent birth spacing, as DHS reports it",
            "This looks back from each birth of the last five years, other than first births, to the one before."
        );
        var all = draft.Headlines.Preceding = draft.Run("preceding intervals", "preceding", draft.Analysis, analysis =>
            PrecedingIntervals.Summary(analysis)
        );
        var shares = all.Table.Rows.Where(row => row.Unit == Unit.Share).ToList();
        static string Class(ResultRow row) => row.Statistic["share-".Length..];
        draft.Show(
            new(
                "Births of the five years before the survey, by months since the preceding birth",
                new View("Months")
                    .Add("Estimate", shares, row => $"{Class(row)} (%)")
                    .Add("Estimate", all.Rows("median"), _ => "Median (months)"),
                [
                    new(
                        "Share of births in each class",
                        Shape.Across,
                        "Months since the preceding birth",
                        "Births (%)",
                        [Series.Of("", Mark.Bar, 0, shares, Class)]
                    ),
                ],
                [all]
            )
        );

        var view = new View("Variable", "Group");
        var sources = draft
            .Variables.Select(variable =>
                draft.Run(
                    $"preceding intervals by {Grouping.NameIn(variable)}",
                    "preceding",
                    draft.InGroups(variable),
                    analysis => PrecedingIntervals.Summary(analysis)
                )
            )
            .ToList();
        foreach (var source in sources.Where(source => source.Rows("median").Count() <= Chart.MostCategories))
        {
            string key = source.Table.Keys[0].Name;
            Func<ResultRow, string>[] labels = [_ => Prose.Capital(key), source.Label(key)];
            Classes
                .Aggregate(view, (table, months) => table.Add(months, source.Groups($"share-{months}", key), labels))
                .Add("Median (months)", source.Groups("median", key), labels);
        }

        if (!view.IsEmpty)
        {
            draft.Show(
                new(
                    "Births of the five years before the survey, by background and months since the preceding birth",
                    view,
                    [],
                    sources
                )
            );
        }

        if (all.Sound("median") is { } median && all.Sound("share-7-17") is { } shortest)
        {
            draft.Findings.Add(
                (
                    2,
                    $"Births of the last five years came a median of {Prose.WithLimits(median)} after the one before, and {Prose.WithLimits(shortest)} came within 18 months."
                )
            );
        }
    }

    private static void CurrentStatus(Draft draft)
    {
        if (draft.Try("postpartum states", "postpartum", draft.Analysis, Postpartum.Summary) is not { } summary)
        {
            return;
        }

        draft.Headlines.Postpartum = summary;
        var shares = draft.Run(
            "current status",
            "postpartum --table current-status",
            draft.Analysis,
            Postpartum.CurrentStatus
        );
        draft.Show(
            new(
                "Months in each state after the births of the last three years, by current status",
                new View("State").Add("Median", summary.Rows("median"), State).Add("Mean", summary.Rows("mean"), State),
                [
                    new(
                        "Share of births whose mothers are still in each state",
                        Shape.Across,
                        "Months since the birth",
                        "Still in the state (%)",
                        ByState(shares, "share", "months")
                    )
                    {
                        Covers = [0, 100],
                    },
                ],
                [summary, shares]
            )
        );
        if (summary.Sound("median", ("state", "amenorrhoea")) is { } amenorrhoea)
        {
            string breastfeeding = summary.Sound("median", ("state", "breastfeeding")) is { } fed
                ? $", and breastfeeding {Prose.WithLimits(fed)}"
                : "";
            draft.Findings.Add(
                (7, $"After a birth, amenorrhoea lasts a median of {Prose.WithLimits(amenorrhoea)}{breastfeeding}.")
            );
        }
    }

    private static void ReportedDurations(Draft draft)
    {
        if (
            draft.Try("reported durations", "postpartum --method life-table", draft.Analysis, analysis =>
                Postpartum.LifeTableSummary(analysis)
            ) is
            { } summary
        )
        {
            var curves = draft.Run(
                "reported durations survival",
                "postpartum --method life-table --table survival",
                draft.Analysis,
                analysis => Postpartum.Survival(analysis)
            );
            draft.Show(
                new(
                    "Months in each state after the last birth, from reported durations",
                    new View("State")
                        .Add("Median", summary.Rows("median"), State)
                        .Add("Mean to 30 months", summary.Rows("trapezoid-mean"), State),
                    [
                        new(
                            "Share still in each state, by life table",
                            Shape.ByMonth,
                            "Months since the birth",
                            "Still in the state (%)",
                            ByState(curves, "survival", "month")
                        )
                        {
                            Covers = [0, 100],
                        },
                    ],
                    [summary, curves]
                )
            );
        }
    }

    private static string State(ResultRow row) => Prose.Capital(row.Keys[0].Code);

    private static Series[] ByState(Source source, string statistic, string months) =>
        [
            .. PlottedStates.Select(
                (state, style) =>
                    Series.Of(
                        Prose.Capital(state),
                        Mark.Curve,
                        style,
                        source.Rows(statistic, ("state", state)),
                        source.Label(months)
                    )
            ),
        ];

    private static void Fertility(Draft draft)
    {
        var ofWomen = draft.Analysis with { Orders = [] };
        if (draft.Try("fertility rates", "rates", ofWomen, analysis => Rates.Summary(analysis)) is not { } summary)
        {
            return;
        }

        draft.Headlines.Fertility = summary;
        var byAge = draft.Run("age-specific rates", "rates --table age-specific", ofWomen, analysis =>
            Rates.AgeSpecific(analysis)
        );
        draft.Show(
            new(
                "Births per woman-year in the three years before the survey",
                new View("Age")
                    .Add(byAge, "age", ("rate", "Rate"))
                    .Add("Rate", summary.Rows("gfr"), _ => "General fertility rate")
                    .Add("Rate", summary.Rows("tfr"), _ => "Total fertility, births per woman"),
                [
                    new(
                        "Age-specific fertility",
                        Shape.Across,
                        "Age (years)",
                        "Births per woman-year",
                        [Series.Of("", Mark.Line, 0, byAge.Rows("rate"), byAge.Label("age"))]
                    ),
                ],
                [summary, byAge]
            )
        );
        if (summary.Sound("tfr") is { } tfr)
        {
            draft.Findings.Add(
                (
                    6,
                    $"Total fertility in the three years before the survey was {Prose.WithLimits(tfr)} births per woman."
                )
            );
        }
    }

    private static void Regression(Draft draft)
    {
        string[] units = [.. draft.Variables.Take(2)];
        if (units.Length == 0)
        {
            draft.Omit("the regression of marital fertility on the open interval", "it needs background variables");
            return;
        }

        var ofWomen = draft.Analysis with { Orders = [] };
        var options = new MaritalRegressionOptions(units)
        {
            MonthsBefore = 12,
            Selection = new() { Rules = EligibilityRules.Srinivasan2, FromUnion = true },
        };
        string[] command =
        [
            .. "rates --marital --months-before 12 --rules srinivasan-2 --from-union --units".Split(' '),
            string.Join(',', units),
            "--table",
        ];
        var regression = new Lazy<MaritalRegression>(() => new(ofWomen, options));
        ResultTable Lines(Analysis _) =>
            regression.Value.Lines() is var table && table.Rows.Any(row => row.Estimate.Value is not null)
                ? table
                : throw new UsageException(
                    "--by",
                    $"a line needs three groups of {Wording.List(units.Select(Grouping.NameIn))} with {options.FewestIntervals} open intervals each",
                    "Name more variables."
                );
        if (draft.Try("marital fertility regression", [.. command, "regression"], ofWomen, Lines) is not { } lines)
        {
            return;
        }

        var points = draft.Run("regression points", [.. command, "regression-points"], ofWomen, _ =>
            regression.Value.Points()
        );
        ChartPoint[] scatter =
        [
            .. points
                .Rows("mean-open", ("age", "all"))
                .Zip(points.Rows("rate", ("age", "all")), (x, y) =>
                    new ChartPoint(
                        Wording.Number(x.Estimate.Value!.Value),
                        y.Estimate.Value!.Value,
                        y.Estimate.Lower,
                        y.Estimate.Upper
                    )
                ),
        ];
        ChartPoint[] line = (lines.Sound("intercept", ("age", "all")), lines.Sound("slope", ("age", "all")))
            is ({ } intercept, { } slope)
            ?
            [
                .. points
                    .Rows("mean-open", ("age", "all"))
                    .Select(x => x.Estimate.Value!.Value)
                    .Order()
                    .Select(x => new ChartPoint(
                        Wording.Number(x),
                        intercept.Estimate.Value!.Value + (slope.Estimate.Value!.Value * x)
                    )),
            ]
            : [];
        draft.Show(
            new(
                $"Marital fertility in the last year, regressed on the mean open interval over the groups of {Wording.List(units.Select(Grouping.NameIn))}",
                new View("Age").Add(
                    lines,
                    "age",
                    ("intercept", "Intercept"),
                    ("slope", "Slope per month"),
                    ("r", "Correlation")
                ),
                [
                    new(
                        "Each group's marital fertility against its mean open interval, all ages",
                        Shape.ByNumber,
                        "Mean open interval (months)",
                        "Births per woman-year",
                        [new("Groups", Mark.Dot, 0, scatter), new("Fitted line", Mark.Curve, 1, line)]
                    ),
                ],
                [lines, points]
            )
            {
                Note = "Here n counts groups, and women are those of eligibility rule II.",
            }
        );
    }
}
