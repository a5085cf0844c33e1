namespace Birthspan;

/// <summary>Makes one table of period progression: the ratios, or their total, in one window or in several.</summary>
internal sealed class PeriodRatioTable(Analysis analysis, ProgressionOptions options, bool isTotal)
{
    /// <summary>Repeated windows go about twenty years back.</summary>
    private const int MonthsOfWindows = 240;

    private readonly BirthHistories histories = analysis.Histories;
    private readonly int monthsBefore = options.MonthsBefore;
    private readonly int horizon = options.PeriodMonths;

    /// <summary>Whether a group named <c>period</c> asks for the table in earlier windows too.</summary>
    private readonly bool isRepeated = analysis.By.Any(typed =>
        typed.Trim().Equals("period", StringComparison.OrdinalIgnoreCase)
    );

    private int Windows => isRepeated ? Math.Max(2, MonthsOfWindows / monthsBefore) : 1;

    private string Span =>
        isRepeated ? $"windows of {Wording.Count(monthsBefore)} months" : $"the {Wording.Count(monthsBefore)} months";

    private string Horizon =>
        horizon % 12 == 0 ? Wording.Count(horizon / 12, "year", "years") : Wording.Count(horizon, "month", "months");

    public ResultTable Make()
    {
        SurvivalCurve.CheckMonths(horizon);
        var latest = new ObservationWindow(histories, monthsBefore);
        var scope = new Scope(
            analysis,
            isTotal ? UnitOfAnalysis.Woman : UnitOfAnalysis.Spell,
            RecordShape.SpellsByChild
        );
        var parities = new Parities(scope.Orders);
        RefusePoolingOfOrderZero(parities);

        string[] ownVariables = isTotal ? ["period"] : ["period", "order"];
        var tabulation = new Tabulation(scope, OtherGroupings.Except(scope, ownVariables))
        {
            LeadingKeys = isRepeated ? [new KeyColumn("period")] : [],
            OwnKeys = isTotal ? [] : [new KeyColumn("order")],
        };

        for (int back = 0; back < Windows; back++)
        {
            var window = back == 0 ? latest : new ObservationWindow(histories, monthsBefore, spansBack: back);
            AddWindow(scope, tabulation, window, parities, isShared: back == 0 && tabulation.CanShare);
        }

        WarnOfSample(scope);
        CalendarWarnings.OfWindows(scope, monthsBefore, Windows);
        if (isTotal)
        {
            WarnOfTotals(scope, tabulation.Rows);
        }
        else
        {
            WarnOfRatios(scope, tabulation.Rows);
        }

        string subject = isTotal
            ? "Total fertility from period parity progression"
            : "Period parity progression ratios";
        return tabulation.Table(
            Progression.Command,
            name: isTotal ? "summary" : "ratios",
            title: $"{subject} in {Span} before the interview, counting a next birth within {Horizon}",
            Methods()
        );
    }

    /// <summary>The ratios, the total and the first of several windows all count the latest window alike.</summary>
    private void AddWindow(
        Scope scope,
        Tabulation tabulation,
        ObservationWindow window,
        Parities parities,
        bool isShared
    )
    {
        string reason = isRepeated ? $"not-at-risk-{window.Key}" : "not-at-risk-in-window";
        Key[] leading = isRepeated ? [window.Key] : [];
        var atRisk = new PeriodProgression.AtRisk(window, horizon);
        var estimator = new PeriodProgression(histories, window, parities, horizon, countsAges: isTotal || isShared)
        {
            IsTotal = isTotal,
        };
        if (!isShared)
        {
            tabulation.Add(ParitySpells.Take(scope, atRisk, reason), estimator, leading);
            return;
        }

        var recipe = (nameof(PeriodProgression), monthsBefore, horizon, scope.Orders.Typed);
        int spells = tabulation.AddShared(recipe, ParitySpells.Passing(histories, atRisk), estimator, leading);
        ParitySpells.EnterOthers(scope, reason, spells);
    }

    private static void RefusePoolingOfOrderZero(Parities parities)
    {
        if (parities.Of(0) == 0 && parities.Of(1) == 0)
        {
            throw new UsageException(
                id: "order-0-pooled",
                place: Mention.Option("orders"),
                cause: $"order 0 runs from the woman's own birth, so it cannot be pooled with later orders",
                remedy: $"Name it alone, like {Mention.Option("orders", "0,1-2,3+")}."
            );
        }
    }

    private static void WarnOfRatios(Scope scope, List<ResultRow> rows)
    {
        if (rows.Any(row => row.Estimate is { Status: Status.Few, N: >= Estimate.FewRecords }))
        {
            scope.Warn(
                "durations-unobserved",
                $"Where a ratio is flagged though its n is 25 or more, it has few clusters or uneven weights, "
                    + $"or few women or none were at risk at some durations, so that one birth can decide it. "
                    + $"Try a longer window, or fewer groups."
            );
        }
    }

    private void WarnOfSample(Scope scope)
    {
        if (isRepeated)
        {
            int ageLimit = histories.Source.OldestAge + 1;
            int oldestInEarliest = ageLimit - ((Windows - 1) * monthsBefore / 12);
            scope.Warn(
                "early-windows-are-young",
                $"A window y years back has no women who were then over {ageLimit} − y: "
                    + $"none over {oldestInEarliest} in the earliest. Younger women progress more often, "
                    + $"so early ratios are too high, though that of order 0 misses late first births. "
                    + $"{Mention.Command("trends")} compares periods at the same ages."
            );
        }

        if (isRepeated && isTotal)
        {
            scope.Warn(
                "totals-are-no-trend",
                $"Total fertility compounds that bias, and can be several children too high in every window but the "
                    + $"latest. Do not read these totals as a trend."
            );
        }

        if (histories.Source.IsEverMarried)
        {
            scope.Warn(
                "no-period-ratio-of-order-0",
                $"The sample has no single women, so there is no period ratio of order 0, "
                    + $"and no total of the period ratios."
            );
        }

        if (TimeLived.Selects(scope))
        {
            scope.Warn(
                "period-ratios-of-one-age",
                $"Women of one age or duration at interview live through only part of each life table in the window, "
                    + $"so their ratios are not those of any whole life. "
                    + $"Compare ages with {Mention.Option("method", "paired-cohort")}."
            );
        }
    }

    private void WarnOfTotals(Scope scope, List<ResultRow> rows)
    {
        if (!histories.Source.IsEverMarried && rows.Any(row => row.Estimate.Status == Status.NotIdentified))
        {
            scope.Warn(
                "total-needs-every-order",
                $"Total fertility needs women at every order, and in every five years of age from 15 to 39; "
                    + $"it is not given where there are none."
            );
        }

        if (rows.Any(row => row.Estimate.Status == Status.OutOfRange))
        {
            scope.Warn(
                "total-unbounded",
                $"Where every woman with five or more children progresses, total fertility has no bound, "
                    + $"and is not given."
            );
        }
    }

    private IEnumerable<Message> Methods()
    {
        yield return new Message(
            "period-ratio",
            $"Each ratio is the share who would have another child within {Horizon}, or a first by age 40, "
                + $"at the monthly hazards seen in {Span} before the interview (Feeney and Yu 1987).",
            Works.FeeneyAndYu1987
        );
        yield return new Message("empty-durations", $"A duration at which nobody was at risk adds no births.");
        yield return Progression.OrderCountsChildren;
        if (isTotal)
        {
            yield return new Message(
                "period-total-fertility",
                $"Total fertility is the mean number of children that these ratios give, "
                    + $"with one ratio for all orders from 5."
            );
        }
    }
}
