namespace Birthspan;

/// <summary>Numbers the clusters of a survey in order of stratum.</summary>
internal static class Clustering
{
    public const int Outside = -1;

    /// <summary>The design, and each woman's cluster. A woman left out for a bad history still puts her cluster in the design.</summary>
    public static (SampleDesign Design, int[] ClusterOf) Of(SurveyRecords records)
    {
        // With no cluster column each woman is a cluster.
        int codes = records.Cluster?.Levels.Count ?? records.Women;
        var pairs = new List<long>();
        var found = new Dictionary<long, int>();
        var clusterOf = new int[records.Women];
        (long Pair, int Cluster) last = (-1, Outside);
        for (int woman = 0; woman < records.Women; woman++)
        {
            int stratum = records.Stratum?.Codes[woman] ?? 0,
                code = records.Cluster?.Codes[woman] ?? woman;
            if (stratum == Variable.Missing || code == Variable.Missing || records.Interviewed?[woman] == false)
            {
                clusterOf[woman] = Outside;
                continue;
            }

            long pair = ((long)stratum * codes) + code;
            if (pair != last.Pair)
            {
                bool isNew = records.Cluster is null || found.TryAdd(pair, pairs.Count);
                last = (pair, isNew ? pairs.Count : found[pair]);
                if (isNew)
                {
                    pairs.Add(pair);
                }
            }

            clusterOf[woman] = last.Cluster;
        }

        long[] sorted = [.. pairs];
        int[] firstSeen = [.. Enumerable.Range(0, sorted.Length)];
        Array.Sort(sorted, firstSeen);
        var rank = new int[sorted.Length];
        var stratumOf = new int[sorted.Length];
        for (int cluster = 0; cluster < sorted.Length; cluster++)
        {
            rank[firstSeen[cluster]] = cluster;
            stratumOf[cluster] =
                cluster == 0
                    ? 0
                    : stratumOf[cluster - 1] + (sorted[cluster] / codes == sorted[cluster - 1] / codes ? 0 : 1);
        }

        foreach (ref int cluster in clusterOf.AsSpan())
        {
            cluster = cluster == Outside ? Outside : rank[cluster];
        }

        return (new(stratumOf) { IsClustered = records.Cluster is not null }, clusterOf);
    }
}
