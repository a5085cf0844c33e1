namespace Birthspan.Reports;

/// <summary>Life tables of the wait to the next birth: section 3.3.2 of Srinivasan (1980).</summary>
internal static class WaitSection
{
    private static readonly Question Summary = new("life table", BirthSpan.AllYears.Request);
    private static readonly Question ByOrder = Summary with { Variable = "order" };
    private static readonly Question Recent = new("life table of the last ten years", BirthSpan.LastTenYears.Request);
    private static readonly Question ByAge = new(
        "life table by age at start",
        Summary.Request.With("by", "age-at-start")
    );
    private static readonly Question Biased = new(
        "life table of last closed and open",
        Summary.Request.With("intervals", "last-closed-open")
    );

    private static readonly Plot MedianByOrder = Plot.Across(
        "order",
        "Order",
        SpacingDisplays.MedianAxis,
        LifeTableMeasures.Median,
        Mark.Line
    );

    private static readonly Plot QuintumByAge = Plot.Across(
        "age-at-start",
        "Mother's age (years)",
        SpacingDisplays.QuintumAxis,
        LifeTableMeasures.Quintum,
        Mark.Line
    ) with
    {
        Covers = Plot.WholePercentages,
    };

    /// <summary>The statistics that people quote.</summary>
    public static JournalColumn[] Leading { get; } =
    [LifeTableMeasures.Median, LifeTableMeasures.Quintum, LifeTableMeasures.Trimean];

    public static void Write(Draft draft)
    {
        draft.Begin(
            "The wait to the next birth",
            "A life table follows each birth until the next one or the interview, so women who are still waiting "
                + "count too. It is the measure to quote. The share with a birth in five years is the quintum, and "
                + "the trimean is the typical wait of that share."
        );
        var recentCurvesAsked = CurvesOf(Recent, subject: "survival of the last ten years");
        var recent = draft.Facts.IsRegister ? null : draft.Try(Recent, recentCurvesAsked);
        var (summary, curves) = draft.Ask(ByOrder, CurvesOf(ByOrder));
        var span = recent is null ? BirthSpan.AllYears : BirthSpan.Leading(draft.Facts);
        var (leading, leadingCurves) = span == BirthSpan.LastTenYears ? recent!.Value : (summary, curves);
        draft.Headlines.Span = span;
        draft.Headlines.Wait = leading;
        draft.Headlines.Survival = leadingCurves;
        Find(draft, span, leading.Rows.Overall("order"));
        if (recent is var (recentSummary, recentCurves))
        {
            ShowRecent(draft, recentSummary, recentCurves);
        }

        ShowAllYears(draft, summary, curves, recent?.First);
        ShowAges(draft);
        ShowBiased(draft, curves);
    }

    /// <summary>The curves that go with a summary.</summary>
    public static Question CurvesOf(Question summary, string subject = "survival") =>
        summary.Table("survival", subject);

    /// <summary>A curve for each of the first few groups of a variable that have enough intervals.</summary>
    public static Chart CurvesBy(string caption, Slice survival, string key)
    {
        var groups = survival.Groups(key).Sound().KeysOf(key).Take(Chart.MostSeries);
        return SpacingDisplays.Survival.Plot.Draw(WithCaveat(caption), Drawable(survival), key, groups);
    }

    /// <summary>The curves of some life tables, each for all its orders together.</summary>
    public static Chart OverallCurves(string caption, params IEnumerable<(string Name, Source Survival)> tables)
    {
        var plot = SpacingDisplays.Survival.Plot;
        var curves = tables.Select(
            (table, style) => plot.SeriesOf(table.Name, style, Drawable(table.Survival.Rows.Overall("order")))
        );
        return plot.Draw(WithCaveat(caption), curves);
    }

    /// <summary>The sound part of a curve, with the first months, in which nobody has yet had a birth.</summary>
    private static Slice Drawable(Slice survival) =>
        survival.Where(row => row.Estimate is { Status: Status.Ok } or { Value: 1, N: >= Estimate.FewRecords });

    private static string WithCaveat(string caption) => $"{caption}; a curve stops where too few are at risk";

    private static Grid Quartiles(Source summary) =>
        new Grid("Order").Add(
            summary.Rows,
            LifeTableMeasures.FirstQuartile,
            LifeTableMeasures.Median,
            LifeTableMeasures.ThirdQuartile,
            LifeTableMeasures.Quintum,
            LifeTableMeasures.Trimean
        );

    private static void ShowRecent(Draft draft, Source summary, Source curves)
    {
        var named = curves.Rows.Naming("order", order => $"Order {order}");
        var chart = CurvesBy("Share still without a next birth, by order", named, "order");
        const string Title =
            "Months to the next birth, by order, after the births of the ten years before the interview";
        const string Note = "Only women who bore children early and quickly reach the high orders by the interview.";
        draft.Show(new Exhibit(Title, Quartiles(summary), [chart], [summary, curves]) { Note = Note });
    }

    private static void ShowAllYears(Draft draft, Source summary, Source curves, Source? recent)
    {
        if (recent is null)
        {
            ShowOnlyAllYears(draft, summary, curves);
            return;
        }

        var chart = MedianByOrder.Draw(
            "Median wait by order",
            MedianByOrder.SeriesOf("All years", style: 0, summary.Rows.Groups("order").Sound()),
            MedianByOrder.SeriesOf("Last ten years", style: 1, recent.Rows.Groups("order").Sound())
        );
        const string Title = "Months to the next birth, by order, over all the years of the histories";
        const string Note =
            "In a survey, the earlier births are those of women who were then young, so this table makes waits too "
            + "short and the share who go on too high. Its difference from the last table is not a trend.";
        draft.Show(new Exhibit(Title, Quartiles(summary), [chart], [summary, curves]) { Note = Note });
    }

    private static void ShowOnlyAllYears(Draft draft, Source summary, Source curves)
    {
        var named = curves.Rows.Naming("order", order => $"Order {order}");
        var chart = CurvesBy("Share still without a next birth, by order", named, "order");
        const string Title = "Months to the next birth, by order, over all the years of the histories";
        draft.Show(new Exhibit(Title, Quartiles(summary), [chart], [summary, curves]));
    }

    private static void Find(Draft draft, BirthSpan span, Slice overall)
    {
        string when = Prose.Capital(span.Words);
        var median = overall.Quotable(LifeTableMeasures.Median);
        var quintum = overall.Quotable(LifeTableMeasures.Quintum);
        if (median is not null)
        {
            string inFiveYears = quintum is null ? "" : $", and {Prose.WithLimits(quintum)} within five years";
            draft.Find(
                Topic.Wait,
                id: "median-wait",
                $"{when}, half of births were followed by another within {Prose.WithLimits(median)}{inFiveYears}."
            );
        }
        else if (quintum is not null)
        {
            draft.Find(
                Topic.Wait,
                id: "quintum-alone",
                $"{when}, {Prose.WithLimits(quintum)} of births were followed by another within five years. "
                    + $"No median wait can be given."
            );
        }
        else
        {
            draft.Find(
                Topic.Wait,
                id: "no-median-wait",
                $"The survey has too few intervals or clusters, or follows women too briefly, "
                    + $"to say how long women wait for a next birth."
            );
        }
    }

    private static void ShowAges(Draft draft)
    {
        if (draft.Try(ByAge) is not { } byAge)
        {
            return;
        }

        var chart = QuintumByAge.Draw(
            "Share with a next birth within five years, by age",
            byAge.Rows.Groups("age-at-start").Sound()
        );
        const string Title = "Months to the next birth, by the mother's age when the interval began, in all years";
        draft.Show(new Exhibit(Title, new Grid("Age").Add(byAge.Rows, Leading), [chart], [byAge]));
    }

    private static void ShowBiased(Draft draft, Source rightCurves)
    {
        var (summary, curves) = draft.Ask(Biased, CurvesOf(Biased, subject: "survival of last closed and open"));
        var table = new Grid("Order").Add(
            summary.Rows,
            LifeTableMeasures.FirstQuartile,
            LifeTableMeasures.Median,
            LifeTableMeasures.Quintum
        );
        var chart = OverallCurves(
            "How far the biased table is from the right one",
            ("All intervals", rightCurves),
            ("Last closed and open (biased)", curves)
        );
        const string Title =
            "Months to the next birth from last closed and open intervals only, as in Srinivasan's Table 15 (biased)";
        draft.Show(new Exhibit(Title, table, [chart], [summary, curves]));
    }
}
