using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Birthspan;

// The tuned part of a tally that ends a cluster, and makes its entries.
internal sealed partial class Tally
{
    /// <summary>What a cluster has added to the cells.</summary>
    private interface IAdded
    {
        /// <summary>Clears a cell, adds it to the counts of all clusters, and gives its total.</summary>
        double Take(int cell);
    }

    private void EndCluster()
    {
        if (cluster == NoCluster)
        {
            return;
        }

        if (hasBegun)
        {
            Book.NoteBegun(begunInCluster);
        }

        var room = Book.NextEntries();
        int entries = double.IsNaN(evenWeight)
            ? MakeEntries(new Sums(sums, counts), room, Book.NextEnds)
            : MakeEntries(new Repeats(repeats, counts, WithSquare(evenWeight)), room, Book.NextEnds);
        Book.Keep(cluster, entries);
        evenWeight = double.NaN;
    }

    /// <summary>Moves the cluster's cells into entries, in order of group and cell.</summary>
    /// <param name="added">The cells.</param>
    /// <param name="entries">Room for the entries.</param>
    /// <param name="ends">Takes the number of entries so far, after each group.</param>
    /// <returns>The number of entries.</returns>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int MakeEntries<TAdded>(TAdded added, Span<CellTotal> entries, Span<int> ends)
        where TAdded : struct, IAdded
    {
        // A copy stays in the processor's registers.
        var own = added;
        int width = Width;
        int count = 0;
        int group = 0;
        int firstOfGroup = 0;
        int firstOfWord = 0;
        foreach (ref ulong word in touched.AsSpan())
        {
            // Each turn takes the lowest bit that is set, and then clears it.
            for (ulong bits = word; bits != 0; bits &= bits - 1)
            {
                int cell = firstOfWord + BitOperations.TrailingZeroCount(bits);
                double total = own.Take(cell);
                ref var entry = ref entries[count];
                entry.Total = total;
                entry.Cell = cell - firstOfGroup;
                count++;
            }

            word = 0;
            firstOfWord += CellsInWord;
            if (firstOfWord == firstOfGroup + width)
            {
                ends[group] = count;
                group++;
                firstOfGroup = firstOfWord;
            }
        }

        return count;
    }

    /// <summary>Weighted sums, whose records have been counted already.</summary>
    private readonly struct Sums(double[] sums, CellCount[] counts) : IAdded
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Take(int cell)
        {
            double total = sums[cell];
            sums[cell] = 0;
            counts[cell].Total += total;
            return total;
        }
    }

    /// <summary>Numbers of records that all have one weight.</summary>
    private readonly struct Repeats(int[] repeats, CellCount[] counts, Vector128<double> weightAndSquare) : IAdded
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Take(int cell)
        {
            int records = repeats[cell];
            repeats[cell] = 0;
            var weights = records * weightAndSquare;
            ref var count = ref counts[cell];
            count.AddWeighed(weights, records);
            count.Total += weights.ToScalar();
            return weights.ToScalar();
        }
    }
}
