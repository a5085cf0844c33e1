using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>Each age group is compared with the next older one as that stood five years ago.</summary>
/// <remarks>
/// Brass and Juárez (1983). The young women who have reached an order are the fast breeders, so their progression
/// looks too high. The older group, cut back to the same ages, is selected in the same way, and the ratio of the two
/// is free of the bias. If the oldest group's ratio is 0.8, and stood at 0.9 five years ago, and the next group's
/// stands at 0.81 now, then the index is 0.81/0.9 = 0.9 and the adjusted ratio is 0.9 × 0.8 = 0.72.
/// </remarks>
internal sealed class PairedCohorts(BirthHistories histories, int cohorts, int months)
    : LayeredHistogram<Spell>(layers: 2)
{
    private const int YoungestAge = 15;
    private const int YearsInCohort = 5;
    private const int FiveYears = 60;

    private readonly int cellsOfTable = SurvivalCurve.Cells(months);

    /// <summary>Two life tables for each cohort: the whole, and the truncated. The last cell is a spare one.</summary>
    public override int Cells => (2 * cohorts * cellsOfTable) + 1;

    public static ResultTable Ratios(Analysis analysis, int months)
    {
        SurvivalCurve.CheckMonths(months);
        var histories = analysis.Histories;
        var scope = new Scope(analysis, UnitOfAnalysis.Spell, RecordShape.SpellsByChild);
        var others = OtherGroupings.Except(scope, "order", "age");
        var tabulation = new Tabulation(scope, others.Prepend(scope.GroupingOf("order")))
        {
            OwnKeys = [new KeyColumn("age")],
        };
        if (scope.Orders.NameOrderZero)
        {
            scope.Warn("paired-cohorts-skip-order-0", $"Paired cohorts begin at order 1, so order 0 is not counted.");
        }

        int oldestCovered = (histories.Source.OldestAge - YoungestAge) / YearsInCohort;
        var spells = ParitySpells.Take(scope, new FromOrder(lowest: 1), reason: "order-0");
        var (youngestWoman, oldestWoman) = CohortsOfWomen(histories);
        if (youngestWoman < 0 || oldestWoman > oldestCovered)
        {
            spells = scope.Drop(spells, "intervals", ScreenOfAges(histories, oldestCovered));
        }

        // The rows end at the oldest cohort that has a spell. Unless that is plain, the spells are made to find it.
        int oldest = oldestCovered;
        if (!scope.TakesAll || !HasMotherIn(histories, oldestCovered))
        {
            var held = spells.ToList();
            oldest = held.Count == 0 ? oldestCovered : OldestCohort(histories, held, most: oldestCovered);
            spells = held;
        }

        tabulation.Add(spells, new PairedCohorts(histories, cohorts: oldest + 1, months));
        scope.Warn(
            "young-cohorts-little-followed",
            $"Few women of the youngest groups have been followed for {Wording.Count(months)} months, "
                + $"so those ratios are less sure than their n and confidence intervals suggest."
        );
        return tabulation.Table(
            Progression.Command,
            name: "ratios",
            title: $"Progression within {Wording.Count(months)} months, by age group, from paired cohorts",
            Methods(months)
        );
    }

    /// <summary>Each cohort is adjusted by the next older one, so they are worked from the oldest down.</summary>
    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var rows = new List<Statistic>();
        Cohort? older = null;
        for (int number = cohorts - 1; number >= 0; number--)
        {
            var cohort = Adjust(totals, number, older);
            rows.InsertRange(0, RowsOf(totals, number, cohort));
            older = cohort;
        }

        return rows;
    }

    protected override void CellsOf(ReadOnlySpan<Spell> spells, ReadOnlySpan<int> offsets, Span<int> cells)
    {
        var now = cells[..spells.Length];
        var then = cells.Slice(spells.Length, spells.Length);
        var (interviews, births) = (histories.Interview, histories.WomanBirth);
        var (size, horizon, spare) = (cellsOfTable, months, Cells - 1);
        for (int at = 0; at < spells.Length; at++)
        {
            ref readonly var spell = ref spells[at];
            var interview = interviews[spell.Woman];
            int whole = 2 * CohortAt(interview - births[spell.Woman]) * size;
            now[at] = offsets[at] + whole + SurvivalCurve.CellOf(spell.Months, spell.EndsInBirth, horizon);

            // The same spell, as an interview five years earlier would have seen it, if it had begun.
            int monthsSeenThen = interview - FiveYears - spell.Start;
            int duration = Unbranched.Min(spell.Months, monthsSeenThen);
            bool hadBirth = spell.EndsInBirth & (spell.Months <= monthsSeenThen);
            int truncated = whole + size + SurvivalCurve.CellOf(duration, hadBirth, horizon);
            then[at] = offsets[at] + Unbranched.If(monthsSeenThen >= 0, truncated, otherwise: spare);
        }
    }

    private static Screen<Spell> ScreenOfAges(BirthHistories histories, int oldestCovered) =>
        new(["under-15", "over-oldest-age"], (spells, verdicts) =>
        {
            for (int at = 0; at < spells.Length; at++)
            {
                int cohort = CohortOf(histories, spells[at].Woman);
                verdicts[at] = Screen.If(cohort < 0, reason: 1, Screen.If(cohort > oldestCovered, reason: 2));
            }
        });

    private static (int Youngest, int Oldest) CohortsOfWomen(BirthHistories histories)
    {
        var (interviews, births) = (histories.Interview, histories.WomanBirth);
        var (youngest, oldest) = (int.MaxValue, 0);
        for (int woman = 0; woman < births.Length; woman++)
        {
            youngest = Math.Min(youngest, interviews[woman] - births[woman]);
            oldest = Math.Max(oldest, interviews[woman] - births[woman]);
        }

        return (CohortAt(youngest), CohortAt(oldest));
    }

    private static bool HasMotherIn(BirthHistories histories, int cohort) =>
        Enumerable
            .Range(0, histories.Women)
            .Any(woman => CohortOf(histories, woman) == cohort && !histories.DeliveriesOf(woman).IsEmpty);

    private static int OldestCohort(BirthHistories histories, List<Spell> spells, int most)
    {
        int oldest = 0;
        for (int at = 0; at < spells.Count && oldest < most; at++)
        {
            oldest = Math.Max(oldest, CohortOf(histories, spells[at].Woman));
        }

        return oldest;
    }

    private static Message[] Methods(int months) =>
        [
            new(
                "unadjusted-and-truncated",
                $"The unadjusted ratio is the actuarial share with another child within {Wording.Count(months)} "
                    + $"months, by age at interview; the truncated one is the same as it stood five years earlier."
            ),
            new(
                "paired-cohort-index",
                $"The index is an age group's unadjusted ratio over the truncated ratio of the next older group, and "
                    + $"the adjusted ratio is that of the next older group times the index (Brass and Juárez 1983).",
                Works.BrassAndJuarez1983
            ),
            new("oldest-not-adjusted", $"The oldest group is not adjusted."),
            Progression.OrderCountsChildren,
        ];

    /// <summary>Her five-year group of age at interview; 0 is 15-19.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CohortOf(BirthHistories histories, int woman) => CohortAt(histories.AgeInMonths(woman));

    private static int CohortAt(int ageInMonths) => (ageInMonths / FiveYears) - (YoungestAge / YearsInCohort);

    private static Linearized IndexOf(Linearized unadjusted, Cohort? older)
    {
        if (unadjusted.IsNone)
        {
            return Linearized.None(Status.NotIdentified);
        }

        if (older is null)
        {
            return 1;
        }

        var olderThen = older.Truncated.Value;
        return olderThen.Value > 0 ? unadjusted / olderThen : Linearized.None(Status.NotIdentified);
    }

    private Cohort Adjust(Totals totals, int number, Cohort? older)
    {
        var unadjusted = Progressed(totals, ProgressionMeasures.Unadjusted, Whole(number));
        var truncated = Progressed(totals, ProgressionMeasures.Truncated, Truncated(number));
        var index = IndexOf(unadjusted.Value, older);
        if (older is null)
        {
            double own = unadjusted.Support;
            return new Cohort(unadjusted, truncated, index, index * unadjusted.Value, own, RatioSupport: own);
        }

        double support = Math.Min(unadjusted.Support, older.Truncated.Support);
        double supportOfChain = Math.Min(older.RatioSupport, support);
        return new Cohort(unadjusted, truncated, index, index * older.Ratio, support, supportOfChain);
    }

    private List<Statistic> RowsOf(Totals totals, int number, Cohort cohort)
    {
        bool isOldest = number == cohorts - 1;
        var whole = Whole(number);

        // With no records of the older group, the row is not empty: it cannot be adjusted.
        bool hasOlder = !isOldest && totals.Count(Truncated(number + 1)) > 0;
        Range[] pair = hasOlder ? [whole, Truncated(number + 1)] : [whole];
        var ratio = cohort.Ratio.If(cohort.Ratio.Value <= 1, Status.OutOfRange);
        List<Statistic> rows =
        [
            OfPair(ProgressionMeasures.Ratio, ratio, cohort.RatioSupport),
            cohort.Unadjusted,
            cohort.Truncated,
        ];
        if (!isOldest)
        {
            rows.Add(OfPair(ProgressionMeasures.Index, cohort.Index, cohort.IndexSupport));
        }

        int youngest = YoungestAge + (YearsInCohort * number);
        var ages = Classes.Span(youngest, youngest + YearsInCohort);
        return rows.ConvertAll(row => row.At(ages));

        Statistic OfPair(Measure measure, Linearized value, double support) =>
            new(measure, value)
            {
                Counted = whole,
                Parts = pair,
                Support = support,
            };
    }

    private Statistic Progressed(Totals totals, Measure measure, Range cells)
    {
        var table = new SurvivalCurve(totals.Block(cells), LifeTableMethod.Actuarial, months);
        return table.ShareBy(measure, months).Of(cells);
    }

    private Range Whole(int cohort) => CellsOfTable(2 * cohort);

    private Range Truncated(int cohort) => CellsOfTable((2 * cohort) + 1);

    private Range CellsOfTable(int table) => (table * cellsOfTable)..((table + 1) * cellsOfTable);

    /// <summary>One age group's figures. The adjusted ratio rests on the records of every older group too.</summary>
    private sealed record Cohort(
        Statistic Unadjusted,
        Statistic Truncated,
        Linearized Index,
        Linearized Ratio,
        double IndexSupport,
        double RatioSupport
    );
}
