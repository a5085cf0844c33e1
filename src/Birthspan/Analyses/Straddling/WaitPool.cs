using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>The intervals to whose recent parts one set of hazards is fitted.</summary>
/// <param name="scope">Gives the weights.</param>
/// <param name="seen">Gives the month from which each woman is projected.</param>
/// <param name="lengths">Some intervals, in order of woman. They need not be recent.</param>
/// <param name="group">Those of them that are in the pool.</param>
internal sealed class WaitPool(Scope scope, LengthsSeen seen, List<SeenLength> lengths, Group group)
{
    public BirthHistories Histories { get; } = scope.Histories;

    /// <summary>Each woman's weight; null if all are 1.</summary>
    public double[]? Weights { get; } = scope.Weights;

    /// <summary>A result for each block of the pool, in order. A block holds only intervals that are recent.</summary>
    public T[] InBlocks<T>(Func<ReadOnlySpan<SeenLength>, T> resultOf)
    {
        int count = group.Members?.Length ?? lengths.Count;
        var results = new T[(count + Threads.BlockSize - 1) / Threads.BlockSize];
        Threads.For(
            results.Length,
            () => new SeenLength[Math.Min(count, Threads.BlockSize)],
            (block, buffer) =>
            {
                int first = block * Threads.BlockSize;
                int recent = CopyRecent(first, end: Math.Min(count, first + Threads.BlockSize), buffer);
                results[block] = resultOf(buffer.AsSpan(0, recent));
            }
        );
        return results;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RecentWait WaitOf(in SeenLength length) => seen.RecentPartOf(length);

    private int CopyRecent(int first, int end, SeenLength[] into)
    {
        var all = CollectionsMarshal.AsSpan(lengths);
        var places = group.Members.GetValueOrDefault().Span;
        int count = 0;
        for (int member = first; member < end; member++)
        {
            // Each is copied, and kept only if it is recent: a branch here would often be guessed wrongly.
            ref readonly var length = ref all[places.IsEmpty ? member : places[member]];
            into[count] = length;
            count += seen.IsRecent(length) ? 1 : 0;
        }

        return count;
    }
}
