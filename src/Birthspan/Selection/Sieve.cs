using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>Removes records from a list in place, on several threads, and counts them by reason.</summary>
/// <remarks>
/// Each block of the list moves the records that it keeps to its own front; then the gaps are closed.
/// </remarks>
internal static class Sieve
{
    /// <summary>Removes the records that have a reason. The rest keep their order.</summary>
    /// <returns>Counts in order of reason. One reason may have several, which the ledger adds up.</returns>
    public static IEnumerable<(string Reason, int Count)> Remove<T>(List<T> records, Func<T, string?> reasonOf)
    {
        var blocks = Threads.InBlocks(records.Count, (first, end) => Sift(records, first, end, reasonOf));
        Buckets.Compact(records, blocks.Select(block => block.Kept));
        return blocks.SelectMany(block => block.Dropped).OrderBy(entry => entry.Reason, StringComparer.Ordinal);
    }

    /// <summary>The same for the records that fail a screen.</summary>
    public static IEnumerable<(string Reason, int Count)> Remove<T>(List<T> records, Screen<T> screen)
    {
        var blocks = Threads.InBlocks(records.Count, (first, end) =>
        {
            int[] counts = screen.NewCounts();
            int kept = screen.Sift(CollectionsMarshal.AsSpan(records)[first..end], counts);
            return (Kept: first..(first + kept), Counts: counts);
        });
        Buckets.Compact(records, blocks.Select(block => block.Kept));
        return screen.Failures(blocks.Select(block => block.Counts));
    }

    private static Block Sift<T>(List<T> records, int first, int end, Func<T, string?> reasonOf)
    {
        var all = CollectionsMarshal.AsSpan(records);
        var dropped = new List<(string Reason, int Count)>();
        int next = first;
        foreach (var record in all[first..end])
        {
            if (reasonOf(record) is { } reason)
            {
                CountIn(dropped, reason);
            }
            else
            {
                all[next] = record;
                next++;
            }
        }

        return new Block(Kept: first..next, dropped);
    }

    /// <summary>Reasons are a few constants, so a search by reference beats a dictionary.</summary>
    private static void CountIn(List<(string Reason, int Count)> counts, string reason)
    {
        foreach (ref var entry in CollectionsMarshal.AsSpan(counts))
        {
            if (ReferenceEquals(entry.Reason, reason))
            {
                entry.Count++;
                return;
            }
        }

        counts.Add((reason, 1));
    }

    private sealed record Block(Range Kept, List<(string Reason, int Count)> Dropped);
}
