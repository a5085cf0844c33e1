using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>Up to <see cref="Tally.Run"/> records, in order of cluster, with what a tally must know of each.</summary>
internal readonly ref struct Run<TRecord>
{
    public required ReadOnlySpan<TRecord> Records { get; init; }

    /// <summary>The records cluster by cluster, for an estimator that counts by parts.</summary>
    public required ReadOnlySpan<ClusterPart> Parts { get; init; }

    /// <summary>Each record's cluster; empty for an estimator that counts by parts.</summary>
    public required ReadOnlySpan<int> Clusters { get; init; }

    /// <summary>Each record's weight; for an estimator that counts by parts, only in those that are uneven.</summary>
    public required ReadOnlySpan<double> Weights { get; init; }

    /// <summary>Each record's group in the tally, unless the estimator counts by parts.</summary>
    public required ReadOnlySpan<int> Groups { get; init; }

    /// <summary>Where each record's cells begin: those of its group, and of its block if it is in one.</summary>
    public required ReadOnlySpan<int> Offsets { get; init; }

    /// <summary>The first record, after a given one, that has another cluster or another weight.</summary>
    /// <remarks>Those before it can be counted in whole numbers, and weighed once.</remarks>
    public int EndOfAlike(int first)
    {
        int inCluster = EqualValues.LengthOfFirst(Clusters[first..Records.Length]);
        return first + EqualValues.LengthOfFirst(MemoryMarshal.Cast<double, long>(Weights.Slice(first, inCluster)));
    }

    /// <summary>Makes one of the records the tally's present one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin(int at, Tally tally)
    {
        tally.Next(Clusters[at], Weights[at], Groups[at]);
        tally.Offset = Offsets[at];
    }
}
