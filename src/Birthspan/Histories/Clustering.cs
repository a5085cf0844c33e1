namespace Birthspan;

/// <summary>A survey's design, and each woman's cluster in it. Clusters are numbered in order of stratum.</summary>
/// <param name="Design">A woman left out for a bad history still puts her cluster in it.</param>
/// <param name="ClusterOf">For each woman among the records, her cluster or <see cref="Outside"/>.</param>
internal sealed record Clustering(SampleDesign Design, int[] ClusterOf)
{
    public const int Outside = -1;

    /// <summary>A search of one column goes no further, since another column may end the run at once.</summary>
    private const int LongestRun = 256;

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
        var clusterOf = GC.AllocateUninitializedArray<int>(records.Women);
        var (strata, clusters, interviewed) = (records.Stratum?.Codes, records.Cluster?.Codes, records.Interviewed);
        int woman = 0;
        while (woman < clusterOf.Length)
        {
            // Neighbours in a file mostly share a cluster, which is looked up once for them all.
            int most = Math.Min(LongestRun, clusterOf.Length - woman);
            int count = clusters is null ? 1 : LengthOfRun(clusters.AsSpan(woman, most));
            count = strata is null ? count : LengthOfRun(strata.AsSpan(woman, count));
            count = interviewed is null ? count : LengthOfRun(interviewed.AsSpan(woman, count));

            int stratum = strata?[woman] ?? 0;
            int code = clusters?[woman] ?? woman;
            bool isOutside = stratum == Variable.Missing || code == Variable.Missing || interviewed?[woman] == false;
            clusterOf.AsSpan(woman, count).Fill(isOutside ? Outside : NumberOf(((long)stratum * codes) + code));
            woman += count;
        }

        int NumberOf(long address)
        {
            if (clusters is not null && !numberOf.TryAdd(address, addresses.Count))
            {
                return numberOf[address];
            }

            addresses.Add(address);
            return addresses.Count - 1;
        }

        return ([.. addresses], clusterOf);
    }

    /// <summary>How many of some values, from the first on, are the same.</summary>
    private static int LengthOfRun<T>(ReadOnlySpan<T> values)
        where T : IEquatable<T>
    {
        int other = values.IndexOfAnyExcept(values[0]);
        return other < 0 ? values.Length : other;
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
