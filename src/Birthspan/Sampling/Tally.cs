using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>The weighted totals of one group's records, kept for each cluster as a sparse list.</summary>
/// <remarks>
/// A cluster has one entry for each cell that it has added to. If cluster 4 adds 1.5 to cell 2 and then 0.5 to the
/// same cell, and cluster 7 adds 1 to cell 0, the entries are (cell 2, total 2) and (cell 0, total 1).
/// Records must come in order of cluster. A tally can be cleared and used again.
/// </remarks>
internal sealed partial class Tally
{
    /// <summary>The most records that are added in one call.</summary>
    public const int Run = 512;

    private const int NoCluster = -1;

    private readonly List<(int Cluster, int FirstEntry, double WeightBefore)> clusters = [];
    private Cell[] cells = [];
    private Entry[] entries = [];
    private double[]? grandTotals;
    private int entryCount;
    private int cluster = NoCluster;
    private double weight;
    private int records;
    private double totalWeight;
    private double totalSquaredWeight;

    public int Cells => cells.Length;

    /// <summary>The number of clusters that have a record.</summary>
    public int Clusters => clusters.Count;

    /// <summary>All the group's records.</summary>
    public RecordCount Records => new(records, totalWeight, totalSquaredWeight, SpansClusters: clusters.Count > 1);

    /// <summary>
    /// What is added to the number of every cell, for an estimator that keeps a block of cells for each group.
    /// </summary>
    public int Offset { get; set; }

    /// <summary>Begins a group. Room for the entries that it is likely to have saves growing.</summary>
    public void Clear(int cellCount, int likelyEntries = 0)
    {
        if (entries.Length <= likelyEntries + Run)
        {
            entries = GC.AllocateUninitializedArray<Entry>(likelyEntries + Run + 1);
        }

        if (cells.Length != cellCount)
        {
            cells = new Cell[cellCount];
        }

        Array.Fill(cells, new Cell { FirstCluster = int.MaxValue, LastCluster = NoCluster });
        clusters.Clear();
        grandTotals = null;
        entryCount = 0;
        cluster = NoCluster;
        records = 0;
        totalWeight = 0;
        totalSquaredWeight = 0;
        Offset = 0;
    }

    /// <summary>Begins a record: what is added next belongs to this cluster and has this weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Next(int recordCluster, double recordWeight)
    {
        if (recordCluster != cluster)
        {
            cluster = recordCluster;
            clusters.Add((cluster, entryCount, totalWeight));
        }

        weight = recordWeight;
        records++;
        totalWeight += recordWeight;
        totalSquaredWeight += recordWeight * recordWeight;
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

    /// <summary>Counts the record in a cell whose total is never used, such as that of a model's level.</summary>
    /// <remarks>Only its first clusters get entries, since <see cref="ClusterSets"/> asks for no more.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Note(int cell)
    {
        ref var own = ref cells[cell + Offset];
        if (own.ClustersNoted <= ClusterSets.Many)
        {
            own.ClustersNoted += own.LastCluster == cluster ? 0 : 1;
            Add(cell);
            return;
        }

        own.Count++;
        own.Weight += weight;
        own.SquaredWeight += weight * weight;
    }

    /// <summary>
    /// Adds the record's weight, times each score, to the first cells. Nothing else may add to those, and they keep no
    /// count of records.
    /// </summary>
    public void AddScores(ReadOnlySpan<double> scores)
    {
        // After its first record, a cluster has an entry for each score, and those lie side by side.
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

    /// <summary>The weight of that cluster's records.</summary>
    public double WeightAt(int index)
    {
        double through = index + 1 < clusters.Count ? clusters[index + 1].WeightBefore : totalWeight;
        return through - clusters[index].WeightBefore;
    }

    /// <summary>The non-zero totals of the clusters from one place up to another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Entry> EntriesOf(int from, int to)
    {
        int first = clusters[from].FirstEntry;
        int end = to < clusters.Count ? clusters[to].FirstEntry : entryCount;
        return entries.AsSpan(first..end);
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

    /// <summary>Each cell's total over all clusters, once all the records are in. Nobody may change it.</summary>
    public double[] GrandTotals()
    {
        if (grandTotals is null)
        {
            var totals = new double[Cells];
            foreach (ref readonly var entry in entries.AsSpan(0, entryCount))
            {
                totals[entry.Cell] += entry.Total;
            }

            grandTotals = totals;
        }

        return grandTotals;
    }

    /// <summary>The records in a run of cells. A record counts once for each time that it was added there.</summary>
    public RecordCount RecordsIn(Range range)
    {
        int count = 0;
        double sumOfWeights = 0;
        double sumOfSquares = 0;
        int firstCluster = int.MaxValue;
        int lastCluster = NoCluster;
        foreach (ref var cell in cells.AsSpan(range))
        {
            if (cell.Count > 0)
            {
                count += cell.Count;
                sumOfWeights += cell.Weight;
                sumOfSquares += cell.SquaredWeight;
                firstCluster = Math.Min(firstCluster, cell.FirstCluster);
                lastCluster = Math.Max(lastCluster, cell.LastCluster);
            }
        }

        return new RecordCount(count, sumOfWeights, sumOfSquares, SpansClusters: firstCluster < lastCluster);
    }
}

/// <summary>The records behind an estimate.</summary>
internal readonly record struct RecordCount(int N, double Weight, double SquaredWeight, bool SpansClusters)
{
    /// <summary>
    /// Kish's (Σw)²/Σw²: how many records of equal weight would tell as much. Weights of 1, 1 and 4 are worth 2.
    /// </summary>
    public double Effective => SquaredWeight > 0 ? Weight * Weight / SquaredWeight : 0;
}
