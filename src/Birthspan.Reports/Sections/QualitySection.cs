namespace Birthspan.Reports;

/// <summary>Digit preference, displacement and imputation: section 3.2 of Srinivasan (1980).</summary>
internal static class QualitySection
{
    private const double NotableImputation = 0.1;
    private const double NotableHeap = 0.1;

    /// <summary>With fewer intervals, the standard error of the share of whole years is over two points.</summary>
    private const int FewestToRuleOutHeaping = 200;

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

    public static void Write(Draft draft)
    {
        draft.Begin(
            Place.Quality,
            "Can the dates be trusted?",
            "An interval is the difference of two dates, so it is only as good as they are. Dates are heaped if "
                + "mothers round them, so that too many intervals last a whole number of years. "
                + "These tables describe the sample, and are unweighted."
        );
        var heaping = ShowDigits(draft);
        bool isDisplaced = ShowDisplacement(draft);
        bool isMuchImputed = ShowImputation(draft);
        Conclude(draft, heaping, isDisplaced, isMuchImputed);
    }

    private static void Conclude(Draft draft, TestOutcome heaping, bool isDisplaced, bool isMuchImputed)
    {
        string opening = heaping switch
        {
            TestOutcome.Difference => "The dates are heaped",
            TestOutcome.NoClearDifference => "The dates are not heaped",
            _ => "The survey cannot tell whether dates are heaped",
        };
        var faults = new List<string>();
        if (isDisplaced)
        {
            faults.Add("some births seem displaced to another year");
        }

        if (isMuchImputed)
        {
            faults.Add("many dates were filled in");
        }

        string link = heaping == TestOutcome.NoClearDifference ? ", but " : "; also, ";
        string rest = faults.Count == 0 ? "" : link + Wording.List(faults);
        draft.Conclude(id: "quality-of-dates", $"{opening}{rest}.");
    }

    /// <summary>Shows the imputed dates, and says whether they are many.</summary>
    private static bool ShowImputation(Draft draft)
    {
        if (draft.Try(ImputedDates) is not { } dates)
        {
            return false;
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
        draft.Show(new Exhibit(Title, table, [chart], [dates, intervals]) { Note = $"{Terms.Imputed} {Terms.Plans}" });

        var overall = dates.Rows.Overall("birth-order");
        if (overall.At("event", "birth").Quotable(QualityMeasures.Share) is { } share)
        {
            var unions = overall.At("event", "union").Quotable(QualityMeasures.Share);
            string others = unions is null ? "" : $", and of {Prose.Value(unions)} of first unions";
            draft.Remark(
                id: "births-imputed",
                $"The survey filled in the month or year of {Prose.Value(share)} of children's births{others}.",
                dates
            );
        }

        bool ofBirths = CautionIfImputed(draft, overall.At("event", "birth"), "children's birth dates");
        bool ofUnions = CautionIfImputed(draft, overall.At("event", "union"), "dates of first union");
        return ofBirths || ofUnions;
    }

    private static string NameOfEvent(Key kind, Key birthOrder) =>
        kind.Code switch
        {
            "woman-birth" => "Woman's birth",
            "union" => "First union",
            _ when birthOrder == Key.All => "All births",
            _ => $"Birth {birthOrder.Code}",
        };

    private static bool CautionIfImputed(Draft draft, Slice rows, string dates)
    {
        if (rows.Quotable(QualityMeasures.Share) is not { Estimate.Value: > NotableImputation } share)
        {
            return false;
        }

        draft.Caution(
            id: "dates-imputed",
            $"{Prose.Value(share)} of {dates} were imputed by the survey, "
                + $"which blurs the intervals that begin or end with them."
        );
        return true;
    }

    /// <summary>Shows the preference for some months, and says whether whole years differ from chance.</summary>
    private static TestOutcome ShowDigits(Draft draft)
    {
        var digits = draft.Ask(Digits);
        var heaping = draft.Ask(Heaping);
        var remainders = heaping.Rows.At("plan", "closed");
        var wholeYears = remainders.At("remainder", "0").Of(QualityMeasures.Share);
        var table = new Grid("Intervals")
            .Add("Whole years", wholeYears, _ => LengthSection.PlanName(new Key("closed")))
            .Add(digits.Rows.Naming("plan", LengthSection.PlanName), [.. QualityEntry.Quotients]);
        var plot = QualityDisplays.Heaping.Plot with { ValueTitle = "Closed intervals (%)" };
        var chart = plot.Draw("Heaping of closed intervals; the level line is an even share", remainders);
        const string Title = "How unevenly lengths fall on the months of a year (Q1) and of half a year (Q2)";
        const string Note =
            "Q runs from 0, if all months are equally common, to 1. Heaping on whole years raises it, "
            + $"but so does any peak in the lengths; the plot shows which months are favoured. {Terms.Plans}";
        draft.Show(new Exhibit(Title, table, [chart], [digits, heaping]) { Note = Note });
        if (wholeYears.Quotable(QualityMeasures.Share) is not { } share)
        {
            return TestOutcome.Untested;
        }

        draft.Remark(
            id: "whole-years",
            $"Of the intervals between births, {Prose.Value(share)} last a whole number of years, "
                + $"against 8.3% by chance; over {Wording.Percent(NotableHeap)} would be a sign of heaping.",
            heaping
        );
        if (share.Estimate.Value <= NotableHeap)
        {
            return share.Estimate.N >= FewestToRuleOutHeaping ? TestOutcome.NoClearDifference : TestOutcome.Untested;
        }

        double? Quotient(Measure measure) => digits.Rows.At("plan", "closed").Of(measure).Single().Estimate.Value;

        bool isBeyondChance = Quotient(QualityMeasures.Q1) > 2 * Quotient(QualityMeasures.Q1ByChance);
        if (!isBeyondChance)
        {
            return TestOutcome.Untested;
        }

        draft.Caution(
            id: "dates-heaped",
            $"Dates are heaped: {Prose.Value(share)} of closed intervals are a whole number of years, "
                + $"against 8.3% by chance. Shares cut at 24 or 36 months are the most affected."
        );
        return TestOutcome.Difference;
    }

    /// <summary>Shows the births of each year, and says whether some seem to be dated to the wrong one.</summary>
    private static bool ShowDisplacement(Draft draft)
    {
        if (draft.Try(Years with { TakesEveryOrder = true }) is not { } years)
        {
            return false;
        }

        var latest = years.Rows.KeysOf("year").TakeLast(YearsShown).ToHashSet();
        var rows = years.Rows.Where(row => latest.Contains(years.Rows.KeyOf(row, "year")));
        var table = new Grid("Year").Add(rows, QualityMeasures.YearRatio);
        var chart = QualityDisplays.Displacement.Chart("Births by calendar year; the last is incomplete", years.Rows);
        const string Title = "Births in each of the latest calendar years, against the mean of the years beside it";
        const string Note =
            "Mothers round dates to favourite years, and interviewers move births back to skip the questions on young "
            + "children. Such births are displaced, and give a ratio far from 1. Here n is the year's births.";
        draft.Show(new Exhibit(Title, table, [chart], [years]) { Note = Note, ShowsDisplacement = true });
        var warnings = years.Table.Notes.Where(note => note.Id == CalendarNotes.Displaced).ToList();
        warnings.ForEach(draft.Caution);
        return warnings.Count > 0;
    }
}
