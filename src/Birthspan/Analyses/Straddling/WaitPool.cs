using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>The intervals to whose recent parts one set of hazards is fitted.</summary>
/// <param name="scope">Gives the weights.</param>
/// <param name="seen">Gives the month from which each woman is projected.</param>
/// <param name="lengths">Some recent intervals, in order of woman.</param>
/// <param name="group">Those of them that are in the pool.</param>
internal sealed class WaitPool(Scope scope, LengthsSeen seen, List<SeenLength> lengths, Group group)
{
    public BirthHistories Histories { get; } = scope.Histories;

    /// <summary>Each woman's weight; null if all are 1.</summary>
    public double[]? Weights { get; } = scope.Weights;

    /// <summary>A result for each block of the pool, in order.</summary>
    public T[] InBlocks<T>(Func<ReadOnlySpan<SeenLength>, T> resultOf)
    {
        if (group.Members is not { } places)
        {
            return Threads.InBlocks(lengths.Count, (first, end) =>
                resultOf(CollectionsMarshal.AsSpan(lengths)[first..end])
            );
        }

        var results = new T[(places.Length + Threads.BlockSize - 1) / Threads.BlockSize];
        Threads.For(
            results.Length,
            () => new SeenLength[Math.Min(places.Length, Threads.BlockSize)],
            (block, buffer) =>
            {
                var rest = places.Span[(block * Threads.BlockSize)..];
                results[block] = resultOf(Gather(rest[..Math.Min(rest.Length, Threads.BlockSize)], buffer));
            }
        );
        return results;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RecentWait WaitOf(in SeenLength length) => seen.RecentPartOf(length);

    private Span<SeenLength> Gather(ReadOnlySpan<int> places, SeenLength[] into)
    {
        var all = CollectionsMarshal.AsSpan(lengths);
        for (int at = 0; at < places.Length; at++)
        {
            into[at] = all[places[at]];
        }

        return into.AsSpan(0, places.Length);
    }
}
