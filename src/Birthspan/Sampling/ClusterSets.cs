namespace Birthspan;

/// <summary>Finds which clusters hold the records of some cells, where those clusters are few.</summary>
/// <remarks>A cluster goes here by its place in the tally.</remarks>
internal sealed class ClusterSets(ClusterTotals tally, SampleDesign design)
{
    /// <summary>From this many clusters on, a group has the degrees of freedom of the whole design.</summary>
    public const int Many = 30;

    private const int FirstListed = 256;

    private readonly HashSet<int> found = [];
    private readonly Dictionary<Range, Footing> known = [];
    private Footing? whole;

    /// <summary>The first <see cref="Many"/> clusters of each cell, side by side.</summary>
    private int[] firstClusters = [];
    private int[] counts = [];

    /// <summary>How many of the tally's clusters have been entered there.</summary>
    private int listed;

    private Footing OfMany => new(Clusters: Many, Effective: Many, design.DegreesOfFreedom);

    /// <summary>The footing of the records in a run of cells; with no run, of all the records.</summary>
    public Footing Of(Range? cells)
    {
        if (cells is not { } run)
        {
            whole ??= FootingOf([.. Enumerable.Range(0, Math.Min(tally.Clusters, Many))], tally.WeightAt);
            return whole.Value;
        }

        if (!known.TryGetValue(run, out var footing))
        {
            bool hasMany = listed > 0 && counts.AsSpan(run).Contains(Many);
            footing = hasMany ? OfMany : FootingOf(ClustersIn(run), weightAt: place => WeightIn(run, place));
            known[run] = footing;
        }

        return footing;
    }

    /// <summary>
    /// A variance is taken about the mean of each stratum that is wholly in the group, or else about the group's own.
    /// Each such mean costs a degree of freedom.
    /// </summary>
    private Footing FootingOf(HashSet<int> clusters, Func<int, double> weightAt)
    {
        if (clusters.Count >= Many)
        {
            return OfMany;
        }

        var inStrata = clusters.CountBy(place => design.StratumOf(tally.ClusterAt(place)));
        int wholeStrata = inStrata.Count(stratum => stratum.Value == design.ClustersIn(stratum.Key));
        int freedom = Math.Max(1, clusters.Count - Math.Max(1, wholeStrata));

        double[] weights = [.. clusters.Order().Select(weightAt)];
        double squares = weights.Sum(weight => weight * weight);
        double effective = squares > 0 ? weights.Sum() * weights.Sum() / squares : 0;
        return new Footing(clusters.Count, effective, Math.Min(freedom, design.DegreesOfFreedom));
    }

    /// <summary>What a cluster holds in a run of cells. Its records in other groups add nothing to this one.</summary>
    private double WeightIn(Range run, int place)
    {
        var (first, length) = run.GetOffsetAndLength(tally.Cells);
        double weight = 0;
        foreach (var entry in tally.EntriesOf(place))
        {
            if (entry.Cell >= first && entry.Cell < first + length)
            {
                weight += entry.Total;
            }
        }

        return weight;
    }

    /// <summary>
    /// Reads no more of the tally than it must: most runs of cells have many clusters among the first.
    /// </summary>
    private HashSet<int> ClustersIn(Range run)
    {
        FindAmongListed(run);
        while (found.Count < Many && listed < tally.Clusters)
        {
            ListClusters(upTo: Math.Min(tally.Clusters, Math.Max(FirstListed, 4 * listed)));
            FindAmongListed(run);
        }

        return found;
    }

    private void FindAmongListed(Range run)
    {
        found.Clear();
        var (first, length) = run.GetOffsetAndLength(tally.Cells);
        for (int cell = first; cell < first + length && listed > 0 && found.Count < Many; cell++)
        {
            foreach (int cluster in firstClusters.AsSpan(cell * Many, counts[cell]))
            {
                found.Add(cluster);
            }
        }
    }

    private void ListClusters(int upTo)
    {
        if (listed == 0)
        {
            firstClusters = GC.AllocateUninitializedArray<int>(tally.Cells * Many);
            counts = new int[tally.Cells];
        }

        for (; listed < upTo; listed++)
        {
            foreach (var entry in tally.EntriesOf(listed))
            {
                if (counts[entry.Cell] < Many)
                {
                    ListIn(entry.Cell);
                }
            }
        }
    }

    /// <summary>Enters the cluster that is being listed in a cell, unless it is there already.</summary>
    private void ListIn(int cell)
    {
        var own = firstClusters.AsSpan(cell * Many, Many);
        int count = counts[cell];
        if (count == 0 || own[count - 1] != listed)
        {
            own[count] = listed;
            counts[cell]++;
        }
    }
}

/// <summary>The clusters on which an estimate stands.</summary>
/// <param name="Clusters">How many they are, up to <see cref="ClusterSets.Many"/>.</param>
/// <param name="Effective">How many of equal weight they are worth, up to the same.</param>
/// <param name="Freedom">The degrees of freedom of its limits.</param>
internal readonly record struct Footing(int Clusters, double Effective, int Freedom);
