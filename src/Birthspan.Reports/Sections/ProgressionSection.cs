namespace Birthspan.Reports;

/// <summary>How many women go on to another child, by four methods.</summary>
internal static class ProgressionSection
{
    private const int MostOrdersOfCohorts = 4;
    private const string Recent = "Last five years";
    private const string Older = "Women of 40 or more";

    private static readonly Request Ratios = new("progression");

    private static readonly Question Period = new("parity progression", Ratios);
    private static readonly Question Cohort = new("cohort progression", Ratios.With("method", "cohort"));
    private static readonly Question Implied = Period.Table("summary", subject: "implied total fertility");
    private static readonly Question Windows = new("progression", Ratios.With("by", "period")) { Variable = "period" };
    private static readonly Question Paired = new("paired cohorts", Ratios.With("method", "paired-cohort"));
    private static readonly Question Open = new(
        "progression from open intervals",
        Ratios.With("method", "open-interval").With("rules", "srinivasan-1").With("from-union")
    );

    public static void Write(Draft draft)
    {
        draft.Begin(
            "How many go on to another child",
            "A parity progression ratio is the share of women with a given number of children who have one more. "
                + "Period ratios follow the rates of the last five years, and count a next birth within ten years, or "
                + "a first by age 40. Cohort ratios are what women now aged 40 or more have done, however long it took."
        );
        if (draft.Try(Period) is { } period)
        {
            ShowPeriodAndCohort(draft, period);
            Find(draft, period);
            ShowEarlierPeriods(draft);
            ShowPairedCohorts(draft);
            ShowOpenIntervals(draft);
        }
    }

    private static void ShowPeriodAndCohort(Draft draft, Source period)
    {
        var cohort = draft.Try(Cohort);
        var implied = draft.Try(Implied);
        var plot = FertilityDisplays.Ratios.Plot;
        var table = new Grid("Children").Add(
            period.Rows.Groups("order"),
            new JournalColumn(Recent, ProgressionMeasures.Ratio)
        );
        List<Series> lines = [plot.SeriesOf(Recent, style: 0, period.Rows.Groups("order"))];
        if (cohort is not null)
        {
            table.Add(cohort.Rows.Groups("order"), new JournalColumn(Older, ProgressionMeasures.Ratio));
            lines.Add(plot.SeriesOf(Older, style: 1, cohort.Rows.Groups("order")));
        }

        var total = implied?.Rows.Quotable(ProgressionMeasures.TotalFertility);
        string note = "The period ratios count a next birth within ten years, or a first by age 40.";
        if (total is not null)
        {
            note += $" They imply {Prose.WithLimits(total)} births per woman.";
        }

        Source?[] sources = [period, cohort, implied];
        const string Title = "Share of women who go on to another child, by the number that they have";
        var chart = plot.Draw("Parity progression ratios", lines);
        draft.Show(new Exhibit(Title, table, [chart], [.. sources.OfType<Source>()]) { Note = note });
    }

    private static void Find(Draft draft, Source period)
    {
        var ratios = period.Rows;
        var toSecond = ratios.At("order", "1").Quotable(ProgressionMeasures.Ratio);
        var toThird = ratios.At("order", "2").Quotable(ProgressionMeasures.Ratio);
        if (toSecond is not null && toThird is not null)
        {
            draft.Find(
                Topic.Fertility,
                id: "period-progression",
                $"At the rates of the last five years, {Prose.WithLimits(toSecond)} of mothers of one child go on "
                    + $"to a second within ten years, and {Prose.WithLimits(toThird)} of mothers of two to a third.",
                period
            );
        }
        else
        {
            draft.PassOver("parity progression");
        }
    }

    private static void ShowEarlierPeriods(Draft draft)
    {
        if (draft.Try(Windows) is not { } windows)
        {
            return;
        }

        var ratios = windows.Rows.Groups("order");
        var table = new Grid("Children").AddAcross(ratios, "period", ratios.KeysOf("period"));
        var chart = FertilityDisplays.Ratios.Chart(
            "Parity progression in each window; earlier ones hold only younger women",
            ratios.Naming("period", window => $"Months {window}")
        );
        const string Title =
            "Share of women who go on to another child within ten years, or to a first by age 40, "
            + "at the rates of successive spans of months before the interview";
        draft.Show(new Exhibit(Title, table, [chart], [windows]));
    }

    private static void ShowPairedCohorts(Draft draft)
    {
        if (draft.Try(Paired) is not { } cohorts)
        {
            return;
        }

        var ratios = cohorts.Rows.Of(ProgressionMeasures.Ratio).Naming("order", order => $"Order {order.Code}");
        Key[] orders = [.. ratios.Groups("order").KeysOf("order").Take(MostOrdersOfCohorts)];
        var table = new Grid("Age").AddAcross(ratios, "order", orders);
        var plot = FertilityDisplays.PairedCohorts.Plot;
        var chart = plot.Draw("Progression within five years in each cohort", ratios.Sound(), "order", orders);
        const string Title =
            "Share who go on within five years, by age at interview, adjusted for truncation (Brass and Juárez)";
        draft.Show(new Exhibit(Title, table, [chart], [cohorts]));
    }

    private static void ShowOpenIntervals(Draft draft)
    {
        if (draft.Try(Open) is not { } open)
        {
            return;
        }

        var display = FertilityDisplays.FromOpenIntervals;
        var rows = open.Rows.Groups("order");
        var table = new Grid("Order").Add(rows, [.. display.Plot.Layers.Select(layer => layer.Measure)]);
        var chart = display.Chart("Progression from open intervals", rows);
        const string Title =
            "Progression read from the mean open interval, among the women whom eligibility rule I keeps";
        const string Note =
            "Srinivasan's figure is the share who will go on among women now at the order. "
            + "Those who stop pile up there, so it is below the progression ratio.";
        draft.Show(new Exhibit(Title, table, [chart], [open]) { Note = Note });
    }
}
