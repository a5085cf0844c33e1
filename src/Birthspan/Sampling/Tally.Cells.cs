using System.Numerics;
using System.Runtime.CompilerServices;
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

    /// <summary>Adds records that have one cell each, as <see cref="Next"/> and <see cref="Add"/> would.</summary>
    public void AddEach(ReadOnlySpan<int> cellOf, ReadOnlySpan<int> clusterOf, ReadOnlySpan<double> weightOf)
    {
        clusterOf = clusterOf[..cellOf.Length];
        weightOf = weightOf[..cellOf.Length];
        for (int at = 0; at < cellOf.Length; at++)
        {
            Reach(clusterOf[at]);
            Enter(cellOf[at], WithSquare(weightOf[at]), weightOf[at]);
        }
    }

    /// <summary>Adds each record's weight to its cell, and its weight times an amount to the cell after.</summary>
    /// <remarks>The second cell keeps no count of records.</remarks>
    public void AddAmounts(
        ReadOnlySpan<int> cellOf,
        ReadOnlySpan<double> amountOf,
        ReadOnlySpan<int> clusterOf,
        ReadOnlySpan<double> weightOf
    )
    {
        for (int at = 0; at < amountOf.Length; at++)
        {
            Reach(clusterOf[at]);
            int cell = cellOf[at];
            double weight = weightOf[at];
            Enter(cell, WithSquare(weight), weight);
            sums[cell + 1] += weight * amountOf[at];
            Touch(cell + 1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<double> WithSquare(double weight) => Vector128.Create(weight, weight * weight);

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
    /// <returns>The number of entries, and the total of those whose cells count records.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Entries, double Weight) EmptyCells(int group, Span<CellTotal> entries)
    {
        var words = touched.AsSpan((group * Width) >> BitsOfPlaceInWord, Width >> BitsOfPlaceInWord);
        var ownSums = sums.AsSpan(group * Width, Width);
        var ownCounts = counts.AsSpan(group * Width, Width);
        int present = cluster;
        int count = 0;
        double weight = 0;
        for (int word = 0; word < words.Length; word++)
        {
            // Each turn takes the lowest bit that is set, and then clears it.
            for (ulong bits = words[word]; bits != 0; bits &= bits - 1)
            {
                int cell = (word * CellsInWord) + BitOperations.TrailingZeroCount(bits);
                double sum = ownSums[cell];
                ownSums[cell] = 0;

                ref var entry = ref entries[count];
                entry.Total = sum;
                entry.Cell = cell;
                count++;

                ref var ofCell = ref ownCounts[cell];
                ofCell.EndCluster(present, sum);
                weight += ofCell.Count > 0 ? sum : 0;
            }

            words[word] = 0;
        }

        return (count, weight);
    }
}
