using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>Gives a run of records their women's clusters and weights. It serves one thread.</summary>
/// <remarks>The plain way looks both up for every record. Here they are looked up once for each cluster.</remarks>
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

    /// <summary>The clusters of the last run's records.</summary>
    public int[] Clusters { get; } = new int[isForEachRecord ? longestRun : 0];

    public double[] Weights { get; } = new double[longestRun];

    /// <summary>The records of a run, cluster by cluster. They last until the next call.</summary>
    public ReadOnlySpan<ClusterPart> Find(ReadOnlySpan<T> records)
    {
        int clusters = clusterOf[records[^1].Woman] - clusterOf[records[0].Woman];
        if (isForEachRecord && FewestRecordsOfCluster * clusters > records.Length)
        {
            LookUpEach(records);
            return [];
        }

        int count = 0;
        int first = 0;
        while (first < records.Length)
        {
            int cluster = clusterOf[records[first].Woman];
            int own = CountBefore(records[first..], members.EndOfWomen[cluster]);
            var part = new ClusterPart(cluster, first, own, weightOf is null ? 1 : members.EvenWeight[cluster]);
            Fill(part, records);
            parts[count] = part;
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

    private void LookUpEach(ReadOnlySpan<T> records)
    {
        var clusters = Clusters.AsSpan(0, records.Length);
        var weights = Weights.AsSpan(0, records.Length);
        var (clusterOfWoman, weightOfWoman) = (clusterOf, weightOf);
        for (int at = 0; at < records.Length; at++)
        {
            int woman = records[at].Woman;
            clusters[at] = clusterOfWoman[woman];
            weights[at] = weightOfWoman is null ? 1 : weightOfWoman[woman];
        }
    }

    private void Fill(ClusterPart part, ReadOnlySpan<T> records)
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
