namespace Birthspan.Reports;

/// <summary>Life tables of the wait to the next birth: section 3.3.2 of Srinivasan (1980).</summary>
internal static class WaitSection
{
    /// <summary>The percentage still waiting at the median.</summary>
    private const double Half = 50;

    private const string AboutColumns = $"{Terms.Order} {Terms.Quartiles} {Terms.TypicalWait}";

    private static readonly Question Summary = new("life table", BirthSpan.AllYears.Request);
    private static readonly Question ByOrder = Summary with { Variable = "order", KeepsLists = false };
    private static readonly Question Recent = new("life table of the last ten years", BirthSpan.LastTenYears.Request);
    private static readonly Question ByAge = new(
        "life table by age at start",
        Summary.Request.With("by", "age-at-start")
    )
    {
        KeepsLists = false,
    };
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

    private static readonly JournalColumn TypicalWait = new("Typical wait", LifeTableMeasures.Trimean);

    /// <summary>The statistics that people quote.</summary>
    public static JournalColumn[] Leading { get; } = [LifeTableMeasures.Median, LifeTableMeasures.Quintum, TypicalWait];

    public static void Write(Draft draft)
    {
        draft.Begin(
            Place.Wait,
            "How long women wait",
            "A life table follows each birth until the next one or the interview, so women who are still waiting, "
                + "or will never go on, count too. It is the measure to quote."
        );
        var recentCurvesAsked = CurvesOf(Recent, subject: "survival of the last ten years");
        var recent = draft.Facts.IsRegister ? null : draft.Try(Recent, recentCurvesAsked);
        var allYears = draft.Ask(ByOrder, CurvesOf(ByOrder));
        var span = recent is null ? BirthSpan.AllYears : BirthSpan.Leading(draft.Facts);
        var (leading, leadingCurves) = span == BirthSpan.LastTenYears ? recent!.Value : allYears;
        draft.Headlines.Span = span;
        draft.Headlines.Wait = leading;
        draft.Headlines.Survival = leadingCurves;
        draft.Headlines.AllYears = allYears.First;
        ShowOrders(draft, span, leading, leadingCurves);
        Find(draft, span, leading.Rows.Overall("order"));

        draft.Begin(
            Place.OtherLifeTables,
            "Other life tables",
            "These tables follow other intervals than the first table of the report does."
        );
        draft.Conclude(id: "other-life-tables", $"The median depends on which intervals are followed.");
        if (span == BirthSpan.LastTenYears)
        {
            ShowAllYears(draft, allYears.First, allYears.Second, leading);
        }
        else if (recent is var (recentSummary, recentCurves))
        {
            ShowOrders(draft, BirthSpan.LastTenYears, recentSummary, recentCurves);
        }

        ShowAges(draft);
        ShowBiased(draft, allYears.Second);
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
        var plot = SpacingDisplays.Survival.Plot with { Reference = Half };
        var curves = tables.Select(
            (table, style) => plot.SeriesOf(table.Name, style, Drawable(table.Survival.Rows.Overall("order")))
        );
        return plot.Draw($"{caption}; a curve crosses the level line at its median", curves);
    }

    /// <summary>The sound part of a curve, with the first months, in which nobody has yet had a birth.</summary>
    private static Slice Drawable(Slice survival) =>
        survival.Where(row => row.Estimate is { Status: Status.Ok } or { Value: 1, N: >= Estimate.FewRecords });

    private static string WithCaveat(string caption) => $"{caption}; a curve stops where too few women remain";

    private static Grid Quartiles(Source summary) =>
        new Grid("Order").Add(
            summary.Rows,
            LifeTableMeasures.FirstQuartile,
            LifeTableMeasures.Median,
            LifeTableMeasures.ThirdQuartile,
            LifeTableMeasures.Quintum,
            TypicalWait
        );

    private static void ShowOrders(Draft draft, BirthSpan span, Source summary, Source curves)
    {
        var named = curves.Rows.Naming("order", order => $"Order {order}");
        var chart = CurvesBy("Share still without a next birth, by order", named, "order");
        string title = $"Months to the next birth, by order, for intervals begun {span.Words}";
        const string Selected =
            "Only women who bore children early and quickly reach the high orders by the interview.";
        string note = span == BirthSpan.LastTenYears ? $"{AboutColumns} {Selected}" : AboutColumns;
        draft.Show(new Exhibit(title, Quartiles(summary), [chart], [summary, curves]) { Note = note });
    }

    private static void ShowAllYears(Draft draft, Source summary, Source curves, Source recent)
    {
        var chart = MedianByOrder.Draw(
            "Median wait by order",
            MedianByOrder.SeriesOf("All years", style: 0, summary.Rows.Groups("order").Sound()),
            MedianByOrder.SeriesOf("Last ten years", style: 1, recent.Rows.Groups("order").Sound())
        );
        const string Title = "Months to the next birth, by order, over all the years of the histories";
        const string Note =
            "In a survey, the earlier births are those of women who were then young, so this table makes waits too "
            + "short and the share who go on too high. Its difference from the last ten years is not a trend. "
            + AboutColumns;
        draft.Show(new Exhibit(Title, Quartiles(summary), [chart], [summary, curves]) { Note = Note });
        if (summary.Rows.Overall("order").Quotable(LifeTableMeasures.Median) is { } median)
        {
            draft.Remark(
                id: "median-of-all-years",
                $"Over all the years of the histories, the median wait is {Prose.WithLimits(median)}.",
                summary
            );
        }
    }

    /// <summary>"3 years and 3 months".</summary>
    private static string InYears(double months)
    {
        var (years, rest) = Math.DivRem((int)Math.Round(months), 12);
        string inYears = Wording.Count(years, "year", "years");
        string inMonths = Wording.Count(rest, "month", "months");
        return (years, rest) switch
        {
            (0, _) => inMonths,
            (_, 0) => inYears,
            _ => $"{inYears} and {inMonths}",
        };
    }

    private static void Find(Draft draft, BirthSpan span, Slice overall)
    {
        string when = Prose.Capital(span.Words);
        var median = overall.Quotable(LifeTableMeasures.Median);
        var quintum = overall.Quotable(LifeTableMeasures.Quintum);
        if (median is not null)
        {
            string wait = InYears(median.Estimate.Value!.Value);
            draft.Conclude(id: "wait-in-years", $"The median wait is about {wait}.");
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
        draft.Show(
            new Exhibit(Title, new Grid("Age").Add(byAge.Rows, Leading), [chart], [byAge]) { Note = Terms.TypicalWait }
        );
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
        draft.Show(new Exhibit(Title, table, [chart], [summary, curves]) { Note = $"{Terms.Plans} {Terms.Order}" });
        if (summary.Rows.Overall("order").Quotable(LifeTableMeasures.Median) is { } median)
        {
            draft.Remark(
                id: "biased-median",
                $"A table of only each woman's latest two intervals gives a median of {Prose.WithLimits(median)}, "
                    + $"which is too long.",
                summary
            );
        }
    }
}
