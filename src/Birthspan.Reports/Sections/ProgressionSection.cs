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
            Place.Progression,
            "How many go on to another child",
            "A parity progression ratio is the share of women with a given number of children who have one more. "
                + "One set of ratios shows what would happen if the rates of the last five years went on. "
                + "The other shows what women now aged 40 or more have done, however long it took."
        );
        if (draft.Try(Period) is { } period)
        {
            ShowPeriodAndCohort(draft, period);
            Find(draft, period);
            draft.Begin(
                Place.OtherProgression,
                "Other measures of going on",
                "These are three more ways to estimate the share of women who go on to another child. "
                    + "Each has a bias, which its notes describe."
            );
            ShowEarlierPeriods(draft);
            draft.LetSharedGo();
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
        string note = "The ratios of the last five years count a next birth within ten years, or a first by age 40.";
        if (total is not null)
        {
            note += $" They imply {Prose.WithLimits(total)} births per woman.";
        }

        Source?[] sources = [period, cohort, implied];
        const string Title = "Share of women who go on to another child, by the number that they have";
        var chart = plot.Draw("Share who go on to another child", lines);
        draft.Show(new Exhibit(Title, table, [chart], [.. sources.OfType<Source>()]) { Note = note });
    }

    private static void Find(Draft draft, Source period)
    {
        var ratios = period.Rows;
        var toSecond = ratios.At("order", "1").Quotable(ProgressionMeasures.Ratio);
        var toThird = ratios.At("order", "2").Quotable(ProgressionMeasures.Ratio);
        if (toSecond is not null && toThird is not null)
        {
            string many = HowMany(toThird.Estimate.Value!.Value);
            draft.Conclude(id: "going-on-to-a-third", $"{many} mothers of two go on to a third child.");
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

    private static string HowMany(double share) =>
        share switch
        {
            < 0.45 => "Fewer than half of",
            <= 0.55 => "About half of",
            _ => "Most",
        };

    private static void ShowEarlierPeriods(Draft draft)
    {
        if (draft.Try(Windows) is not { } windows)
        {
            return;
        }

        var ratios = windows.Rows.Groups("order");
        var named = ratios.Naming("period", window => $"Months {window}");
        var table = new Grid("Children").AddAcross(named, "period", ratios.KeysOf("period"));
        var chart = FertilityDisplays.Ratios.Chart(
            "Share who go on, in each span of months; earlier ones hold only younger women",
            named
        );
        const string Title =
            "Share of women who go on to another child within ten years, or to a first by age 40, "
            + "at the rates of successive spans of months before the interview";
        draft.Show(new Exhibit(Title, table, [chart], [windows]));

        var toThird = ratios.At("order", "2").Of(ProgressionMeasures.Ratio).Sound();
        if (toThird.ToArray() is [var latest, .., var earliest])
        {
            var months = toThird.Label("period");
            draft.Remark(
                id: "progression-in-windows",
                $"The share of mothers of two who go on is {Prose.Value(latest)} at the rates of months "
                    + $"{months(latest)} before the interview, and {Prose.Value(earliest)} at those of months "
                    + $"{months(earliest)}, when the women were younger.",
                windows
            );
        }
    }

    private static void ShowPairedCohorts(Draft draft)
    {
        if (draft.Try(Paired) is not { } cohorts)
        {
            return;
        }

        var ratios = cohorts.Rows.Of(ProgressionMeasures.Ratio).Naming("order", order => $"Order {order.Code}");
        Key[] orders = [.. ratios.Groups("order").KeysOf("order").Take(MostOrdersOfCohorts)];
        var table = new Grid("Age at interview").AddAcross(ratios, "order", orders);
        var plot = FertilityDisplays.PairedCohorts.Plot;
        var chart = plot.Draw("Progression within five years in each cohort", ratios.Sound(), "order", orders);
        const string Title =
            "Share who go on within five years, by age, adjusted for unfinished histories (Brass and Juárez)";
        const string Note =
            "Younger women have had less time, so each age group is compared with the next older one as it was "
            + $"five years before. {Terms.Order}";
        draft.Show(new Exhibit(Title, table, [chart], [cohorts]) { Note = Note });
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
        const string Title = "Share who go on, read from the mean open interval of women in their first union";
        const string Note =
            "Srinivasan's figure is the share who will go on among women now at the order. "
            + "Those who stop pile up there, so it is below the progression ratio. "
            + $"{Terms.Open} {Terms.OrderFromUnion} {Terms.LooserRule}";
        draft.Show(new Exhibit(Title, table, [chart], [open]) { Note = Note });
    }
}
