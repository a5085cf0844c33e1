using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Birthspan;

// The tuned part of a tally: every record of every table passes through here.
internal sealed partial class Tally
{
    private const int CellsInWord = 64;
    private const int BitsOfPlaceInWord = 6;

    /// <summary>A bit for each cell, which is set if the present cluster has added to it.</summary>
    /// <remarks>A cluster meets few of the cells, and the bits find those with no search and no branch.</remarks>
    private readonly ulong[] touched;

    /// <summary>Some cells, rounded up so that each group's bits fill whole words.</summary>
    public static int WidthOf(int cells) => (cells + CellsInWord - 1) / CellsInWord * CellsInWord;

    /// <summary>
    /// Adds records that have one cell in each layer, as <see cref="Next"/> and <see cref="Add"/> would.
    /// </summary>
    /// <remarks>All the records' cells in one layer come before those in the next.</remarks>
    public void AddEach(
        ReadOnlySpan<int> cellOf,
        ReadOnlySpan<int> clusterOf,
        ReadOnlySpan<double> weightOf,
        int layers = 1
    )
    {
        cellsOfRecord = layers;
        int records = cellOf.Length / layers;
        int at = 0;
        while (at < records)
        {
            Reach(clusterOf[at]);
            int added = 0;
            for (int first = at; first < cellOf.Length; first += records)
            {
                added = AddWhileInCluster(cellOf[first..], clusterOf[at..records], weightOf[at..]);
            }

            at += added;
        }
    }

    /// <summary>Adds each record's weight to its cell, and its weight times an amount to the cell after.</summary>
    /// <remarks>The first cell must be an even one. The second keeps no count of records.</remarks>
    public void AddAmounts(
        ReadOnlySpan<int> cellOf,
        ReadOnlySpan<double> amountOf,
        ReadOnlySpan<int> clusterOf,
        ReadOnlySpan<double> weightOf
    )
    {
        clusterOf = clusterOf[..amountOf.Length];
        int at = 0;
        while (at < amountOf.Length)
        {
            Reach(clusterOf[at]);
            at += AddAmountsWhileInCluster(cellOf[at..], amountOf[at..], clusterOf[at..], weightOf[at..]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<double> WithSquare(double weight) => Vector128.Create(weight, weight * weight);

    /// <summary>Says how many records it has added. It calls nothing, so that its locals stay in registers.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int AddWhileInCluster(ReadOnlySpan<int> cellOf, ReadOnlySpan<int> clusterOf, ReadOnlySpan<double> weightOf)
    {
        var (ownSums, ownCounts, words, present) = (sums, counts, touched, cluster);
        cellOf = cellOf[..clusterOf.Length];
        weightOf = weightOf[..clusterOf.Length];
        int at = 0;
        for (; at < clusterOf.Length && clusterOf[at] == present; at++)
        {
            int cell = cellOf[at];
            double weight = weightOf[at];
            ownSums[cell] += weight;
            ownCounts[cell].Add(WithSquare(weight));
            words[cell >> BitsOfPlaceInWord] |= 1UL << cell;
        }

        return at;
    }

    /// <summary>The same with amounts. Each first cell is even, so the two have their bits in one word.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int AddAmountsWhileInCluster(
        ReadOnlySpan<int> cellOf,
        ReadOnlySpan<double> amountOf,
        ReadOnlySpan<int> clusterOf,
        ReadOnlySpan<double> weightOf
    )
    {
        var pairs = MemoryMarshal.Cast<double, Vector128<double>>(sums.AsSpan());
        var (ownCounts, words, present) = (counts, touched, cluster);
        cellOf = cellOf[..clusterOf.Length];
        amountOf = amountOf[..clusterOf.Length];
        weightOf = weightOf[..clusterOf.Length];
        int at = 0;
        for (; at < clusterOf.Length && clusterOf[at] == present; at++)
        {
            int cell = cellOf[at];
            double weight = weightOf[at];
            pairs[cell >> 1] += Vector128.Create(weight, weight * amountOf[at]);
            ownCounts[cell].Add(WithSquare(weight));
            words[cell >> BitsOfPlaceInWord] |= 0b11UL << cell;
        }

        return at;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Enter(int cell, Vector128<double> weightAndSquare, double amount)
    {
        sums[cell] += amount;
        counts[cell].Add(weightAndSquare);
        Touch(cell);
    }

    /// <summary>A shift takes only the low six bits of its count, which are the cell's place in its word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Touch(int cell) => touched[cell >> BitsOfPlaceInWord] |= 1UL << cell;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsTouched(int cell) => (touched[cell >> BitsOfPlaceInWord] & (1UL << cell)) != 0;

    private void TouchAll(int first, int count)
    {
        for (int cell = first; cell < first + count; cell++)
        {
            Touch(cell);
        }
    }

    /// <summary>Moves the cluster's sums in a group into entries, in order of cell.</summary>
    /// <returns>The number of entries.</returns>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int EmptyCells(int group, Span<CellTotal> entries)
    {
        int first = group * Width;
        var words = touched.AsSpan(first >> BitsOfPlaceInWord, Width >> BitsOfPlaceInWord);
        var ownSums = sums.AsSpan(first, Width);
        var ownCounts = counts.AsSpan(first, ownSums.Length);
        int present = cluster;
        int count = 0;
        for (int word = 0; word < words.Length; word++)
        {
            // Each turn takes the lowest bit that is set, and then clears it.
            ulong bits = words[word];
            words[word] = 0;
            for (; bits != 0; bits &= bits - 1)
            {
                int cell = (word * CellsInWord) + BitOperations.TrailingZeroCount(bits);
                double sum = ownSums[cell];
                ownSums[cell] = 0;
                ownCounts[cell].EndCluster(present, sum);

                ref var entry = ref entries[count];
                entry.Total = sum;
                entry.Cell = cell;
                count++;
            }
        }

        return count;
    }
}
