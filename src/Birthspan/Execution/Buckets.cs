using System.Numerics;
using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>Sorts, picks and closes up large arrays, on several threads.</summary>
internal static class Buckets
{
    private const int MostParts = 8;

    /// <summary>Each part has counts of its own, which pay only if it has this many items for each bucket.</summary>
    private const int FewestItemsPerBucket = 8;

    /// <summary>
    /// A stable counting sort: the items in order of bucket, and where each bucket starts among them. An item in a
    /// negative bucket is left out.
    /// </summary>
    /// <example>Buckets [1, 0, −1, 1] give the items [1, 0, 3] and the starts [0, 1, 3].</example>
    public static (int[] Starts, int[] Items) Sort(int[] bucketOf, int buckets)
    {
        bool beginsWithNegative = bucketOf is [< 0, ..];
        if (!beginsWithNegative && IsRising(bucketOf))
        {
            return OfRising(bucketOf, buckets);
        }

        var parts = Split(bucketOf.Length, buckets);
        var counts = new int[parts.Length][];
        Threads.For(parts.Length, part => counts[part] = Count(bucketOf.AsSpan(parts[part]), buckets));

        int[] starts = TurnIntoPlaces(counts, buckets);
        var items = GC.AllocateUninitializedArray<int>(starts[^1]);
        Threads.For(parts.Length, part => Place(bucketOf, parts[part], counts[part], items));
        return (starts, items);
    }

    /// <summary>Keeps only some runs of a list, given in rising order.</summary>
    public static void Compact<T>(List<T> items, IEnumerable<Range> runs)
    {
        var all = CollectionsMarshal.AsSpan(items);
        int count = 0;
        foreach (var run in runs)
        {
            if (run.Start.Value != count)
            {
                all[run].CopyTo(all[count..]);
            }

            count += all[run].Length;
        }

        CollectionsMarshal.SetCount(items, count);
    }

    /// <summary>The values at these places, in their order.</summary>
    public static T[] Take<T>(T[] values, int[] places)
    {
        var taken = GC.AllocateUninitializedArray<T>(places.Length);
        Threads.InBlocks(places.Length, (first, end) =>
            Copy(values, places.AsSpan(first..end), taken.AsSpan(first..end))
        );
        return taken;
    }

    /// <summary>The same on one thread, into room that is given.</summary>
    public static void Copy<T>(T[] values, ReadOnlySpan<int> places, Span<T> into)
    {
        for (int at = 0; at < places.Length; at++)
        {
            into[at] = values[places[at]];
        }
    }

    /// <summary>Fills some places with successive numbers, a vector at a time.</summary>
    public static void Number(int from, Span<int> into)
    {
        var numbers = Vector<int>.Indices + new Vector<int>(from);
        var vectors = MemoryMarshal.Cast<int, Vector<int>>(into);
        foreach (ref var vector in vectors)
        {
            vector = numbers;
            numbers += new Vector<int>(Vector<int>.Count);
        }

        for (int at = vectors.Length * Vector<int>.Count; at < into.Length; at++)
        {
            into[at] = from + at;
        }
    }

    private static bool IsRising(ReadOnlySpan<int> numbers)
    {
        for (int at = 1; at < numbers.Length; at++)
        {
            if (numbers[at - 1] > numbers[at])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Files mostly list births by mother already, so only the starts have to be found.</summary>
    private static (int[] Starts, int[] Items) OfRising(int[] bucketOf, int buckets)
    {
        var starts = new int[buckets + 1];
        var items = GC.AllocateUninitializedArray<int>(bucketOf.Length);
        Threads.InBlocks(bucketOf.Length, (first, end) =>
        {
            Number(from: first, items.AsSpan(first..end));

            // A bucket's last item says where the next starts, and only the block that holds it may write there.
            int sharedWithNextBlock = end < bucketOf.Length ? bucketOf[end] : -1;
            for (int item = first; item < end && bucketOf[item] != sharedWithNextBlock; item++)
            {
                starts[bucketOf[item] + 1] = item + 1;
            }
        });

        // An empty bucket ends where it starts.
        int start = 0;
        for (int bucket = 1; bucket <= buckets; bucket++)
        {
            start = Math.Max(start, starts[bucket]);
            starts[bucket] = start;
        }

        return (starts, items);
    }

    /// <summary>Equal runs of the items, one for each thread that is worth having.</summary>
    private static Range[] Split(int items, int buckets)
    {
        int smallestPart = Math.Max(Threads.BlockSize, FewestItemsPerBucket * buckets);
        var parts = new Range[Math.Clamp(items / smallestPart, 1, MostParts)];
        for (int part = 0; part < parts.Length; part++)
        {
            int first = (int)((long)items * part / parts.Length);
            int end = (int)((long)items * (part + 1) / parts.Length);
            parts[part] = first..end;
        }

        return parts;
    }

    private static int[] Count(ReadOnlySpan<int> bucketOf, int buckets)
    {
        var counts = new int[buckets];
        foreach (int bucket in bucketOf)
        {
            if (bucket >= 0)
            {
                counts[bucket]++;
            }
        }

        return counts;
    }

    /// <summary>Replaces each part's count in each bucket with the place of its first item there.</summary>
    /// <returns>Where each bucket starts, and last of all the number of items.</returns>
    private static int[] TurnIntoPlaces(int[][] counts, int buckets)
    {
        var starts = new int[buckets + 1];
        int place = 0;
        for (int bucket = 0; bucket < buckets; bucket++)
        {
            foreach (int[] ofPart in counts)
            {
                int count = ofPart[bucket];
                ofPart[bucket] = place;
                place += count;
            }

            starts[bucket + 1] = place;
        }

        return starts;
    }

    private static void Place(int[] bucketOf, Range part, int[] nextPlace, int[] items)
    {
        for (int item = part.Start.Value; item < part.End.Value; item++)
        {
            int bucket = bucketOf[item];
            if (bucket >= 0)
            {
                int place = nextPlace[bucket];
                items[place] = item;
                nextPlace[bucket] = place + 1;
            }
        }
    }
}
