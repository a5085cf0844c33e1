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

    /// <summary>The present cluster's records in each cell, if they are counted in whole numbers.</summary>
    private int[] repeats = [];

    /// <summary>The weight of each of those records; NaN if the cluster has none.</summary>
    private double evenWeight = double.NaN;

    /// <summary>Some cells, rounded up so that each group's bits fill one or more whole words.</summary>
    public static int WidthOf(int cells) => Math.Max(1, (cells + CellsInWord - 1) / CellsInWord) * CellsInWord;

    /// <summary>
    /// Adds records that have one cell in each layer, as <see cref="Next"/> and <see cref="Add"/> would.
    /// </summary>
    /// <remarks>
    /// All the records' cells in one layer come before those in the next. The parts of one cluster must have one
    /// <see cref="ClusterPart.EvenWeight"/>, and nothing else may add to it.
    /// </remarks>
    public void AddEach(
        ReadOnlySpan<int> cellOf,
        ReadOnlySpan<ClusterPart> parts,
        ReadOnlySpan<double> weightOf,
        int layers = 1
    )
    {
        cellsOfRecord = layers;
        if (repeats.Length == 0)
        {
            repeats = Borrow<int>(Groups * Width);
        }

        int records = cellOf.Length / layers;
        foreach (var part in parts)
        {
            Reach(part.Cluster);
            evenWeight = part.EvenWeight;
            for (int layer = 0; layer < layers; layer++)
            {
                var cells = part.Of(cellOf[(layer * records)..]);
                if (part.IsEven)
                {
                    AddEven(cells);
                }
                else
                {
                    AddUneven(cells, part.Of(weightOf));
                }
            }
        }
    }

    /// <summary>Adds each record's weight to its cell, and its weight times an amount to the cell after.</summary>
    /// <remarks>The first cell must be an even one. The second keeps no count of records.</remarks>
    public void AddAmounts(
        ReadOnlySpan<int> cellOf,
        ReadOnlySpan<double> amountOf,
        ReadOnlySpan<ClusterPart> parts,
        ReadOnlySpan<double> weightOf
    )
    {
        foreach (var part in parts)
        {
            Reach(part.Cluster);
            var cells = part.Of(cellOf);
            if (!part.IsEven)
            {
                AddUnevenAmounts(cells, part.Of(amountOf), part.Of(weightOf));
            }
            else if (cells.ContainsAnyExcept(cells[0]))
            {
                AddEvenAmounts(cells, part.Of(amountOf), part.EvenWeight);
            }
            else
            {
                AddAmountsOfCell(cells[0], part.Of(amountOf), part.EvenWeight);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<double> WithSquare(double weight) => Vector128.Create(weight, weight * weight);

    /// <summary>For records of the present cluster. It calls nothing, so that its locals stay in registers.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddUneven(ReadOnlySpan<int> cellOf, ReadOnlySpan<double> weightOf)
    {
        var (ownSums, ownCounts, words) = (sums, counts, touched);
        weightOf = weightOf[..cellOf.Length];
        for (int at = 0; at < cellOf.Length; at++)
        {
            int cell = cellOf[at];
            double weight = weightOf[at];
            ownSums[cell] += weight;
            ownCounts[cell].Add(WithSquare(weight));
            words[cell >> BitsOfPlaceInWord] |= 1UL << cell;
        }
    }

    /// <summary>The same for records of one weight, by which each cell is multiplied when the cluster ends.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddEven(ReadOnlySpan<int> cellOf)
    {
        var (ownRepeats, words) = (repeats, touched);
        foreach (int cell in cellOf)
        {
            ownRepeats[cell]++;
            words[cell >> BitsOfPlaceInWord] |= 1UL << cell;
        }
    }

    /// <summary>A first cell is even, so the two have their bits in one word.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddUnevenAmounts(
        ReadOnlySpan<int> cellOf,
        ReadOnlySpan<double> amountOf,
        ReadOnlySpan<double> weightOf
    )
    {
        var pairs = MemoryMarshal.Cast<double, Vector128<double>>(sums.AsSpan());
        var (ownCounts, words) = (counts, touched);
        for (int at = 0; at < cellOf.Length; at++)
        {
            int cell = cellOf[at];
            double weight = weightOf[at];
            pairs[cell >> 1] += Vector128.Create(weight, weight * amountOf[at]);
            ownCounts[cell].Add(WithSquare(weight));
            words[cell >> BitsOfPlaceInWord] |= 0b11UL << cell;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddEvenAmounts(ReadOnlySpan<int> cellOf, ReadOnlySpan<double> amountOf, double weight)
    {
        var pairs = MemoryMarshal.Cast<double, Vector128<double>>(sums.AsSpan());
        var (ownCounts, words) = (counts, touched);
        var weightAndSquare = WithSquare(weight);
        amountOf = amountOf[..cellOf.Length];
        for (int at = 0; at < cellOf.Length; at++)
        {
            int cell = cellOf[at];
            pairs[cell >> 1] += Vector128.Create(weight, weight * amountOf[at]);
            ownCounts[cell].Add(weightAndSquare);
            words[cell >> BitsOfPlaceInWord] |= 0b11UL << cell;
        }
    }

    /// <summary>The same where all have one cell, as they do in a region. Each would wait for the one before.</summary>
    private void AddAmountsOfCell(int cell, ReadOnlySpan<double> amounts, double weight)
    {
        double sum = 0;
        foreach (double amount in amounts)
        {
            sum += amount;
        }

        sums[cell] += weight * amounts.Length;
        sums[cell + 1] += weight * sum;
        counts[cell].Add(WithSquare(weight), amounts.Length);
        touched[cell >> BitsOfPlaceInWord] |= 0b11UL << cell;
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
}
