namespace Birthspan;

/// <summary>A survey's design, and each woman's cluster in it. Clusters are numbered in order of stratum.</summary>
/// <param name="Design">A woman left out for a bad history still puts her cluster in it.</param>
/// <param name="ClusterOf">For each woman among the records, her cluster or <see cref="Outside"/>.</param>
internal sealed record Clustering(SampleDesign Design, int[] ClusterOf)
{
    public const int Outside = -1;

    /// <remarks>
    /// A cluster is known by its address, stratum × codes + code, so that the same code in two strata is two
    /// clusters. With no cluster column, each woman is a cluster.
    /// </remarks>
    public static Clustering Of(SurveyRecords records)
    {
        int codes = records.Cluster?.Levels.Count ?? records.Women;
        var (addresses, clusterOf) = NumberAsMet(records, codes);

        int[] numberWhenMet = [.. Enumerable.Range(0, addresses.Length)];
        Array.Sort(addresses, numberWhenMet);
        Renumber(clusterOf, numberWhenMet);

        var design = new SampleDesign(StrataOf(addresses, codes)) { IsClustered = records.Cluster is not null };
        return new Clustering(design, clusterOf);
    }

    /// <summary>The addresses in the order in which they are met, and each woman's place among them.</summary>
    private static (long[] Addresses, int[] ClusterOf) NumberAsMet(SurveyRecords records, int codes)
    {
        var addresses = new List<long>();
        var numberOf = new Dictionary<long, int>();
        var clusterOf = new int[records.Women];

        // Neighbours in a file mostly share a cluster, which saves looking it up.
        long lastAddress = -1;
        int lastCluster = Outside;
        for (int woman = 0; woman < records.Women; woman++)
        {
            int stratum = records.Stratum?.Codes[woman] ?? 0;
            int code = records.Cluster?.Codes[woman] ?? woman;
            if (stratum == Variable.Missing || code == Variable.Missing || records.Interviewed?[woman] == false)
            {
                clusterOf[woman] = Outside;
                continue;
            }

            long address = ((long)stratum * codes) + code;
            if (address != lastAddress)
            {
                lastAddress = address;
                bool isNew = records.Cluster is null || numberOf.TryAdd(address, addresses.Count);
                lastCluster = isNew ? addresses.Count : numberOf[address];
                if (isNew)
                {
                    addresses.Add(address);
                }
            }

            clusterOf[woman] = lastCluster;
        }

        return ([.. addresses], clusterOf);
    }

    private static void Renumber(int[] clusterOf, int[] oldNumberOf)
    {
        var newNumberOf = new int[oldNumberOf.Length];
        for (int cluster = 0; cluster < oldNumberOf.Length; cluster++)
        {
            newNumberOf[oldNumberOf[cluster]] = cluster;
        }

        foreach (ref int cluster in clusterOf.AsSpan())
        {
            if (cluster != Outside)
            {
                cluster = newNumberOf[cluster];
            }
        }
    }

    /// <summary>Each cluster's stratum, counting only the strata that have a cluster.</summary>
    private static int[] StrataOf(long[] sortedAddresses, int codes)
    {
        var stratumOf = new int[sortedAddresses.Length];
        int stratum = 0;
        for (int cluster = 1; cluster < stratumOf.Length; cluster++)
        {
            if (sortedAddresses[cluster] / codes != sortedAddresses[cluster - 1] / codes)
            {
                stratum++;
            }

            stratumOf[cluster] = stratum;
        }

        return stratumOf;
    }
}
