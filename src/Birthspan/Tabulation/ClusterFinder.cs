using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>Gives a run of records their women's clusters and weights. It serves one thread.</summary>
/// <remarks>The plain way looks both up for every record. Here they are found once for each cluster.</remarks>
/// <param name="scope">The table's scope.</param>
/// <param name="longestRun">The most records of a run.</param>
/// <param name="isForEachRecord">False if the parts are enough, as <see cref="Run{TRecord}"/> describes.</param>
internal sealed class ClusterFinder<T>(Scope scope, int longestRun, bool isForEachRecord)
    where T : struct, IRecord
{
    /// <summary>With fewer, the plain way is quicker.</summary>
    private const int FewestRecordsOfCluster = 12;

    private readonly int[] clusterOf = scope.Histories.Cluster;
    private readonly double[]? weightOf = scope.Weights;
    private readonly ClusterMembers members = scope.Histories.Members;
    private readonly ClusterPart[] parts = new ClusterPart[longestRun];
    private readonly double clustersPerWoman = (double)scope.Histories.Design.Clusters / scope.Histories.Women;

    /// <summary>The cluster of the last record whose cluster was found.</summary>
    private int latest;

    /// <summary>The clusters of the last run's records.</summary>
    public int[] Clusters { get; } = new int[isForEachRecord ? longestRun : 0];

    public double[] Weights { get; } = new double[longestRun];

    /// <summary>The records of a run, cluster by cluster. They last until the next call.</summary>
    public ReadOnlySpan<ClusterPart> Find(ReadOnlySpan<T> records)
    {
        double clusters = clustersPerWoman * (records[^1].Woman - records[0].Woman);
        if (isForEachRecord && FewestRecordsOfCluster * clusters > records.Length)
        {
            LookUpEach(records);
            return [];
        }

        int count = 0;
        int first = 0;
        while (first < records.Length)
        {
            int cluster = ClusterOf(records[first].Woman);
            int own = CountBefore(records[first..], members.EndOfWomen[cluster]);
            parts[count] = new ClusterPart(cluster, first, own, weightOf is null ? 1 : members.EvenWeight[cluster]);
            Fill(parts[count], records);
            count++;
            first += own;
        }

        return parts.AsSpan(0, count);
    }

    /// <summary>How many of some records belong to women before a given one. Most are passed over unread.</summary>
    private static int CountBefore(ReadOnlySpan<T> records, int woman)
    {
        // Each stride asks for one line of memory that will soon be wanted, or two if the records are large.
        const int Stride = 4;
        int count = 0;
        for (; count + Stride < records.Length && records[count + Stride].Woman < woman; count += Stride)
        {
            Prefetch.Beyond(records[count]);
            if (Stride * Unsafe.SizeOf<T>() > Prefetch.LineBytes)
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

    /// <summary>For women in their order. Most are in the latest cluster or the next.</summary>
    /// <remarks>A look-up among all the women is a long wait for memory, on which the next step depends.</remarks>
    private int ClusterOf(int woman)
    {
        int[] ends = members.EndOfWomen;
        if (woman >= ends[latest])
        {
            latest = woman < ends[latest + 1] ? latest + 1 : clusterOf[woman];
        }

        return latest;
    }

    private void LookUpEach(ReadOnlySpan<T> records)
    {
        var clusters = Clusters.AsSpan(0, records.Length);
        var weights = Weights.AsSpan(0, records.Length);
        var (clusterOfWoman, weightOfWoman, evenWeights) = (clusterOf, weightOf, members.EvenWeight);
        for (int at = 0; at < records.Length; at++)
        {
            int woman = records[at].Woman;
            int cluster = clusterOfWoman[woman];
            double even = weightOfWoman is null ? 1 : evenWeights[cluster];
            clusters[at] = cluster;
            weights[at] = double.IsNaN(even) ? weightOfWoman![woman] : even;
        }
    }

    private void Fill(in ClusterPart part, ReadOnlySpan<T> records)
    {
        var weights = Weights.AsSpan(part.First, part.Count);
        if (isForEachRecord)
        {
            Clusters.AsSpan(part.First, part.Count).Fill(part.Cluster);
            weights.Fill(part.EvenWeight);
        }

        if (!part.IsEven)
        {
            var own = part.Of(records);
            double[] ofWoman = weightOf!;
            for (int at = 0; at < own.Length; at++)
            {
                weights[at] = ofWoman[own[at].Woman];
            }
        }
    }
}
