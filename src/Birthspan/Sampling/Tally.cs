using System.Buffers;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Birthspan;

/// <summary>Adds up the weights of some records in cells, one cluster at a time, for one group or several.</summary>
/// <remarks>
/// Records must come in order of cluster. When a cluster ends, it gets an entry for each cell that it has added to.
/// If cluster 4 adds 1.5 to cell 2 and then 0.5 to the same cell, and cluster 7 adds 1 to cell 0, the entries are
/// (cell 2, total 2) and (cell 0, total 1). <see cref="ClusterTotals"/> reads them.
/// </remarks>
internal sealed partial class Tally
{
    /// <summary>The most records that are added in one call.</summary>
    public const int Run = 1024;

    private const int NoCluster = -1;

    /// <summary>What the present cluster has added to each cell.</summary>
    private double[] sums;

    /// <summary>What all the clusters have added to each cell.</summary>
    private CellCount[] counts;

    /// <summary>The records that <see cref="Next"/> has begun in each group.</summary>
    private readonly CellCount[] begun;

    /// <summary>The weight of those of them that are in the present cluster.</summary>
    private readonly double[] begunInCluster;

    private bool hasBegun;

    private int cluster = NoCluster;

    /// <summary>In how many cells each record is counted, if the records come in runs.</summary>
    private int cellsOfRecord = 1;

    /// <summary>The weight of the present record, and its square.</summary>
    private Vector128<double> weights;

    /// <param name="cells">The cells of one group.</param>
    /// <param name="groups">The number of groups.</param>
    /// <param name="records">About how many records there will be.</param>
    /// <param name="clusters">The most clusters.</param>
    /// <param name="pages">The survey's room for entries, if other tallies will want it.</param>
    public Tally(int cells, int groups, int records, int clusters, EntryPages? pages = null)
    {
        Cells = cells;
        Groups = groups;
        Width = WidthOf(cells);
        sums = Borrow<double>(groups * Width);
        counts = Borrow<CellCount>(groups * Width);
        touched = new ulong[groups * Width / CellsInWord];
        begun = new CellCount[groups];
        begunInCluster = new double[groups];
        Book = new EntryBook(groups, mostOfCluster: groups * cells, records, clusters, pages ?? new EntryPages());
    }

    /// <summary>The cells of one group.</summary>
    public int Cells { get; }

    public int Groups { get; }

    /// <summary>The entries of the clusters that have ended.</summary>
    public EntryBook Book { get; }

    /// <summary>How far apart the groups' first cells are.</summary>
    public int Width { get; }

    /// <summary>What is added to the number of every cell: where the record's group, or block, begins.</summary>
    public int Offset { get; set; }

    /// <summary>The weight of the present record.</summary>
    public double Weight => weights.ToScalar();

    /// <summary>Begins a record: what is added next belongs to this cluster and group, and has this weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Next(int recordCluster, double weight, int group = 0)
    {
        Reach(recordCluster);
        weights = WithSquare(weight);
        begun[group].Add(weights);
        begunInCluster[group] += weight;
        hasBegun = true;
    }

    /// <summary>Adds the record's weight, times an amount, to a cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int cell, double amount = 1) => Enter(Offset + cell, weights, Weight * amount);

    /// <summary>
    /// Adds the record's weight, times each score, to the first cells. Those keep no count of records.
    /// </summary>
    public void AddScores(ReadOnlySpan<double> scores)
    {
        var own = Scores(scores.Length);
        double weight = Weight;
        for (int cell = 0; cell < own.Length; cell++)
        {
            own[cell] += weight * scores[cell];
        }
    }

    /// <summary>The cluster's sums in the first cells, for a caller who will add weighted scores itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Scores(int count)
    {
        if (count > 0 && !IsTouched(Offset))
        {
            TouchAll(Offset, count);
        }

        return sums.AsSpan(Offset, count);
    }

    /// <summary>Ends the last cluster. Nothing may be added afterwards.</summary>
    public void Finish()
    {
        Reach(NoCluster);
        Debug.Assert(!sums.AsSpan(0, Groups * Width).ContainsAnyExcept(0), "A cluster was counted in two ways.");
        GiveBack(ref sums);
        GiveBack(ref repeats);
    }

    /// <summary>Gives its room back, for the next table to use. Nothing may be read afterwards.</summary>
    public void Release()
    {
        GiveBack(ref counts);
        Book.Release();
    }

    /// <summary>Adds what a group has in each cell to some other counts.</summary>
    public void AddTo(Span<CellCount> others, int group)
    {
        for (int cell = 0; cell < Cells; cell++)
        {
            others[cell].Add(counts[(group * Width) + cell]);
        }
    }

    /// <summary>All the records of a group.</summary>
    public CellCount RecordsOf(int group) =>
        begun[group].Count > 0 ? begun[group] : CellCount.Sum(counts.AsSpan(group * Width, Cells)).Over(cellsOfRecord);

    /// <summary>The weight of the n-th cluster's records in a group.</summary>
    public double WeightOf(int index, int group)
    {
        // A record that was begun may be in any number of cells, so theirs is not the cluster's weight.
        if (begun[group].Count > 0)
        {
            return Book.BegunWeightOf(index, group);
        }

        double weight = 0;
        foreach (var entry in Book.EntriesOf(index, group))
        {
            weight += counts[(group * Width) + entry.Cell].Count > 0 ? entry.Total : 0;
        }

        return weight / cellsOfRecord;
    }

    /// <summary>An array that begins with so many zeros. It may be longer.</summary>
    private static T[] Borrow<T>(int length)
    {
        var values = ArrayPool<T>.Shared.Rent(length);
        values.AsSpan(0, length).Clear();
        return values;
    }

    private static void GiveBack<T>(ref T[] values)
    {
        ArrayPool<T>.Shared.Return(values);
        values = [];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reach(int recordCluster)
    {
        if (recordCluster != cluster)
        {
            EndCluster();
            cluster = recordCluster;
        }
    }
}
