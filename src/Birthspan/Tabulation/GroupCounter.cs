using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Birthspan;

/// <summary>Hands records to an estimator, each with its group and with its woman's cluster and weight.</summary>
/// <remarks>
/// They go in runs of <see cref="Tally.Run"/>, and each step has a loop of its own, so that the waits for memory
/// overlap. It serves one thread.
/// </remarks>
internal sealed class GroupCounter<T>
    where T : struct, IRecord
{
    private readonly Estimator<T> estimator;
    private readonly Grouping? grouping;
    private readonly Tally tally;

    /// <summary>Null for plain counts.</summary>
    private readonly ClusterFinder<T>? clusters;

    /// <summary>The first cell of each level's group.</summary>
    private readonly int[] offsetOfLevel;

    // A value for each record of a run.
    private readonly int[] groups;
    private readonly int[] offsets;

    private GroupCounter(Scope scope, Estimator<T> estimator, Grouping? grouping, int mostRecords, int mostClusters)
    {
        this.estimator = estimator;
        this.grouping = grouping;
        int longestRun = Math.Min(mostRecords + Vector128<int>.Count, Tally.Run);
        groups = new int[longestRun];
        offsets = new int[longestRun];

        bool isPlain = IsPlainCount(scope, estimator);
        clusters = isPlain ? null : new ClusterFinder<T>(scope, longestRun, isForEachRecord: !estimator.CountsByParts);
        tally = new Tally(
            estimator.Cells,
            grouping?.Groups.Length ?? 1,
            mostRecords,
            isPlain ? 1 : mostClusters,
            scope.Histories.Design.Pages
        );
        offsetOfLevel = [.. grouping?.GroupOfLevels.Select(group => group * tally.Width) ?? []];
    }

    /// <summary>Plain counts need neither clusters nor weights: all the records go in cluster 0.</summary>
    public static bool IsPlainCount(Scope scope, Estimator<T> estimator) =>
        scope.Weights is null && scope.Analysis.WantsValuesOnly && estimator is Histogram<T>;

    /// <summary>The tally of some women's records, with the groups of a variable if one is given.</summary>
    public static Tally Count(
        Scope scope,
        RecordSource<T> records,
        Range women,
        Estimator<T> estimator,
        Grouping? grouping
    )
    {
        var (first, count) = women.GetOffsetAndLength(scope.Histories.Women);
        int clusters = count == 0 ? 0 : ClustersBetween(scope, first, first + count - 1);
        int mostRecords = records.Held?.Count ?? (scope.Histories.Births + scope.Histories.Women);
        var counter = new GroupCounter<T>(scope, estimator, grouping, mostRecords, Math.Min(clusters, mostRecords));
        records.Read(women, counter.AddAll);
        counter.tally.Finish();
        return counter.tally;
    }

    /// <summary>The tally of one group, whose records are scattered through a list.</summary>
    public static Tally Count(Scope scope, ReadOnlySpan<T> records, Estimator<T> estimator, ReadOnlySpan<int> places)
    {
        int clusters = places.IsEmpty ? 0 : ClustersBetween(scope, records[places[0]].Woman, records[places[^1]].Woman);
        var counter = new GroupCounter<T>(
            scope,
            estimator,
            grouping: null,
            places.Length,
            Math.Min(clusters, places.Length)
        );
        var gathered = new T[Math.Min(places.Length, Tally.Run)];
        for (int first = 0; first < places.Length; first += Tally.Run)
        {
            counter.Add(Gather(records, places.Slice(first, Math.Min(Tally.Run, places.Length - first)), gathered));
        }

        counter.tally.Finish();
        return counter.tally;
    }

    private static int ClustersBetween(Scope scope, int firstWoman, int lastWoman) =>
        scope.Histories.Cluster[lastWoman] - scope.Histories.Cluster[firstWoman] + 1;

    private static Span<T> Gather(ReadOnlySpan<T> records, ReadOnlySpan<int> places, Span<T> into)
    {
        into = into[..places.Length];
        for (int at = 0; at < places.Length; at++)
        {
            into[at] = records[places[at]];
        }

        return into;
    }

    private void AddAll(ReadOnlySpan<T> records)
    {
        for (int first = 0; first < records.Length; first += Tally.Run)
        {
            Add(records.Slice(first, Math.Min(Tally.Run, records.Length - first)));
        }
    }

    private void Add(ReadOnlySpan<T> records)
    {
        var parts = clusters is null
            ? [new ClusterPart(0, First: 0, records.Length, EvenWeight: 1)]
            : clusters.Find(records);
        if (grouping is not null && estimator.CountsByParts)
        {
            grouping.Classifier.LookUp(records, offsetOfLevel, offsets);
        }
        else if (grouping is not null)
        {
            grouping.GroupsOf(records, groups);
            FindOffsets();
        }

        var run = new Run<T>
        {
            Records = records,
            Parts = parts,
            Clusters = clusters?.Clusters,
            Weights = clusters?.Weights,
            Groups = groups,
            Offsets = offsets,
        };
        estimator.Count(run, tally);
    }

    /// <summary>For each record: offset = group × width.</summary>
    private void FindOffsets()
    {
        var own = MemoryMarshal.Cast<int, Vector128<int>>(groups.AsSpan());
        var firstCells = MemoryMarshal.Cast<int, Vector128<int>>(offsets.AsSpan())[..own.Length];
        var width = Vector128.Create(tally.Width);
        for (int at = 0; at < own.Length; at++)
        {
            firstCells[at] = own[at] * width;
        }
    }
}
