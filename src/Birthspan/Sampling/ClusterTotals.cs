using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>The weighted totals of one group's records, kept for each cluster as a sparse list.</summary>
/// <remarks>
/// In a margin, a cluster has the entries of each of its groups, and so may have several for one cell.
/// </remarks>
internal sealed class ClusterTotals
{
    private const int ClustersAhead = 6;

    private readonly List<ClusterEntries> clusters;
    private readonly double[] firstWeights;
    private readonly CellCount[] cells;
    private (int Stratum, int From, int To)[]? strata;

    /// <param name="parts">Finished tallies of successive clusters, with the same cells and groups.</param>
    /// <param name="group">One of their groups; null for all together.</param>
    public ClusterTotals(IReadOnlyList<Tally> parts, int? group)
    {
        ClusterList[] lists = [.. parts.Select(part => part.ClustersOf(group))];
        clusters = Joined(lists);
        firstWeights = [.. lists.SelectMany(list => list.FirstWeights).Take(ClusterSets.Many)];

        cells = new CellCount[parts[0].Cells];
        Array.Fill(cells, CellCount.Empty);
        var records = CellCount.Empty;
        foreach (var part in parts)
        {
            foreach (int own in group is { } only ? [only] : Enumerable.Range(0, part.Groups))
            {
                part.AddTo(cells, own);
                records.Add(part.RecordsOf(own));
            }
        }

        IsMargin = group is null && parts[0].Groups > 1;
        GrandTotals = Array.ConvertAll(cells, cell => cell.Total);
        Records = new RecordCount(records.Count, records.Weight, records.SquaredWeight, SpansClusters: Clusters > 1);
    }

    public int Cells => cells.Length;

    /// <summary>Whether it joins several groups. If not, a cluster's entries are in order of cell.</summary>
    public bool IsMargin { get; }

    /// <summary>The number of clusters that have a record.</summary>
    public int Clusters => clusters.Count;

    /// <summary>All the group's records.</summary>
    public RecordCount Records { get; }

    /// <summary>Each cell's total over all clusters. Nobody may change it.</summary>
    public double[] GrandTotals { get; }

    /// <summary>The design's number for the n-th cluster that has a record.</summary>
    public int ClusterAt(int index) => clusters[index].Cluster;

    /// <summary>
    /// The weight of that cluster's records, if it is among the first <see cref="ClusterSets.Many"/>.
    /// </summary>
    public double WeightAt(int index) => firstWeights[index];

    /// <summary>That cluster's totals in the cells that it has added to.</summary>
    /// <remarks>
    /// A group's entries lie among those of the others, where the processor cannot foresee them. So it is told of those
    /// that will soon be asked for.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<CellTotal> EntriesOf(int index)
    {
        var all = CollectionsMarshal.AsSpan(clusters);
        if (index + ClustersAhead < all.Length)
        {
            ref readonly var later = ref all[index + ClustersAhead];
            Prefetch.StartOf(later.Page, later.First);
        }

        return all[index].Entries;
    }

    /// <summary>The places, from and to, of each stratum's clusters among those that have a record.</summary>
    public (int Stratum, int From, int To)[] Strata(SampleDesign design) => strata ??= [.. FindStrata(design)];

    /// <summary>The records in a run of cells. A record counts once for each time that it was added there.</summary>
    public RecordCount RecordsIn(Range range)
    {
        var all = CellCount.Empty;
        foreach (ref var cell in cells.AsSpan(range))
        {
            if (cell.Count > 0)
            {
                all.Add(cell);
            }
        }

        return new RecordCount(all.Count, all.Weight, all.SquaredWeight, all.FirstCluster < all.LastCluster);
    }

    private static List<ClusterEntries> Joined(ClusterList[] lists)
    {
        if (lists is [var only])
        {
            return only.Clusters;
        }

        var joined = new List<ClusterEntries>(lists.Sum(list => list.Clusters.Count));
        foreach (var list in lists)
        {
            joined.AddRange(list.Clusters);
        }

        return joined;
    }

    private List<(int Stratum, int From, int To)> FindStrata(SampleDesign design)
    {
        var found = new List<(int Stratum, int From, int To)>();
        var all = CollectionsMarshal.AsSpan(clusters);
        int to = 0;
        while (to < all.Length)
        {
            int from = to;
            int stratum = design.StratumOf(all[from].Cluster);
            while (to < all.Length && design.StratumOf(all[to].Cluster) == stratum)
            {
                to++;
            }

            found.Add((stratum, from, to));
        }

        return found;
    }
}
