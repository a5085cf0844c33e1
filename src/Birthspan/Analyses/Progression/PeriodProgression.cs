using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>Period parity progression ratios: life tables of the months that women live within a window.</summary>
/// <remarks>
/// Feeney and Yu (1987). Each group of orders has three runs of cells, by duration: entries to the window, births, and
/// other exits. A spell that began 10 months before the window, and ended in a birth at 25 months, adds an entry at
/// duration 10 and a birth at 25. For the total, the last cells note the first and last ages lived in the window.
/// </remarks>
internal sealed class PeriodProgression(
    BirthHistories histories,
    ObservationWindow window,
    Parities parities,
    int horizon,
    bool countsAges
) : LayeredHistogram<Spell>(layers: countsAges ? 3 : 2)
{
    private const int MonthsInAgeGroup = 60;
    private const int AgeGroupsUnder15 = 3;
    private const int AgeGroupsTo40 = 5;
    private const int MonthsToFirstBirth = 480;

    /// <summary>Those groups, with one for all younger ages and one for all older.</summary>
    private const int AgeClasses = AgeGroupsTo40 + 2;

    private const int BirthsRun = 1;
    private const int ExitsRun = 2;
    private const int Runs = 3;

    /// <summary>A life table may lack this many of the months in which most births come.</summary>
    private const int MostUnobserved = 12;

    /// <summary>A risk set is entries less exits, so an empty one may keep this share of the entries.</summary>
    private const double Rounding = 1e-11;

    /// <summary>The months of age in which most first births come.</summary>
    private static readonly (int From, int Before) UsualFirstBirths = (15 * 12, 30 * 12);

    /// <summary>The months after a birth in which most next births come.</summary>
    private static readonly (int From, int Before) UsualNextBirths = (9, 60);

    /// <summary>The class of each month of age up to 40 years, which spares a division; 1 is 15-19.</summary>
    private readonly int[] classOfAge =
    [
        .. Enumerable
            .Range(0, MonthsToFirstBirth + 1)
            .Select(months => Math.Max(0, (months / MonthsInAgeGroup) - AgeGroupsUnder15 + 1)),
    ];

    private readonly int firstAgeCell = FirstCell(parities.Keys.Length, parities, horizon);

    private readonly (int First, int Months)[] tableOfOrder =
    [
        .. Enumerable
            .Range(0, Screening.MostBirths + 1)
            .Select(order => TableOf(parities.Of(order), parities, horizon)),
    ];

    /// <summary>True for the total in place of the ratios. It needs the ages.</summary>
    public bool IsTotal { get; init; }

    public override int Cells => firstAgeCell + (countsAges ? AgeClasses * AgeClasses : 0);

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        Statistic[] ratios = [.. Enumerable.Range(0, parities.Keys.Length).Select(group => Ratio(totals, group))];
        return IsTotal ? [Total(totals, ratios)] : ratios;
    }

    protected override void CellsOf(ReadOnlySpan<Spell> spells, ReadOnlySpan<int> offsets, Span<int> cells)
    {
        var entries = cells[..spells.Length];
        var exits = cells.Slice(spells.Length, spells.Length);
        var ages = cells[(2 * spells.Length)..];
        var (interviews, tables) = (histories.Interview, tableOfOrder);
        var (nearest, farthest) = (window.Nearest, window.Farthest);
        for (int at = 0; at < spells.Length; at++)
        {
            ref readonly var spell = ref spells[at];
            var (first, months) = tables[spell.Order];

            // Its first and last durations that lie in the window and in its life table.
            int beganAgo = interviews[spell.Woman] - spell.Start;
            int from = Unbranched.Max(0, beganAgo - farthest);
            int to = Unbranched.Min(Unbranched.Min(spell.Months, beganAgo - nearest), months - 1);
            int run = Unbranched.If(spell.EndsInBirth & (to == spell.Months), BirthsRun, otherwise: ExitsRun);
            entries[at] = offsets[at] + first + from;
            exits[at] = offsets[at] + first + (run * months) + to;
            if (!ages.IsEmpty)
            {
                int ageAtStart = spell.Start - histories.WomanBirth[spell.Woman];
                ages[at] = offsets[at] + CellOfAges(AgeClassAt(ageAtStart + from), AgeClassAt(ageAtStart + to));
            }
        }
    }

    /// <summary>
    /// a₀ + a₀a₁ + …, where the last ratio repeats for ever. Orders that nobody reaches need no ratio.
    /// </summary>
    /// <remarks>Ratios of 0.9 and then 0.5 for ever give 0.9 + 0.45/(1 − 0.5) = 1.8 children.</remarks>
    private static Linearized TotalFertility(Statistic[] ratios)
    {
        Linearized reaching = 1;
        Linearized total = 0;
        for (int order = 0; order < ratios.Length && reaching.Value != 0; order++)
        {
            var ratio = ratios[order].Value;
            reaching *= ratio;
            if (order < ratios.Length - 1)
            {
                total += reaching;
            }
            else
            {
                var allLaterOrders = reaching / (1 - ratio);
                total += allLaterOrders.If(ratio.Value < 1, Status.OutOfRange);
            }
        }

        return total;
    }

    /// <summary>The unweighted number at risk in each month of the table that begins at a cell.</summary>
    private static int[] RecordsAtRisk(Totals totals, int first, int months)
    {
        int CountAt(int cell) => totals.Count(cell..(cell + 1));

        var atRisk = new int[months];
        int remaining = 0;
        for (int month = 0; month < months; month++)
        {
            remaining += CountAt(first + month);
            atRisk[month] = remaining;
            remaining -= CountAt(first + (BirthsRun * months) + month);
            remaining -= CountAt(first + (ExitsRun * months) + month);
        }

        return atRisk;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int AgeClassAt(int months) => classOfAge[Unbranched.Min(months, MonthsToFirstBirth)];

    private int CellOfAges(int youngest, int oldest) => firstAgeCell + (youngest * AgeClasses) + oldest;

    /// <summary>Whether any spell began in a class of age or before it, and ended in it or after.</summary>
    private bool WasLived(Totals totals, int age) =>
        Enumerable
            .Range(0, age + 1)
            .Any(youngest => totals.Count(CellOfAges(youngest, age)..CellOfAges(youngest, AgeClasses)) > 0);

    private Statistic Total(Totals totals, Statistic[] ratios)
    {
        bool hasEveryAge = Enumerable.Range(1, AgeGroupsTo40).All(age => WasLived(totals, age));
        var total = hasEveryAge ? TotalFertility(ratios) : Linearized.None(Status.NotIdentified);
        int[] reached = [.. Enumerable.Range(0, ratios.Length).Where(group => totals.Count(Entries(group)) > 0)];
        return new Statistic(ProgressionMeasures.TotalFertility, total)
        {
            Parts = [.. reached.Select(Entries)],
            Support = reached.Length == 0 ? 0 : reached.Min(group => ratios[group].Support),
        };
    }

    /// <summary>
    /// One group's ratio. It is flagged if a thin risk set can decide it, or if nobody was at risk in many of the usual
    /// months of births.
    /// </summary>
    private Statistic Ratio(Totals totals, int group)
    {
        var (first, months) = TableOf(group, parities, horizon);
        bool isFirstBirth = group == parities.Of(0);
        var usual = isFirstBirth ? UsualFirstBirths : UsualNextBirths;
        Linearized atRisk = 0;
        Linearized waiting = 1;
        double entered = 0;
        int unobserved = 0;
        int[] recordsAtRisk = totals.Replicate is null ? RecordsAtRisk(totals, first, months) : new int[months];
        double leastFollowed = double.PositiveInfinity;
        for (int month = 0; month < months; month++)
        {
            var entries = totals[first + month];
            var births = totals[first + (BirthsRun * months) + month];
            var exits = totals[first + (ExitsRun * months) + month];
            atRisk += entries;
            entered += entries.Value;

            double nobody = Rounding * entered;
            if (month >= usual.From && month < usual.Before && atRisk.Value <= nobody && waiting.Value > 0)
            {
                unobserved++;
            }

            // With 2 at risk and 10% still waiting, one birth moves the ratio as much as it would among 20 records.
            if (month >= usual.From && recordsAtRisk[month] > 0)
            {
                leastFollowed = Math.Min(leastFollowed, recordsAtRisk[month] / waiting.Value);
            }

            if (births.Value > 0)
            {
                bool someRemain = atRisk.Value - births.Value > nobody;
                waiting *= someRemain ? 1 - (births / atRisk) : 0;
            }

            atRisk -= births + exits;
        }

        bool lacksSingleWomen = isFirstBirth && histories.Source.IsEverMarried;
        var ratio = (1 - waiting).If(entered > 0 && !lacksSingleWomen, Status.NotIdentified);
        double support = unobserved > MostUnobserved || waiting.Value == 0 ? 0 : leastFollowed;
        var statistic = new Statistic(ProgressionMeasures.Ratio, ratio) { Support = support };
        return statistic.At(parities.Keys[group]).Of(Entries(group));
    }

    private static int MonthsOf(int group, Parities parities, int horizon) =>
        group == parities.Of(0) ? MonthsToFirstBirth : horizon;

    /// <summary>Only the first group can be that of order 0, whose table is longer.</summary>
    private static int FirstCell(int group, Parities parities, int horizon) =>
        group == 0 ? 0 : Runs * (MonthsOf(0, parities, horizon) + ((group - 1) * horizon));

    /// <summary>The first cell of a group's life table, and its months.</summary>
    private static (int First, int Months) TableOf(int group, Parities parities, int horizon) =>
        (FirstCell(group, parities, horizon), MonthsOf(group, parities, horizon));

    private Range Entries(int group)
    {
        var (first, months) = TableOf(group, parities, horizon);
        return first..(first + months);
    }

    /// <summary>Passes a spell that has any month both in a window and in its life table.</summary>
    internal readonly struct AtRisk(ObservationWindow window, int horizon) : ISpellTest
    {
        private readonly int nearest = window.Nearest;
        private readonly int farthest = window.Farthest;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Passes(int order, int beganAgo, int endedAgo)
        {
            int monthsOfTable = Unbranched.If(order == 0, MonthsToFirstBirth, otherwise: horizon);
            return (beganAgo >= nearest) & (endedAgo <= farthest) & (beganAgo - farthest < monthsOfTable);
        }
    }
}
