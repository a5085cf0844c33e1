using System.Runtime.CompilerServices;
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
    private const int FewestRecordsOfCluster = 8;

    private readonly Estimator<T> estimator;
    private readonly Grouping? grouping;
    private readonly Tally tally;
    private readonly int[]? clusterOf;
    private readonly double[]? weightOf;

    /// <summary>Null where a cluster has so few records that each is quicker looked up by itself.</summary>
    private readonly ClusterMembers? members;

    // A value for each record of a run.
    private readonly int[] clusters;
    private readonly double[] weights;
    private readonly int[] groups;
    private readonly int[] offsets;

    private GroupCounter(Scope scope, Estimator<T> estimator, Grouping? grouping, int mostRecords, int mostClusters)
    {
        this.estimator = estimator;
        this.grouping = grouping;
        clusterOf = IsPlainCount(scope, estimator) ? null : scope.Histories.Cluster;
        weightOf = scope.Weights;
        var histories = scope.Histories;
        bool isCrowded =
            Math.Min(histories.Women, mostRecords) >= (long)FewestRecordsOfCluster * histories.Design.Clusters;
        members = isCrowded ? histories.Members : null;
        mostClusters = clusterOf is null ? 1 : mostClusters;
        tally = new Tally(estimator.Cells, grouping?.Groups.Length ?? 1, mostRecords, mostClusters);

        int longestRun = Math.Min(mostRecords + Vector128<int>.Count, Tally.Run);
        clusters = new int[longestRun];
        weights = new double[longestRun];
        groups = new int[longestRun];
        offsets = new int[longestRun];
        Array.Fill(weights, 1);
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

    /// <summary>How many of some records belong to women before a given one. Most are passed over, a few at a time.</summary>
    private static int CountBefore(ReadOnlySpan<T> records, int woman)
    {
        const int Stride = 4;
        int count = 0;
        for (; count + Stride < records.Length && records[count + Stride].Woman < woman; count += Stride)
        {
            Prefetch.Beyond(records[count]);
            if (Unsafe.SizeOf<T>() > 16)
            {
                Prefetch.Beyond(records[count + (Stride / 2)]);
            }
        }

        Prefetch.Beyond(records[count]);
        while (count < records.Length && records[count].Woman < woman)
        {
            count++;
        }

        return count;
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
        if (clusterOf is not null && members is not null)
        {
            LookUpByCluster(records, clusterOf, members);
        }
        else if (clusterOf is not null)
        {
            LookUp(records, clusterOf, weightOf);
        }

        if (grouping is not null)
        {
            grouping.GroupsOf(records, groups);
            FindOffsets();
        }

        var run = new Run<T>
        {
            Records = records,
            Clusters = clusters,
            Weights = weights,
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

    /// <summary>What <see cref="LookUp"/> does, for all the records of a cluster at once.</summary>
    private void LookUpByCluster(ReadOnlySpan<T> records, int[] clusterOfWoman, ClusterMembers ofClusters)
    {
        int first = 0;
        while (first < records.Length)
        {
            int cluster = clusterOfWoman[records[first].Woman];
            int count = CountBefore(records[first..], ofClusters.EndOfWomen[cluster]);
            clusters.AsSpan(first, count).Fill(cluster);
            if (weightOf is not null)
            {
                FillWeights(records.Slice(first, count), weights.AsSpan(first, count), ofClusters.EvenWeight[cluster]);
            }

            first += count;
        }
    }

    private void FillWeights(ReadOnlySpan<T> records, Span<double> into, double evenWeight)
    {
        if (!double.IsNaN(evenWeight))
        {
            into.Fill(evenWeight);
            return;
        }

        double[] ofWoman = weightOf!;
        for (int at = 0; at < records.Length; at++)
        {
            into[at] = ofWoman[records[at].Woman];
        }
    }

    private void LookUp(ReadOnlySpan<T> records, int[] clusterOfWoman, double[]? weightOfWoman)
    {
        var ownClusters = clusters.AsSpan(0, records.Length);
        var ownWeights = weights.AsSpan(0, records.Length);
        for (int at = 0; at < records.Length; at++)
        {
            Prefetch.Beyond(records[at]);
            int woman = records[at].Woman;
            ownClusters[at] = clusterOfWoman[woman];
            ownWeights[at] = weightOfWoman is null ? 1 : weightOfWoman[woman];
        }
    }
}
