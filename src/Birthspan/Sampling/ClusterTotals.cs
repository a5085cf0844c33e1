using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>The weighted totals of one group's records, kept for each cluster as a sparse list.</summary>
/// <remarks>
/// In a margin, a cluster has the entries of each of its groups, and so may have several for one cell.
/// </remarks>
internal sealed class ClusterTotals
{
    private const int MostFetched = 256;

    private readonly List<ClusterEntries> clusters;
    private readonly double[] firstWeights;
    private readonly CellCount[] cells;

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
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<CellTotal> EntriesOf(int index) => CollectionsMarshal.AsSpan(clusters)[index].Entries;

    /// <summary>Brings some clusters' entries into the cache together: one by one, each is a wait for memory.</summary>
    /// <remarks>A group's entries lie among those of the others, so the processor cannot foresee them.</remarks>
    /// <returns>Nothing of use; a result keeps the compiler from dropping the reads.</returns>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int FetchAhead(int from, int to)
    {
        int seen = 0;
        foreach (
            var (page, first, count, _) in CollectionsMarshal.AsSpan(clusters)[from..Math.Min(to, from + MostFetched)]
        )
        {
            int last = first + Unbranched.Max(0, count - 1);
            int third = count / 3;
            seen |= page[first].Cell | page[first + third].Cell | page[last - third].Cell | page[last].Cell;
        }

        return seen;
    }

    /// <summary>The places, from and to, of each stratum's clusters among those that have a record.</summary>
    public IEnumerable<(int Stratum, int From, int To)> Strata(SampleDesign design)
    {
        int to = 0;
        while (to < Clusters)
        {
            int from = to;
            int stratum = design.StratumOf(ClusterAt(from));
            while (to < Clusters && design.StratumOf(ClusterAt(to)) == stratum)
            {
                to++;
            }

            yield return (stratum, from, to);
        }
    }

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
}
