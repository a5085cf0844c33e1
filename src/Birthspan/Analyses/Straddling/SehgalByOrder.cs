using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>The tuned form of a <see cref="SehgalEstimator"/>, for all of a survey's intervals by order.</summary>
/// <remarks>
/// It takes women, and so needs no list of intervals. It sums a cluster's intervals by their groups of order, and gives
/// the tally only those sums. So the groups must all be in one tally, as <see cref="OnePass"/> has them.
/// </remarks>
internal sealed class SehgalByOrder(SehgalEstimator plain, BirthHistories histories, LengthsSeen seen, Grouping orders)
    : Estimator<Woman>
{
    /// <summary>A grouping's first level is the missing one, and the next is order 0.</summary>
    private readonly int[] groupOfOrder = [.. orders.GroupOfLevels.Skip(1)];

    public override int Cells => plain.Cells;

    /// <summary>Whether a table takes every interval, and counts them by order alone in one pass.</summary>
    public static bool Suits(Scope scope, IReadOnlyList<Grouping> groupings) =>
        scope.TakesAll
        && groupings is [{ Recipe.Variable: "order", Classifier.IsOrder: true }]
        && OnePass.Suits(scope, groupings, SehgalEstimator.AllCells);

    public override void Count(Woman woman, Tally tally)
    {
        Span<GroupSums> sums = stackalloc GroupSums[orders.Groups.Length];
        Add(woman.Number, tally.Weight, sums);
        MoveToTally(sums, histories.Cluster[woman.Number], tally);
    }

    public override void Count(Run<Woman> run, Tally tally)
    {
        Span<GroupSums> sums = stackalloc GroupSums[orders.Groups.Length];
        var women = run.Records;
        for (int at = 0; at < women.Length; at++)
        {
            Add(women[at].Number, run.Weights[at], sums);
            if (at + 1 == women.Length || run.Clusters[at + 1] != run.Clusters[at])
            {
                MoveToTally(sums, run.Clusters[at], tally);
            }
        }
    }

    public override IEnumerable<Statistic> Estimate(Totals totals) => plain.Estimate(totals);

    private static void MoveToTally(Span<GroupSums> sums, int cluster, Tally tally)
    {
        for (int group = 0; group < sums.Length; group++)
        {
            ref var own = ref sums[group];
            if (own.Open.Records.Count + own.Closed.Records.Count == 0)
            {
                continue;
            }

            // Every statistic names the cells that count its intervals, so together they can be begun as one record.
            tally.Next(cluster, own.Open.Records.Weight + own.Closed.Records.Weight, group);
            tally.Offset = group * tally.Width;
            own.Open.AddTo(tally, OpenMoments.CountCell);
            own.Closed.AddTo(tally, SehgalEstimator.ClosedCell);
            tally.AddMany(SehgalEstimator.ObservedCell, own.Observed.Records, own.Observed.Records.Weight);
            tally.AddMany(SehgalEstimator.ObservedCell + 1, own.Observed.Records, own.Observed.Months);
            own = default;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(int woman, double weight, Span<GroupSums> sums)
    {
        int open = seen.DeliveriesOf(woman) - 1;
        if (open < 0)
        {
            return;
        }

        var dates = histories.DeliveriesOf(woman);
        var groups = groupOfOrder.AsSpan(1 + histories.LostBirths[woman]);
        for (int interval = 0; interval < open; interval++)
        {
            sums[groups[interval]].Closed.Add(dates[interval + 1] - dates[interval], weight);
        }

        ref var ofOpen = ref sums[groups[open]];
        ofOpen.Open.Add(seen.LastMonthOf(woman) - dates[open], weight);
        if (open + 1 < dates.Length)
        {
            ofOpen.Observed.Add(dates[open + 1] - dates[open], weight);
        }
    }

    /// <summary>A group's open intervals, its closed ones, and the whole lengths of open ones that closed.</summary>
    private struct GroupSums
    {
        public LengthSums Open;
        public LengthSums Closed;
        public LengthSums Observed;
    }

    private struct LengthSums
    {
        public RecordSums Records;
        public double Months;
        public double Squares;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(double months, double weight)
        {
            Records.Add(weight);
            Months += weight * months;
            Squares += weight * (months * months);
        }

        /// <summary>Adds their weight, their months and their squares to three cells.</summary>
        public readonly void AddTo(Tally tally, int firstCell)
        {
            tally.AddMany(firstCell, Records, Records.Weight);
            tally.AddMany(firstCell + 1, Records, Months);
            tally.AddMany(firstCell + 2, Records, Squares);
        }
    }
}
