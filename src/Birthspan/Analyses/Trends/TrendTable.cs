namespace Birthspan;

/// <summary>Makes one table of trends: each period's figures, or the change from the first to the last.</summary>
internal sealed class TrendTable(Analysis analysis, TrendOptions options, bool isChange)
{
    private const int YoungestMother = 10;

    private const int BeganEarlier = 1;
    private const int BeganLater = 2;
    private const int InMiddlePeriod = 3;
    private const int OverAgeCeiling = 4;
    private static readonly string[] Reasons =
    [
        "began-earlier",
        "began-later",
        "in-a-middle-period",
        "over-age-ceiling",
    ];

    public ResultTable Make()
    {
        TrendCoverage.CheckLimits(options);
        var scope = new Scope(analysis, UnitOfAnalysis.Spell);
        var groupings = OtherGroupings.Except(scope, "period").ToList();
        var tabulation = new Tabulation(scope, groupings.Count > 0 ? groupings : [scope.GroupingOf("order")])
        {
            LeadingKeys = isChange ? [new KeyColumn("periods")] : [],
            OwnKeys = [new KeyColumn(isChange ? "measure" : "period")],
        };

        var coverage = new TrendCoverage(analysis.Histories, options);
        var periods = coverage.Periods;
        var spells = new Selector(scope, options.Selection).Spells(ScreenOf(coverage));

        string compared = $"{periods.KeyOf(0)} to {periods.KeyOf(periods.Last)}";
        Key[] leading = isChange ? [new Key(compared)] : [];
        tabulation.AddAlike(spells, () => new PeriodTables(periods, isChange), leading);

        scope.Warn(WarningOfAges(coverage));
        CalendarWarnings.OfPeriods(scope, periods.HasEdgeAt);
        if (coverage.Fieldwork.IsSpread)
        {
            scope.Warn(
                "periods-of-different-women",
                $"The file's histories end between {coverage.Fieldwork.First} and {coverage.Fieldwork.Last}, and each "
                    + $"woman counts until her own end. Periods draw on different rounds or cohorts, so a difference "
                    + $"in how those were sampled looks like a trend."
            );
            scope.Warn(
                "trend-of-some-years",
                $"The trend does not use each woman's whole time under observation, but only the intervals begun from "
                    + $"{periods.FirstYear} to {periods.Start(periods.Count).Year - 1}. Choose other years with "
                    + $"{Mention.Option("periods")}, {Mention.Option("years")} and {Mention.Option("last-year")}."
            );
        }

        if (TimeLived.Selects(scope))
        {
            scope.Warn(
                "trend-of-one-age",
                $"Women of one age or duration at interview were younger in each earlier period, "
                    + $"so their periods are not comparable. Use age-at-start."
            );
        }

        string subject = isChange
            ? $"Change in the wait to the next birth from {compared}"
            : "Wait to the next birth by the period in which it began";
        return tabulation.Table(
            command: "trends",
            name: isChange ? "change" : "periods",
            title: $"{subject}, women then under {coverage.Ceiling}",
            [.. Methods(coverage), SharedMethods.TwinsAreOneDelivery, .. options.Selection.Methods()]
        );
    }

    private static Message WarningOfAges(TrendCoverage coverage)
    {
        int[] truncated = coverage.TruncatedPeriods();
        if (truncated.Length == 0 && coverage.Ceiling < coverage.CoveredInAll)
        {
            return new Message(
                "trend-of-young-women",
                $"The trend is that of women under {coverage.Ceiling} at the start of the interval. "
                    + $"Every period has women up to {Mention.Option("under-age", $"{coverage.CoveredInAll}")}."
            );
        }

        if (truncated.Length == 0)
        {
            return new Message(
                "trend-of-young-women",
                $"The trend is that of women under {coverage.Ceiling} at the start of the interval: "
                    + $"the survey cannot see older women in {coverage.Periods.Start(coverage.Narrowest).Year}."
            );
        }

        string AgesIn(int period) =>
            coverage.CoveredIn(period) > YoungestMother ? $"under {coverage.CoveredIn(period)}" : "no mothers";

        var names = truncated.Select(period => $"{coverage.Periods.KeyOf(period)} ({AgesIn(period)})");
        return new Message(
            "periods-truncated",
            $"The survey covers only younger women in {Wording.List(names)}, so waits there look too short and "
                + $"progression too high. Leave out {Mention.Option("under-age")} to compare like with like."
        );
    }

    private Screen<Spell> ScreenOf(TrendCoverage coverage)
    {
        var periods = coverage.Periods;
        var first = periods.Start(0);
        int VerdictOf(int month) =>
            isChange && periods.Of(first + month) is var period && period > 0 && period < periods.Last
                ? InMiddlePeriod
                : Screen.Passes;

        int[] ofMonth = [BeganEarlier, .. Enumerable.Range(0, periods.Months).Select(VerdictOf), BeganLater];
        return new Screen<Spell>(Reasons, (some, verdicts) =>
            Judge(some, verdicts, ofMonth, before: first - 1, ceiling: 12 * coverage.Ceiling)
        );
    }

    /// <param name="spells">Some spells.</param>
    /// <param name="verdicts">Takes the first reason that applies to each.</param>
    /// <param name="ofMonth">The verdict on each month of start. Its ends stand for all earlier and later ones.</param>
    /// <param name="before">The first of those months.</param>
    /// <param name="ceiling">The age in months under which a spell must begin.</param>
    private void Judge(ReadOnlySpan<Spell> spells, Span<int> verdicts, int[] ofMonth, CenturyMonth before, int ceiling)
    {
        var births = analysis.Histories.WomanBirth;
        for (int at = 0; at < spells.Length; at++)
        {
            var start = spells[at].Start;
            int verdict = ofMonth[Unbranched.Min(Unbranched.Max(0, start - before), ofMonth.Length - 1)];
            bool isTooOld = start - births[spells[at].Woman] >= ceiling;
            verdicts[at] = verdict + Screen.If((verdict == Screen.Passes) & isTooOld, OverAgeCeiling);
        }
    }

    private IEnumerable<Message> Methods(TrendCoverage coverage)
    {
        Phrase taken =
            $"Intervals are grouped by the calendar years in which they began, "
            + $"and only those begun under age {coverage.Ceiling} are taken";
        if (coverage.TruncatedPeriods().Length == 0)
        {
            taken = $"{taken}, so that the survey's age limit truncates no period more than another";
        }

        yield return new Message("trend-periods", $"{taken}.");
        yield return new Message(
            "trend-life-tables",
            $"Each period has an actuarial life table, with open intervals censored."
        );
        yield return new Message(
            "trend-measures",
            $"The median counts women who never go on; the ratio is the share with a next birth within 60 months, "
                + $"and median-within is the median of those births, which tells spacing from stopping "
                + $"(after Rodríguez and Hobcraft 1980).",
            Works.RodriguezAndHobcraft1980
        );
        if (isChange)
        {
            yield return new Message(
                "trend-difference",
                $"A difference is the last period less the first, "
                    + $"and is tested against 0 with the covariance of the two."
            );
            yield return new Message(
                "medians-linearised",
                $"Medians are linearised through the slope of their curves."
            );
        }
        else
        {
            yield return new Message(
                "median-limits",
                $"The confidence intervals of medians follow Woodruff (1952).",
                Works.Woodruff1952
            );
        }
    }
}
