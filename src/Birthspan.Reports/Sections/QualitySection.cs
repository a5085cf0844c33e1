namespace Birthspan.Reports;

/// <summary>Imputation, digit preference and eligibility: section 3.2 of Srinivasan (1980).</summary>
internal static class QualitySection
{
    private const double NotableImputation = 0.1;
    private const double NotableHeap = 0.1;

    /// <summary>The twenty years of the trends, and the years beside them.</summary>
    private const int YearsShown = 23;

    private static readonly Question Digits = new("digit preference", new Request("quality"));
    private static readonly Question ImputedDates = Digits.Table("imputation", subject: "imputed dates");
    private static readonly Question ImputedIntervals = Digits.Table("imputed-intervals", subject: "imputed intervals");
    private static readonly Question Years = Digits.Table("displacement", subject: "births by year");
    private static readonly Question Heaping = new(
        "heaping",
        Digits.Request.WithTable("heaping").With("plan", "closed")
    );
    private static readonly Request Exclusions = Digits.Request.WithTable("exclusions").With("plan", "closed,open");

    public static void Write(Draft draft)
    {
        draft.Begin(
            "The quality of the dates",
            "An interval is the difference of two dates, so it is only as good as they are. "
                + "These tables describe the sample, and are unweighted."
        );
        ShowImputation(draft);
        ShowDigits(draft);
        ShowDisplacement(draft);
        ShowEligibility(draft);
    }

    private static void ShowImputation(Draft draft)
    {
        if (draft.Try(ImputedDates) is not { } dates)
        {
            return;
        }

        string Event(ResultRow row) =>
            NameOfEvent(dates.Rows.KeyOf(row, "event"), dates.Rows.KeyOf(row, "birth-order"));

        var intervals = draft.Ask(ImputedIntervals);
        var imputed = new JournalColumn("Imputed", QualityMeasures.Count);
        var table = new Grid("Date or interval")
            .Add(imputed, dates.Rows.Of(QualityMeasures.Count), Event)
            .Add(QualityMeasures.Share, dates.Rows.Of(QualityMeasures.Share), Event)
            .Add(
                intervals.Rows.Overall("order").Naming("plan", plan => $"{LengthSection.PlanName(plan)} intervals"),
                imputed,
                QualityMeasures.Share
            );
        var plot = QualityDisplays.Imputation.Plot;
        var chart = plot.Draw(
            "Share of dates that were imputed",
            Series.Of(name: "", style: 0, plot.Layers[0], dates.Rows, Event)
        );
        const string Title = "Dates that the survey imputed, and intervals with such a date at either end";
        draft.Show(new Exhibit(Title, table, [chart], [dates, intervals]));

        var overall = dates.Rows.Overall("birth-order");
        CautionIfImputed(draft, overall.At("event", "birth"), "children's birth dates");
        CautionIfImputed(draft, overall.At("event", "union"), "dates of first union");
    }

    private static string NameOfEvent(Key kind, Key birthOrder) =>
        kind.Code switch
        {
            "woman-birth" => "Woman's birth",
            "union" => "First union",
            _ when birthOrder == Key.All => "All births",
            _ => $"Birth {birthOrder.Code}",
        };

    private static void CautionIfImputed(Draft draft, Slice rows, string dates)
    {
        if (rows.Quotable(QualityMeasures.Share) is { Estimate.Value: > NotableImputation } share)
        {
            draft.Caution(
                id: "dates-imputed",
                $"{Prose.Value(share)} of {dates} were imputed by the survey, "
                    + $"which blurs the intervals that begin or end with them."
            );
        }
    }

    private static void ShowDigits(Draft draft)
    {
        var digits = draft.Ask(Digits);
        var heaping = draft.Ask(Heaping);
        var table = new Grid("Intervals").Add(
            digits.Rows.Naming("plan", LengthSection.PlanName),
            [.. QualityEntry.Quotients]
        );
        var remainders = heaping.Rows.At("plan", "closed");
        var plot = QualityDisplays.Heaping.Plot with { ValueTitle = "Closed intervals (%)" };
        var chart = plot.Draw("Heaping of closed intervals; the dashed line is an even share", remainders);
        const string Title = "How unevenly lengths fall on the months of a year (Q1) and of half a year (Q2)";
        const string Note =
            "Q runs from 0, if all months are equally common, to 1. Heaping on whole years raises it, "
            + "but so does any peak in the lengths; the plot shows which months are favoured.";
        draft.Show(new Exhibit(Title, table, [chart], [digits, heaping]) { Note = Note });

        double? Quotient(Measure measure) => digits.Rows.At("plan", "closed").Of(measure).Single().Estimate.Value;

        var wholeYears = remainders.At("remainder", "0").Quotable(QualityMeasures.Share);
        bool isBeyondChance = Quotient(QualityMeasures.Q1) > 2 * Quotient(QualityMeasures.Q1ByChance);
        if (wholeYears is { Estimate.Value: > NotableHeap } && isBeyondChance)
        {
            draft.Caution(
                id: "dates-heaped",
                $"Dates are heaped: {Prose.Value(wholeYears)} of closed intervals are a whole number of years, "
                    + $"against 8.3% by chance. Shares cut at 24 or 36 months are the most affected."
            );
        }
    }

    private static void ShowDisplacement(Draft draft)
    {
        if (draft.Try(Years with { TakesEveryOrder = true }) is not { } years)
        {
            return;
        }

        var latest = years.Rows.KeysOf("year").TakeLast(YearsShown).ToHashSet();
        var rows = years.Rows.Where(row => latest.Contains(years.Rows.KeyOf(row, "year")));
        var table = new Grid("Year").Add(rows, QualityMeasures.YearRatio);
        var chart = QualityDisplays.Displacement.Chart("Births by calendar year; the last is incomplete", years.Rows);
        const string Title = "Births in each of the latest calendar years, against the mean of the years beside it";
        const string Note =
            "Mothers round dates to favourite years, and interviewers move births back to skip the questions on young "
            + "children. Either gives a ratio far from 1. Here n is the year's births.";
        draft.Show(new Exhibit(Title, table, [chart], [years]) { Note = Note });
        foreach (var note in years.Table.Notes.Where(note => note.Id == CalendarNotes.Displaced))
        {
            draft.Caution(note);
        }
    }

    private static void ShowEligibility(Draft draft)
    {
        var request = draft.Facts.HasIntervalsFromUnion ? Exclusions.With("from-union") : Exclusions;
        var first = draft.Try(new Question("eligibility rule I", request.With("rules", "srinivasan-1")));
        var second = draft.Try(new Question("eligibility rule II", request.With("rules", "srinivasan-2")));
        if (first is null || second is null)
        {
            return;
        }

        // Both tables have the same rows. A reason that neither rule used is not shown.
        var pairs = CountsOf(first).Zip(CountsOf(second));
        var used = pairs.Where(pair => pair.First.Estimate.Value + pair.Second.Estimate.Value > 0).ToList();
        var outcomes = new Call(request).Table.Statistics;
        Func<ResultRow, string>[] labels =
        [
            first.Rows.Naming("plan", LengthSection.PlanName).Label("plan"),
            row => outcomes.First(row.Is).Label,
        ];
        var table = new Grid("Intervals", "Outcome")
            .Add("Rule I", used.Select(pair => pair.First), labels)
            .Add("Rule II", used.Select(pair => pair.Second), labels);
        const string Title = "Intervals that Srinivasan's eligibility rules would keep";
        const string Note =
            "The rules keep women who were exposed throughout. "
            + "The rest of this report does not apply them, unless it says so.";
        draft.Show(new Exhibit(Title, table, Charts: [], [first, second]) { Note = Note });
    }

    /// <summary>Each plan's counts over all orders, as plain numbers with no n of their own.</summary>
    private static Slice CountsOf(Source exclusions) =>
        exclusions
            .Rows.Groups("plan")
            .Overall("order")
            .Changed(row => row with { Estimate = Estimate.Exact(row.Estimate.Value!.Value) });
}
