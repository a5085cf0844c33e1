using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birthspan;

// The tuned part of a tally: every record of every table passes through here.
internal sealed partial class Tally
{
    /// <summary>Adds records that have one cell each.</summary>
    /// <remarks>
    /// It does what <see cref="Next"/> and <see cref="Add"/> do, with the fields copied into registers for the loop.
    /// </remarks>
    public void AddEach(ReadOnlySpan<int> cellOf, ReadOnlySpan<int> clusterOf, ReadOnlySpan<double> weightOf)
    {
        if (entryCount + cellOf.Length > entries.Length)
        {
            Array.Resize(ref entries, 2 * entries.Length);
        }

        var allCells = cells;
        var allEntries = entries;
        int count = entryCount;
        int current = cluster;
        double sumOfWeights = totalWeight;
        double sumOfSquares = totalSquaredWeight;
        for (int at = 0; at < cellOf.Length; at++)
        {
            if (clusterOf[at] != current)
            {
                current = clusterOf[at];
                clusters.Add((current, count, sumOfWeights));
            }

            double own = weightOf[at];
            count = Enter(allCells, allEntries, count, cellOf[at], current, weight: own, amount: own);
            sumOfWeights += own;
            sumOfSquares += own * own;
        }

        entryCount = count;
        cluster = current;
        totalWeight = sumOfWeights;
        totalSquaredWeight = sumOfSquares;
        records += cellOf.Length;
    }

    /// <summary>Adds each record's weight to its cell, and its weight times an amount to the cell after.</summary>
    /// <remarks>
    /// Nothing else may add to those cells, so a cluster's two entries lie side by side. The second cell keeps no count
    /// of records.
    /// </remarks>
    public void AddAmounts(
        ReadOnlySpan<int> cellOf,
        ReadOnlySpan<double> amountOf,
        ReadOnlySpan<int> clusterOf,
        ReadOnlySpan<double> weightOf
    )
    {
        while (entryCount + (2 * amountOf.Length) > entries.Length)
        {
            Array.Resize(ref entries, 2 * entries.Length);
        }

        for (int at = 0; at < amountOf.Length; at++)
        {
            double own = weightOf[at];
            Next(clusterOf[at], own);
            ref var cell = ref cells[cellOf[at]];
            if (cell.LastCluster != cluster)
            {
                cell.Entry = entryCount;
                cell.FirstCluster = Math.Min(cell.FirstCluster, cluster);
                cell.LastCluster = cluster;
                entries[entryCount] = new Entry { Cell = cellOf[at] };
                entries[entryCount + 1] = new Entry { Cell = cellOf[at] + 1 };
                entryCount += 2;
            }

            entries[cell.Entry].Total += own;
            entries[cell.Entry + 1].Total += own * amountOf[at];
            cell.Count++;
            cell.Weight += own;
            cell.SquaredWeight += own * own;
        }
    }

    /// <summary>Adds an amount to a cluster's entry for a cell, and returns the number of entries.</summary>
    /// <remarks>
    /// In plain code:
    /// <code>
    /// if (own.LastCluster != cluster)
    /// {
    ///     own.Entry = count;
    ///     entries[count] = new Entry { Cell = cell };
    ///     count++;
    /// }
    ///
    /// entries[own.Entry].Total += amount;
    /// </code>
    /// Whether the cluster has met the cell is a toss-up, so the processor would often guess that branch wrongly.
    /// A mask therefore chooses between a new entry and the old one. The cell keeps the entry's total too, because
    /// reading it back from a place that has only just been chosen is slow.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Enter(
        Cell[] cells,
        Entry[] entries,
        int count,
        int cell,
        int cluster,
        double weight,
        double amount
    )
    {
        const int SignBit = 31;
        ref var own = ref cells[cell];

        // Clusters rise, so the difference is negative just when the cluster is new to the cell. Spreading its sign
        // gives a mask of all ones, which is −1, or else of all zeros.
        int maskIfNew = (own.LastCluster - cluster) >> SignBit;
        int place = (count & maskIfNew) | (own.Entry & ~maskIfNew);
        double soFar = BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(own.TotalOfLast) & ~maskIfNew);
        own.TotalOfLast = soFar + amount;
        entries[place].Total = soFar + amount;
        entries[place].Cell = cell;

        own.Entry = place;
        own.FirstCluster = Math.Min(own.FirstCluster, cluster);
        own.LastCluster = cluster;
        own.Count++;
        own.Weight += weight;
        own.SquaredWeight += weight * weight;

        // Taking away −1 keeps the new entry.
        return count - maskIfNew;
    }

    /// <summary>One cluster's total in one cell. It is packed into 12 bytes, since there can be millions.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    public struct Entry
    {
        public double Total;
        public int Cell;
    }

    /// <summary>What has been added to one cell, by all clusters.</summary>
    private struct Cell
    {
        public double Weight;
        public double SquaredWeight;

        /// <summary>What the last cluster has added.</summary>
        public double TotalOfLast;
        public int Count;

        /// <summary>The place of the last cluster's entry.</summary>
        public int Entry;
        public int FirstCluster;
        public int LastCluster;

        /// <summary>The clusters that <see cref="Note"/> has given an entry.</summary>
        public int ClustersNoted;
    }
}
