namespace Birthspan.Reports;

/// <summary>Imputation, digit preference and eligibility: section 3.2 of Srinivasan (1980).</summary>
internal static class QualitySection
{
    private const double NotableImputation = 0.1;
    private const double NotableHeap = 0.1;

    public static void Write(Draft draft)
    {
        draft.Begin(
            "The quality of the dates",
            "An interval is the difference of two dates, so it is only as good as they are. These tables describe the sample, and are unweighted."
        );
        Imputation(draft);
        Digits(draft);
        Eligibility(draft);
    }

    private static void Imputation(Draft draft)
    {
        if (
            draft.Try(
                "imputed dates",
                "quality --table imputation",
                draft.Analysis with
                {
                    Orders = [],
                },
                Quality.Imputation
            )
            is not { } dates
        )
        {
            return;
        }

        static string Event(ResultRow row) =>
            (row.Keys[0].Code, row.Keys[1].Code) switch
            {
                ("woman-birth", _) => "Woman's birth",
                ("union", _) => "First union",
                (_, "all") => "All births",
                (_, var order) => $"Birth {order}",
            };
        var intervals = draft.Run("imputed intervals", "quality --table imputed-intervals", draft.Analysis, analysis =>
            Quality.ImputedIntervals(analysis)
        );
        var view = new View("Date or interval")
            .Add("Imputed", dates.Rows("count"), Event)
            .Add("Share", dates.Rows("share"), Event)
            .Add("Imputed", intervals.Rows("count", ("order", "all")), Interval)
            .Add("Share", intervals.Rows("share", ("order", "all")), Interval);
        Chart chart = new(
            "Share of dates that were imputed",
            Shape.Down,
            "",
            "Imputed (%)",
            [Series.Of("", Mark.Dot, 0, dates.Rows("share"), Event)]
        );
        draft.Show(
            new(
                "Dates that the survey imputed, and intervals with such a date at either end",
                view,
                [chart],
                [dates, intervals]
            )
        );

        foreach (var (name, what) in new[] { ("birth", "children's birth dates"), ("union", "dates of first union") })
        {
            if (
                dates.Sound("share", ("event", name), ("birth-order", "all")) is
                { Estimate.Value: > NotableImputation } share
            )
            {
                draft.Cautions.Add(
                    $"{Prose.Value(share)} of {what} were imputed by the survey, which blurs the intervals that begin or end with them."
                );
            }
        }

        static string Interval(ResultRow row) => $"{LengthSection.PlanName(row)} intervals";
    }

    private static void Digits(Draft draft)
    {
        var digits = draft.Run("digit preference", "quality", draft.Analysis, analysis => Quality.Digits(analysis));
        var heaping = draft.Run("heaping", "quality --table heaping --plan closed", draft.Analysis, analysis =>
            Quality.Heaping(analysis, new() { Plans = [Plan.Closed] })
        );
        var view = new[]
        {
            ("q1", "Q1"),
            ("q1-expected", "Q1 by chance"),
            ("q2", "Q2"),
            ("q2-expected", "Q2 by chance"),
        }.Aggregate(new View("Intervals"), (table, column) =>
            table.Add(column.Item2, digits.Rows(column.Item1), LengthSection.PlanName)
        );
        Chart chart = new(
            "Heaping of closed intervals; the dashed line is an even share",
            Shape.Across,
            "Months beyond a whole year",
            "Closed intervals (%)",
            [Series.Of("", Mark.Bar, 0, heaping.Rows("share"), heaping.Label("remainder"))]
        )
        {
            Reference = 100.0 / 12,
        };
        draft.Show(
            new(
                "How unevenly lengths fall on the months of a year (Q1) and of half a year (Q2)",
                view,
                [chart],
                [digits, heaping]
            )
            {
                Note =
                    "Q runs from 0, if all months are equally common, to 1. Heaping on whole years raises it, but so does any peak in the lengths; the plot shows which months are favoured.",
            }
        );

        if (
            heaping.Sound("share", ("remainder", "0")) is { Estimate.Value: > NotableHeap } heap
            && digits.Table.Find("q1", ("plan", "closed")).Value
                > 2 * digits.Table.Find("q1-expected", ("plan", "closed")).Value
        )
        {
            draft.Cautions.Add(
                $"Dates are heaped: {Prose.Value(heap)} of closed intervals are a whole number of years, against 8.3% by chance. Shares cut at 24 or 36 months are the most affected."
            );
        }
    }

    private static void Eligibility(Draft draft)
    {
        var view = new View("Intervals", "Outcome");
        var sources = new List<Source>();
        foreach (
            var (rules, numeral) in new[] { (EligibilityRules.Srinivasan1, "I"), (EligibilityRules.Srinivasan2, "II") }
        )
        {
            var options = new IntervalOptions
            {
                Plans = [Plan.Closed, Plan.Open],
                Selection = new() { Rules = rules, FromUnion = draft.HasUnions },
            };
            string command =
                $"quality --table exclusions --plan closed,open --rules {Wording.Name(rules)}{(draft.HasUnions ? " --from-union" : "")}";
            sources.AddRange(
                draft.Try($"eligibility rule {numeral}", command, draft.Analysis, analysis =>
                    Quality.Exclusions(analysis, options)
                )
                    is { } source
                    ? [source]
                    : []
            );
        }

        if (sources is not [var first, var second])
        {
            return;
        }

        // Both tables have the same rows; a reason that neither rule used is not shown.
        var used = first
            .Table.Rows.Zip(second.Table.Rows)
            .Where(pair =>
                pair.First.Keys[0] != Key.All
                && pair.First.Keys[1] == Key.All
                && pair.First.Estimate.Value + pair.Second.Estimate.Value > 0
            )
            .ToList();
        static ResultRow Plain(ResultRow row) => row with { Estimate = Estimate.Exact(row.Estimate.Value!.Value) };
        static string Outcome(ResultRow row) =>
            row.Statistic is "available" or "kept"
                ? Prose.Capital(row.Statistic)
                : $"Left out: {row.Statistic.Replace('-', ' ')}";
        view.Add("Rule I", used.Select(pair => Plain(pair.First)), LengthSection.PlanName, Outcome)
            .Add("Rule II", used.Select(pair => Plain(pair.Second)), LengthSection.PlanName, Outcome);
        draft.Show(
            new("Intervals that Srinivasan's eligibility rules would keep", view, [], sources)
            {
                Note =
                    "The rules keep women who were exposed throughout. The rest of this report takes every woman, unless it says otherwise.",
            }
        );
    }
}
