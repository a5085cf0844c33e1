namespace Birthspan.Reports;

/// <summary>Change over the years before the survey, at ages that it covers in every period.</summary>
internal static class TrendSection
{
    private const string AgeLimitSentence = "trend-periods";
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
        draft.Begin(Place.Trends, "Change over time", lead: "");
        if (draft.Try(Periods) is not { } periods)
        {
            return;
        }

        string age = periods.Table.MethodSentences.First(sentence => sentence.Id == AgeLimitSentence).Arguments[0];
        draft.Headlines.Trend = (periods, age);
        draft.Lead(
            "The further back a survey looks, the younger its women then were. "
                + $"So every period is compared at the same ages: only intervals begun under age {age} are taken."
        );
        var change = draft.Ask(Change);
        ShowMedians(draft, periods, change);
        ShowOrders(draft, periods, age);
        Find(draft, periods, change, age);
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
        const string Note = "The median of those births is that of the next births that came within five years.";
        draft.Show(new Exhibit(periods.Table.Title, table, [chart], [periods, change]) { Note = Note });
    }

    private static void ShowOrders(Draft draft, Source periods, string age)
    {
        var ratios = periods.Rows.Of(TrendMeasures.Ratio).Naming("order", order => $"Order {order.Code}");
        Key[] orders = [.. ratios.Groups("order").KeysOf("order").Take(Chart.MostSeries)];
        var table = new Grid(Began).AddAcross(ratios, "order", orders);
        var chart = Progression.Draw(
            "Share with a next birth within five years, by order",
            ratios.Sound(),
            "order",
            orders
        );
        string title = $"Share of mothers under {age} with a next birth within five years, by order and period";
        draft.Show(new Exhibit(title, table, [chart], [periods]) { Note = Terms.Order });
    }

    /// <summary>Compares the first period with the last, whatever lies between.</summary>
    private static void Find(Draft draft, Source periods, Source change, string age)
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
            draft.Conclude(id: "waits-steady", $"Young mothers' waits have not clearly changed.");
            draft.Find(
                Topic.Change,
                id: "no-clear-change",
                $"Among mothers under {age}, the median wait shows no clear change {span}: the difference is {gap}.",
                change
            );
            return;
        }

        var (direction, length) = difference.Estimate.Value > 0 ? ("rose", "longer") : ("fell", "shorter");
        draft.Conclude(id: "waits-changed", $"Young mothers' waits have grown {length}.");
        draft.Find(
            Topic.Change,
            id: "wait-changed",
            $"Among mothers under {age}, the median wait {direction} {span}: a change of {gap}.",
            change
        );
    }
}
