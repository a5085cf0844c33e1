namespace Birthspan.Reports;

/// <summary>Who waits longer: each background variable alone, by life table and by standardised means.</summary>
internal static class DifferentialSection
{
    private const int SizeableGroup = 200;

    public static void Write(Draft draft)
    {
        draft.Begin(
            "Who waits longer",
            "Each variable is taken alone, as it was at the interview, over all the years of the histories. A difference between groups need not be caused by what names them."
        );
        if (draft.Variables.Count == 0)
        {
            draft.Omit(
                "differentials",
                $"the file has none of {Wording.List(Variable.Background, "or")} (--by names other variables)"
            );
            return;
        }

        foreach (string variable in draft.Variables)
        {
            Wait(draft, variable);
        }

        Means(draft);
    }

    private static void Wait(Draft draft, string variable)
    {
        string key = Grouping.NameIn(variable),
            name = draft.Describe(variable);
        var analysis = draft.InGroups(variable);
        bool mayHaveCurves =
            new Scope(analysis, UnitOfAnalysis.Spell).GroupingOf(variable).Groups.Length <= 2 * Chart.MostSeries;
        var (summary, survival) = mayHaveCurves
            ? WaitSection.WithCurves(draft, $"by {key}", "lifetable", analysis, new())
            : (draft.Run($"life table by {key}", "lifetable", analysis, by => LifeTable.Summary(by)), null);
        var view = new View(Prose.Capital(key));
        foreach (var (statistic, head) in new[] { ("median", "Median (months)"), ("quintum", "Birth in five years") })
        {
            view.Add(
                head,
                draft.Headlines.Wait!.Rows(statistic, ("order", "all")).Concat(summary.Rows(statistic)),
                summary.Label(key)
            );
        }

        var (sources, charts, note) = (new List<Source> { summary }, new List<Chart>(), "");
        int groups = summary.Groups("median", key).Count();
        if (groups <= Chart.MostCategories)
        {
            var differences = draft.Run($"differences by {key}", "lifetable --table differences", analysis, by =>
                LifeTable.Differences(by)
            );
            sources.Add(differences);
            view.Add("Gap from first (points)", differences.Rows("difference"), differences.Label(key));
            note = differences.Rows("p-value").Single().Estimate.Value is { } p
                ? $"Test of equal shares in all groups: {Prose.P(p)}."
                : "";
            Find(draft, name, key, summary, differences);
        }

        if (
            survival is not null
            && summary.Groups("q1", key).Count(row => row.Estimate.N >= Estimate.FewRecords) <= Chart.MostSeries
        )
        {
            sources.Add(survival);
            charts.Add(
                WaitSection.Curves(
                    $"Share still without a next birth, by {name}",
                    WaitSection.CurvesBy(survival, key, label => label)
                )
            );
        }
        else if (groups <= Chart.MostCategories)
        {
            charts.Add(
                new(
                    $"Share with a next birth within five years, by {name}",
                    Shape.Down,
                    "",
                    "Next birth in five years (%)",
                    [Series.Of("", Mark.Dot, 0, summary.Groups("quintum", key), summary.Label(key))]
                )
                {
                    Covers = [0, 100],
                }
            );
        }

        draft.Show(new($"The wait to the next birth, by {name}", view, charts, sources) { Note = note });
    }

    /// <summary>Quotes the group, a sizeable one if possible, that is furthest from the first. The test of all groups guards against picking one by chance.</summary>
    private static void Find(Draft draft, string name, string key, Source summary, Source differences)
    {
        var label = differences.Label(key);
        var first = differences.Rows("quintum").FirstOrDefault(row => row.Estimate.N > 0);
        var clear = differences
            .Rows("difference")
            .Where(row => Prose.Excludes(row.Estimate, 0) && row.Keys[^1] != Key.Missing)
            .MaxBy(row => (row.Estimate.N >= SizeableGroup, Math.Abs(row.Estimate.Value!.Value)));
        double? p = differences.Rows("p-value").Single().Estimate.Value;
        if (p >= 1 - draft.Analysis.Level)
        {
            draft.Findings.Add(
                (
                    4,
                    $"By {name}, there is no clear difference in the share with a next birth within five years ({Prose.P(p.Value)})."
                )
            );
        }
        else if (first is not null && clear is not null)
        {
            var other = differences.Rows("quintum", (key, clear.Keys[^1].Code)).Single();
            var (slower, faster) = clear.Estimate.Value < 0 ? (other, first) : (first, other);
            var gap =
                clear.Estimate.Value < 0
                    ? new(
                        -clear.Estimate.Value,
                        null,
                        -clear.Estimate.Upper,
                        -clear.Estimate.Lower,
                        null,
                        null,
                        Status.Ok
                    )
                    : clear.Estimate;
            string medians = (
                summary.Sound("median", (key, slower.Keys[^1].Code)),
                summary.Sound("median", (key, faster.Keys[^1].Code))
            )
                is ({ } longer, { } shorter)
                ? $" Their median waits are {Figures.Of(longer.Estimate.Value!.Value, Unit.Months)} and {Prose.Value(shorter)}."
                : "";
            draft.Findings.Add(
                (
                    3,
                    $"By {name}, a next birth follows within five years for {Prose.Value(slower)} in the group “{label(slower)}” and {Prose.Value(faster)} in “{label(faster)}”: "
                        + $"a gap of {Figures.Of(gap.Value!.Value, Unit.Share)} points ({Figures.Limits(gap, Unit.Share)}).{medians}"
                )
            );
        }
    }

    private static void Means(Draft draft)
    {
        var options = new IntervalOptions { Plans = [Plan.Closed] };
        var view = new View("Variable", "Group");
        var (sources, tests, crude, standard) = (
            new List<Source>(),
            new List<string>(),
            new List<ChartPoint>(),
            new List<ChartPoint>()
        );
        foreach (
            string variable in draft.Variables.Where(variable =>
                !variable.Equals("order", StringComparison.OrdinalIgnoreCase)
            )
        )
        {
            string key = Grouping.NameIn(variable);
            if (
                draft.Try(
                    $"mean differences by {key}",
                    "intervals --plan closed --table differences",
                    draft.By(variable),
                    by => Intervals.Differences(by, options)
                )
                is not { } differences
            )
            {
                continue;
            }

            var standardized = draft.Run(
                $"standardised means by {key}",
                "intervals --plan closed --table standardized",
                draft.InGroups(variable),
                by => Intervals.Standardized(by, options)
            );
            sources.AddRange([differences, standardized]);
            tests.AddRange(
                differences.Rows("p-value").Single().Estimate.Value is { } p ? [$"{key}, {Prose.P(p)}"] : []
            );
            if (differences.Rows("mean").Count() <= Chart.MostCategories)
            {
                string Name(ResultRow _) => Prose.Capital(key);
                string Place(ResultRow row) => $"{Prose.Capital(key)}: {row.Keys[^1]}";
                view.Add("Mean", differences.Rows("mean"), Name, differences.Label(key))
                    .Add("Difference from first", differences.Rows("difference"), Name, differences.Label(key))
                    .Add("Standardised by order", standardized.Groups("mean", key), Name, standardized.Label(key));
                crude.AddRange(
                    Series
                        .Of(
                            "",
                            Mark.Dot,
                            0,
                            differences.Rows("mean").Where(row => row.Estimate.Status == Status.Ok),
                            Place
                        )
                        .Points
                );
                standard.AddRange(
                    Series
                        .Of(
                            "",
                            Mark.Dot,
                            0,
                            standardized.Groups("mean", key).Where(row => row.Estimate.Status == Status.Ok),
                            Place
                        )
                        .Points
                );
            }
        }

        if (crude.Count > 0)
        {
            Chart chart = new(
                "Mean closed interval in each group of 25 or more",
                Shape.Down,
                "",
                "Mean length (months)",
                [new("Mean", Mark.Dot, 0, crude), new("Standardised by order", Mark.Dot, 1, standard)]
            )
            {
                Covers = [],
            };
            draft.Show(
                new(
                    "Mean closed interval in months, as observed and at the whole sample's mix of orders",
                    view,
                    crude.Count <= Chart.MostCategories ? [chart] : [],
                    sources
                )
                {
                    Note = tests.Count > 0 ? $"Tests of equal means: {string.Join("; ", tests)}." : "",
                }
            );
        }
    }
}
