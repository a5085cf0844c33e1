using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>The weighted totals of one group's records, kept for each cluster as a sparse list.</summary>
/// <remarks>Records must come in order of cluster. A tally can be cleared and used again.</remarks>
internal sealed class Tally
{
    /// <summary>The most records that are added in one call.</summary>
    public const int Run = 512;

    private const int NoCluster = -1;

    private readonly List<(int Cluster, int FirstEntry)> clusters = [];
    private Cell[] cells = [];
    private Entry[] entries = [];
    private int entryCount;
    private int cluster = NoCluster;
    private double weight;
    private int records;
    private double totalWeight;

    public int Cells => cells.Length;

    /// <summary>The number of clusters that have a record.</summary>
    public int Clusters => clusters.Count;

    /// <summary>All the group's records.</summary>
    public RecordCount Records => new(records, totalWeight, clusters.Count > 1);

    /// <summary>What is added to the number of every cell, for an estimator that keeps a block of cells for each group.</summary>
    public int Offset { get; set; }

    /// <summary>Begins a group. Room for the entries that it is likely to have saves growing.</summary>
    public void Clear(int cellCount, int likelyEntries = 0)
    {
        entries =
            entries.Length > likelyEntries + Run
                ? entries
                : GC.AllocateUninitializedArray<Entry>(likelyEntries + Run + 1);
        cells = cells.Length == cellCount ? cells : new Cell[cellCount];
        Array.Fill(cells, new Cell { FirstCluster = int.MaxValue, LastCluster = NoCluster });
        clusters.Clear();
        (entryCount, cluster, records, totalWeight, Offset) = (0, NoCluster, 0, 0, 0);
    }

    /// <summary>Begins a record: what is added next belongs to this cluster and has this weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Next(int recordCluster, double recordWeight)
    {
        if (recordCluster != cluster)
        {
            cluster = recordCluster;
            clusters.Add((cluster, entryCount));
        }

        weight = recordWeight;
        records++;
        totalWeight += recordWeight;
    }

    /// <summary>Adds the record's weight, times an amount, to a cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int cell, double amount = 1)
    {
        if (entryCount == entries.Length)
        {
            Array.Resize(ref entries, 2 * entryCount);
        }

        entryCount = Enter(cells, entries, entryCount, cell + Offset, cluster, weight, weight * amount);
    }

    /// <summary>Adds records that have one cell each. It does what <see cref="Next"/> and <see cref="Add"/> do, with their state kept in registers.</summary>
    public void AddEach(ReadOnlySpan<int> cellOf, ReadOnlySpan<int> clusterOf, ReadOnlySpan<double> weightOf)
    {
        if (entryCount + cellOf.Length > entries.Length)
        {
            Array.Resize(ref entries, 2 * entries.Length);
        }

        var (all, list, next, current, sum) = (cells, entries, entryCount, cluster, totalWeight);
        for (int at = 0; at < cellOf.Length; at++)
        {
            if (clusterOf[at] != current)
            {
                current = clusterOf[at];
                clusters.Add((current, next));
            }

            double own = weightOf[at];
            next = Enter(all, list, next, cellOf[at], current, own, own);
            sum += own;
        }

        (entryCount, cluster, totalWeight, records) = (next, current, sum, records + cellOf.Length);
    }

    /// <summary>Adds the record's weight, times each score, to the first cells. Nothing else may add to those, and they keep no count of records.</summary>
    public void AddScores(ReadOnlySpan<double> scores)
    {
        if (scores.IsEmpty || cells[0].LastCluster != cluster)
        {
            for (int cell = 0; cell < scores.Length; cell++)
            {
                Add(cell, scores[cell]);
            }

            return;
        }

        var own = entries.AsSpan(cells[0].Entry, scores.Length);
        for (int cell = 0; cell < own.Length; cell++)
        {
            own[cell].Total += weight * scores[cell];
        }
    }

    /// <summary>The design's number for the n-th cluster that has a record.</summary>
    public int ClusterAt(int index) => clusters[index].Cluster;

    /// <summary>The non-zero totals of the clusters from one place up to another.</summary>
    public ReadOnlySpan<Entry> EntriesOf(int from, int to) =>
        entries.AsSpan()[clusters[from].FirstEntry..(to < clusters.Count ? clusters[to].FirstEntry : entryCount)];

    /// <summary>The places, from and to, of each stratum's clusters among those that have a record.</summary>
    public IEnumerable<(int Stratum, int From, int To)> Strata(SampleDesign design)
    {
        for (int from = 0, to = 0; from < Clusters; from = to)
        {
            int stratum = design.StratumOf(ClusterAt(from));
            while (to < Clusters && design.StratumOf(ClusterAt(to)) == stratum)
            {
                to++;
            }

            yield return (stratum, from, to);
        }
    }

    public double[] GrandTotals()
    {
        var totals = new double[Cells];
        foreach (var entry in entries.AsSpan(0, entryCount))
        {
            totals[entry.Cell] += entry.Total;
        }

        return totals;
    }

    /// <summary>The records in a run of cells. A record counts once for each time that it was added there.</summary>
    public RecordCount RecordsIn(Range range)
    {
        (int count, double sum, int first, int last) = (0, 0, int.MaxValue, NoCluster);
        foreach (ref var cell in cells.AsSpan(range))
        {
            if (cell.Count > 0)
            {
                (count, sum) = (count + cell.Count, sum + cell.Weight);
                (first, last) = (Math.Min(first, cell.FirstCluster), Math.Max(last, cell.LastCluster));
            }
        }

        return new(count, sum, first < last);
    }

    /// <summary>Whether the cluster has met this cell is a toss-up, so a new entry is always made ready, and taken with no branch.</summary>
    /// <returns>The number of entries.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Enter(
        Cell[] cells,
        Entry[] entries,
        int next,
        int cell,
        int cluster,
        double weight,
        double amount
    )
    {
        ref var own = ref cells[cell];
        entries[next].Total = 0;
        entries[next].Cell = cell;
        int isNew = (own.LastCluster - cluster) >> 31,
            place = (next & isNew) | (own.Entry & ~isNew);
        entries[place].Total += amount;
        own.Entry = place;
        own.FirstCluster = Math.Min(own.FirstCluster, cluster);
        own.LastCluster = cluster;
        own.Count++;
        own.Weight += weight;
        return next - isNew;
    }

    /// <summary>One cluster's total in one cell.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    public struct Entry
    {
        public double Total;
        public int Cell;
    }

    private struct Cell
    {
        public double Weight;
        public int Count;
        public int Entry;
        public int FirstCluster;
        public int LastCluster;
    }
}

/// <summary>The records behind an estimate.</summary>
internal readonly record struct RecordCount(int N, double Weight, bool SpansClusters);
