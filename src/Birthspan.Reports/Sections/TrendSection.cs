namespace Birthspan.Reports;

/// <summary>Change over the years before the survey, at ages that it covers in every period.</summary>
internal static class TrendSection
{
    private const int YearsBack = 20;
    private const string Began = "Interval began";

    private static readonly Question Periods = new("trends", new Request("trends"));
    private static readonly Question Change = Periods.Table("change", subject: "change over the periods");

    private static readonly Plot Progression = SpacingDisplays.Trend.Plot with
    {
        ValueTitle = SpacingDisplays.QuintumAxis,
        Layers = [new Layer(TrendMeasures.Ratio, Mark.Line)],
        Covers = [100],
    };

    public static void Write(Draft draft)
    {
        int limit = draft.Facts.OldestAge + 1;
        draft.Begin(
            "Trends",
            $"A survey of women under {limit} holds, for twenty years ago, only women who were then under "
                + $"{limit - YearsBack}. So each period is compared at the same young ages."
        );
        if (draft.Try(Periods) is not { } periods)
        {
            return;
        }

        var change = draft.Ask(Change);
        ShowMedians(draft, periods, change);
        ShowOrders(draft, periods);
        Find(draft, periods, change);
    }

    private static Slice DifferenceIn(Source change, Measure measure) =>
        change.Rows.Overall("order").At("measure", measure.Name).Of(ComparisonMeasures.Difference);

    private static void ShowMedians(Draft draft, Source periods, Source change)
    {
        var overall = periods.Rows.Overall("order");
        var table = new Grid(Began);
        foreach (var measure in new Call(Periods.Request).Table.Statistics)
        {
            table.Add(overall, measure);
            table.Add(measure, DifferenceIn(change, measure), _ => "Change, first to last");
        }

        var chart = SpacingDisplays.Trend.Chart($"Median wait to the next birth, {draft.AllOrders}", overall.Sound());
        draft.Show(new Exhibit(periods.Table.Title, table, [chart], [periods, change]));
    }

    private static void ShowOrders(Draft draft, Source periods)
    {
        var ratios = periods.Rows.Of(TrendMeasures.Ratio).Naming("order", order => $"Order {order.Code}");
        Key[] orders = [.. ratios.Groups("order").KeysOf("order").Take(Chart.MostSeries)];
        var table = new Grid(Began).AddAcross(ratios, "order", orders);
        var chart = Progression.Draw("Progression within five years, by order", ratios.Sound(), "order", orders);
        const string Title = "Share of young mothers with a next birth within five years, by order and period";
        draft.Show(new Exhibit(Title, table, [chart], [periods]));
    }

    /// <summary>Compares the first period with the last, whatever lies between.</summary>
    private static void Find(Draft draft, Source periods, Source change)
    {
        var overall = periods.Rows.Overall("order");
        var medians = overall.Of(TrendMeasures.Median);
        var first = medians.First();
        var last = medians.Last();
        var ofMedian = change.Rows.Overall("order").At("measure", TrendMeasures.Median.Name);
        var difference = ofMedian.Quotable(ComparisonMeasures.Difference);
        var outcome = draft.Judge(ofMedian);
        if (difference is null || outcome == TestOutcome.Untested)
        {
            draft.PassOver("the trend");
            return;
        }

        var period = overall.Label("period");
        string span =
            $"from {Prose.Value(first)} for intervals begun in {period(first)} "
            + $"to {Prose.Value(last)} in {period(last)}";
        string gap = Prose.WithLimits(difference);
        if (outcome == TestOutcome.NoClearDifference)
        {
            draft.Find(
                Topic.Change,
                id: "no-clear-change",
                $"Among young mothers, the median wait shows no clear change {span}: the difference is {gap}.",
                change
            );
            return;
        }

        string direction = difference.Estimate.Value > 0 ? "rose" : "fell";
        draft.Find(
            Topic.Change,
            id: "wait-changed",
            $"Among young mothers, the median wait {direction} {span}: a change of {gap}.",
            change
        );
    }
}
