using System.Numerics;
using System.Runtime.CompilerServices;

namespace Birthspan;

// The part of a tally that takes records of one weight, which have been counted in whole numbers.
internal sealed partial class Tally
{
    /// <summary>What <see cref="Next"/> would do for so many records, which may be none.</summary>
    public void NextAlike(int recordCluster, double weight, int group, int records)
    {
        Reach(recordCluster);
        weights = WithSquare(weight);
        begun[group].Add(weights, records);
        begunInCluster[group] += records * weight;
        hasBegun = true;
    }

    /// <summary>What <see cref="Add"/> would do for so many records of the present weight, which may be none.</summary>
    /// <param name="cell">Their cell.</param>
    /// <param name="records">How many they are.</param>
    /// <param name="amount">The sum of their amounts.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddAlike(int cell, int records, double amount)
    {
        cell += Offset;
        sums[cell] += Weight * amount;
        counts[cell].Add(weights, records);
        touched[cell >> BitsOfPlaceInWord] |= (ulong)Unbranched.OneIf(records > 0) << cell;
    }

    /// <summary>The same for some cells in a row, where every record's amount is 1.</summary>
    public void AddAlike<TCount>(int firstCell, ReadOnlySpan<TCount> records)
        where TCount : IBinaryInteger<TCount>
    {
        var (each, weight, first) = (weights, Weight, Offset + firstCell);
        var ownSums = sums.AsSpan(first, records.Length);
        var ownCounts = counts.AsSpan(first, records.Length);
        ulong[] words = touched;
        for (int at = 0; at < records.Length; at++)
        {
            int times = int.CreateTruncating(records[at]);
            ownSums[at] += weight * times;
            ownCounts[at].Add(each, times);
            words[(first + at) >> BitsOfPlaceInWord] |= (ulong)Unbranched.OneIf(times > 0) << (first + at);
        }
    }
}
