using System.Buffers;
using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>The weighted totals of one group's records, kept for each cluster as a sparse list.</summary>
/// <remarks>
/// In a margin, a cluster has the entries of each of its groups, and so may have several for one cell.
/// </remarks>
internal sealed class ClusterTotals
{
    private const int ClustersAhead = 12;

    private readonly IReadOnlyList<Tally> parts;
    private readonly int[] groups;
    private readonly CellTotal[][] pages;
    private readonly CellCount[] cells;

    /// <summary>From this cluster on, the processor is told nothing.</summary>
    private readonly int endOfHints;

    /// <summary>How much it is told of. This is the same for every cluster, so that it can guess the loop.</summary>
    private readonly int bytesOfHint;

    private ClusterEntries[] clusters;
    private ArraySegment<StratumPart> strata;

    /// <param name="parts">Finished tallies of successive clusters, with the same cells and groups.</param>
    /// <param name="group">One of their groups; null for all together.</param>
    public ClusterTotals(IReadOnlyList<Tally> parts, int? group)
    {
        this.parts = parts;
        groups = group is { } only ? [only] : [.. Enumerable.Range(0, parts[0].Groups)];
        pages = [.. parts.SelectMany(part => part.Book.Pages)];
        clusters = ArrayPool<ClusterEntries>.Shared.Rent(parts.Sum(part => part.Book.Clusters));
        cells = new CellCount[parts[0].Cells];
        var records = default(CellCount);
        int firstPage = 0;
        foreach (var part in parts)
        {
            Clusters += part.Book.List(group, firstPage, clusters.AsSpan(Clusters));
            firstPage += part.Book.PageCount;
            foreach (int own in groups)
            {
                part.AddTo(cells, own);
                records.Add(part.RecordsOf(own));
            }
        }

        endOfHints = Clusters - ClustersAhead;
        bytesOfHint = UsualBytes();
        GrandTotals = Array.ConvertAll(cells, cell => cell.Total);
        Records = records.Records;
    }

    public int Cells => cells.Length;

    /// <summary>Whether it joins several groups. If not, a cluster's entries are in order of cell.</summary>
    public bool IsMargin => groups.Length > 1;

    /// <summary>The number of clusters that have a record.</summary>
    public int Clusters { get; }

    /// <summary>All the group's records.</summary>
    public RecordCount Records { get; }

    /// <summary>Each cell's total over all clusters. Nobody may change it.</summary>
    public double[] GrandTotals { get; }

    /// <summary>The design's number for the n-th cluster that has a record.</summary>
    public int ClusterAt(int index) => clusters[index].Cluster;

    /// <summary>The weight of that cluster's records. It has to be searched for, so ask for few.</summary>
    public double WeightAt(int index)
    {
        int cluster = ClusterAt(index);
        var part = parts.First(own => own.Book.IndexOf(cluster) >= 0);
        int inPart = part.Book.IndexOf(cluster);
        return groups.Sum(group => part.WeightOf(inPart, group));
    }

    /// <summary>That cluster's totals in the cells that it has added to.</summary>
    /// <remarks>
    /// The entries are too many for the processor's cache, and a group's lie among those of the others. So it is told
    /// of those that will soon be asked for.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<CellTotal> EntriesOf(int index)
    {
        if (index < endOfHints)
        {
            ref readonly var later = ref clusters[index + ClustersAhead];
            Prefetch.From(pages[later.Page], later.First, bytesOfHint);
        }

        ref readonly var own = ref clusters[index];
        return new ReadOnlySpan<CellTotal>(pages[own.Page], own.First, own.Count);
    }

    /// <summary>The strata that have a record.</summary>
    public ArraySegment<StratumPart> Strata(SampleDesign design)
    {
        if (strata.Array is null)
        {
            strata = FindStrata(design);
        }

        return strata;
    }

    /// <summary>The records in a run of cells. A record counts once for each time that it was added there.</summary>
    public RecordCount RecordsIn(Range range) => CellCount.Sum(cells.AsSpan(range)).Records;

    /// <summary>Gives back the room of its lists of clusters and strata, which may not be read afterwards.</summary>
    public void Release()
    {
        ArrayPool<ClusterEntries>.Shared.Return(clusters);
        ArrayPool<StratumPart>.Shared.Return(strata.Array ?? []);
        (clusters, strata) = ([], default);
    }

    /// <summary>Room that holds the entries of most clusters, judged by a sample of them.</summary>
    private int UsualBytes()
    {
        const int Sampled = 64;
        const double Margin = 1.3;
        int step = Math.Max(1, Clusters / Sampled);
        var (entries, taken) = (0L, 0);
        for (int index = 0; index < Clusters; index += step)
        {
            entries += clusters[index].Count;
            taken++;
        }

        return Prefetch.LineBytes + (int)(Margin * Unsafe.SizeOf<CellTotal>() * entries / Math.Max(1, taken));
    }

    private ArraySegment<StratumPart> FindStrata(SampleDesign design)
    {
        var found = ArrayPool<StratumPart>.Shared.Rent(Math.Min(Clusters, design.Strata));
        var all = clusters.AsSpan(0, Clusters);
        int count = 0;
        int to = 0;
        while (to < all.Length)
        {
            int from = to;
            int stratum = design.StratumOf(all[from].Cluster);
            while (to < all.Length && design.StratumOf(all[to].Cluster) == stratum)
            {
                to++;
            }

            found[count] = new StratumPart(stratum, from, to);
            count++;
        }

        return new ArraySegment<StratumPart>(found, offset: 0, count);
    }
}

/// <summary>The places, from and to, of a stratum's clusters among those that have a record.</summary>
internal readonly record struct StratumPart(int Stratum, int From, int To);
