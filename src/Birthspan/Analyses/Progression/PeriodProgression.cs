using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>Period parity progression ratios (Feeney and Yu 1987): life tables of the months that women live within a window.</summary>
/// <remarks>Each group of orders has three runs of cells, by duration: entries to the window, births, and other exits.
/// For the total, the last cells note the ages that were lived in the window.</remarks>
internal sealed class PeriodProgression(
    BirthHistories histories,
    ObservationWindow window,
    Parities parities,
    bool isTotal
) : Estimator<Spell>
{
    private const int AgeGroupsTo40 = 5;
    private const int MonthsToFirstBirth = 480;
    private const int MonthsToNextBirth = 120;
    private const int MonthsOfWindows = 240;

    /// <summary>A life table may lack this many of the months in which most births come.</summary>
    private const int MostUnobserved = 12;

    /// <summary>A risk set is entries less exits, so one that is empty on paper keeps this share of the entries at most.</summary>
    private const double Rounding = 1e-11;

    public override int Cells => FirstAge + (isTotal ? AgeGroupsTo40 : 0);

    private int FirstAge => FirstCell(parities.Keys.Length);

    public static ResultTable Table(Analysis analysis, int monthsBefore, bool isTotal)
    {
        var histories = analysis.Histories;
        var latest = new ObservationWindow(histories, monthsBefore);
        var scope = new Scope(analysis, isTotal ? UnitOfAnalysis.Woman : UnitOfAnalysis.Spell);
        var parities = new Parities(scope.Orders);
        if (parities.Of(0) == 0 && parities.Of(1) == 0)
        {
            throw new UsageException(
                "--orders",
                "order 0 runs from the woman's own birth, so it cannot be pooled with later orders",
                "Name it alone, like --orders 0,1-2,3+."
            );
        }

        bool isRepeated = analysis.By.Any(typed => typed.Trim().Equals("period", StringComparison.OrdinalIgnoreCase));
        int windows = isRepeated ? Math.Max(2, MonthsOfWindows / monthsBefore) : 1;
        var tabulation = new Tabulation(
            scope,
            isTotal ? Progression.GroupingsBut(scope, "period") : Progression.GroupingsBut(scope, "period", "order")
        )
        {
            LeadingKeys = isRepeated ? [new("period")] : [],
            OwnKeys = isTotal ? [] : [new("order")],
        };
        List<Spell>? spells = null;
        for (int back = 0; back < windows; back++)
        {
            var window = back == 0 ? latest : new(histories, monthsBefore, back);
            spells = Parities.Spells(
                scope,
                spell => AtRisk(window, spell) is var (from, to) && from <= to,
                isRepeated ? $"not-at-risk-{window.Key}" : "not-at-risk-in-window",
                spells
            );
            tabulation.Add(
                spells,
                new PeriodProgression(histories, window, parities, isTotal),
                isRepeated ? [window.Key] : []
            );
        }

        int age = histories.Source.OldestAge + 1,
            years = (windows - 1) * monthsBefore / 12;
        scope.Warn(
            isRepeated
                ? $"A window y years back has no women who were then over {age} − y: none over {age - years} in the earliest. Younger women progress more often, "
                    + "so early ratios are too high, though that of order 0 misses late first births. birthspan trends compares periods at the same ages."
                : null
        );
        scope.Warn(
            isRepeated && isTotal
                ? "Total fertility compounds that bias, and can be several children too high in every window but the latest. Do not read these totals as a trend."
                : null
        );
        scope.Warn(
            histories.Source.IsEverMarried
                ? "The sample has no single women, so there is no period ratio of order 0, and no total of the period ratios."
                : null
        );
        scope.Warn(
            TimeLived.Selects(analysis)
                ? "Women of one age or duration at interview live through only part of each life table in the window, so their ratios are not those of any whole life. Compare ages with --method paired-cohort."
                : null
        );
        scope.Warn(
            !isTotal
            && tabulation.Rows.Any(row => row.Estimate is { Status: Status.Few, N: >= Birthspan.Estimate.FewRecords })
                ? "Where a ratio is flagged though its n is 25 or more, nobody was at risk for over a year of the durations at which most births come, so it is too low."
                : null
        );
        scope.Warn(
            isTotal
            && !histories.Source.IsEverMarried
            && tabulation.Rows.Any(row => row.Estimate.Status == Status.NotIdentified)
                ? "Total fertility needs women at every order, and in every five years of age from 15 to 39; it is not given where there are none."
                : null
        );
        scope.Warn(
            isTotal && tabulation.Rows.Any(row => row.Estimate.Status == Status.OutOfRange)
                ? "Where every woman with five or more children progresses, total fertility has no bound, and is not given."
                : null
        );
        string span = isRepeated
            ? $"windows of {Wording.Count(monthsBefore)} months"
            : $"the {Wording.Count(monthsBefore)} months";
        return tabulation.Table(
            "progression",
            isTotal ? "summary" : "ratios",
            $"{(isTotal ? "Total fertility from period parity progression" : "Period parity progression ratios")} in {span} before the interview",
            $"Each ratio is the share who would have another child within ten years, or a first by age 40, at the monthly hazards seen in {span} before the interview "
                + "(Feeney and Yu 1987). A duration at which nobody was at risk adds no births. Order counts children, so a twin progresses at once."
                + (
                    isTotal
                        ? " Total fertility is the mean number of children that these ratios give, with one ratio for all orders from 5."
                        : ""
                )
        );
    }

    public override void Count(Spell spell, Tally tally)
    {
        var (from, to) = AtRisk(window, spell);
        int group = parities.Of(spell.Order),
            first = FirstCell(group),
            months = MonthsOf(group);
        tally.Add(first + from);
        tally.Add(first + ((spell.EndsInBirth && to == spell.Months ? 1 : 2) * months) + to);
        if (isTotal)
        {
            int AgeGroupAt(int duration) => ((spell.Start + duration - histories.WomanBirth[spell.Woman]) / 60) - 3;
            for (int age = Math.Max(0, AgeGroupAt(from)); age <= Math.Min(AgeGroupsTo40 - 1, AgeGroupAt(to)); age++)
            {
                tally.Add(FirstAge + age);
            }
        }
    }

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var (ratios, support) = (new Linearized[parities.Keys.Length], new double[parities.Keys.Length]);
        for (int group = 0; group < ratios.Length; group++)
        {
            (ratios[group], int unobserved) = Ratio(totals, group);
            support[group] = unobserved > MostUnobserved ? 0 : double.PositiveInfinity;
        }

        if (!isTotal)
        {
            return parities.Keys.Select(
                (key, group) =>
                    new Statistic("ratio", Unit.Share, ratios[group]) { Support = support[group] }
                        .At(key)
                        .Of(Entries(group))
            );
        }

        bool hasEveryAge = Enumerable.Range(FirstAge, AgeGroupsTo40).All(cell => totals.Count(cell..(cell + 1)) > 0);
        Range[] reached = [.. ratios.Select((_, group) => Entries(group)).Where(cells => totals.Count(cells) > 0)];
        return
        [
            new("tfr", Unit.Children, hasEveryAge ? TotalFertility(ratios) : Linearized.None(Status.NotIdentified))
            {
                Parts = reached,
                Support = support.Where((_, group) => reached.Contains(Entries(group))).DefaultIfEmpty(0).Min(),
            },
        ];
    }

    /// <summary>a₀ + a₀a₁ + …, where the last ratio repeats for ever. Orders that nobody reaches need no ratio.</summary>
    private static Linearized TotalFertility(Linearized[] ratios)
    {
        Linearized reaching = 1,
            total = 0;
        for (int order = 0; order < ratios.Length && reaching.Value != 0; order++)
        {
            reaching *= ratios[order];
            total +=
                order < ratios.Length - 1
                    ? reaching
                    : (reaching / (1 - ratios[order])).If(ratios[order].Value < 1, Status.OutOfRange);
        }

        return total;
    }

    /// <summary>The first and last durations of a spell that lie in the window and in its life table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (int From, int To) AtRisk(ObservationWindow window, Spell spell) =>
        (
            Math.Max(0, window.First(spell.Woman) - spell.Start),
            Math.Min(
                Math.Min(spell.Months, window.Last(spell.Woman) - spell.Start),
                (spell.Order == 0 ? MonthsToFirstBirth : MonthsToNextBirth) - 1
            )
        );

    /// <summary>Also counts the months with nobody at risk among those in which most births come: ages 15 to 29, or the 9th to the 59th month after a birth.</summary>
    private (Linearized Ratio, int Unobserved) Ratio(Totals totals, int group)
    {
        int first = FirstCell(group),
            months = MonthsOf(group),
            unobserved = 0;
        var (from, to) = group == parities.Of(0) ? (15 * 12, 30 * 12) : (9, 60);
        Linearized atRisk = 0,
            waiting = 1;
        double entered = 0;
        for (int month = 0; month < months; month++)
        {
            var births = totals[first + months + month];
            atRisk += totals[first + month];
            entered += totals[first + month].Value;
            unobserved +=
                month >= from && month < to && atRisk.Value <= Rounding * entered && waiting.Value > 0 ? 1 : 0;
            if (births.Value > 0)
            {
                waiting *= atRisk.Value - births.Value > Rounding * entered ? 1 - (births / atRisk) : 0;
            }

            atRisk -= births + totals[first + (2 * months) + month];
        }

        return (
            (1 - waiting).If(
                entered > 0 && !(histories.Source.IsEverMarried && group == parities.Of(0)),
                Status.NotIdentified
            ),
            unobserved
        );
    }

    private int MonthsOf(int group) => group == parities.Of(0) ? MonthsToFirstBirth : MonthsToNextBirth;

    private int FirstCell(int group) => group == 0 ? 0 : 3 * (MonthsOf(0) + ((group - 1) * MonthsToNextBirth));

    private Range Entries(int group) => FirstCell(group)..(FirstCell(group) + MonthsOf(group));
}
