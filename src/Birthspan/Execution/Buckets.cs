using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>A stable counting sort.</summary>
internal static class Buckets
{
    private const int MostParts = 8;

    /// <summary>The items in order of bucket, and where each bucket starts among them. An item in a negative bucket is left out.</summary>
    public static (int[] Starts, int[] Items) Sort(int[] bucketOf, int buckets)
    {
        if (bucketOf is not [< 0, ..] && IsRising(bucketOf))
        {
            return OfRising(bucketOf, buckets);
        }

        // Each part of the items has its own counts, which then become the places where it writes.
        int parts = Math.Clamp(bucketOf.Length / Math.Max(Threads.BlockSize, 8 * buckets), 1, MostParts);
        Range PartOf(int part) =>
            (int)((long)bucketOf.Length * part / parts)..(int)((long)bucketOf.Length * (part + 1) / parts);
        var next = new int[parts][];
        Threads.For(parts, part => next[part] = Count(bucketOf.AsSpan(PartOf(part)), buckets));
        var starts = new int[buckets + 1];
        for (int bucket = 0, place = 0; bucket < buckets; starts[++bucket] = place)
        {
            foreach (int[] own in next)
            {
                (own[bucket], place) = (place, place + own[bucket]);
            }
        }

        var items = GC.AllocateUninitializedArray<int>(starts[^1]);
        Threads.For(parts, part => Place(bucketOf, PartOf(part), next[part], items));
        return (starts, items);
    }

    /// <summary>Keeps only some runs of a list, given in rising order.</summary>
    public static void Compact<T>(List<T> items, IEnumerable<Range> runs)
    {
        var all = CollectionsMarshal.AsSpan(items);
        int count = 0;
        foreach (var run in runs)
        {
            all[run].CopyTo(all[count..]);
            count += all[run].Length;
        }

        CollectionsMarshal.SetCount(items, count);
    }

    /// <summary>The values at these places, in their order.</summary>
    public static T[] Take<T>(T[] values, int[] places)
    {
        var taken = GC.AllocateUninitializedArray<T>(places.Length);
        Threads.InBlocks(places.Length, (first, end) =>
        {
            var from = values;
            var into = taken.AsSpan(first..end);
            var own = places.AsSpan(first..end);
            for (int at = 0; at < own.Length; at++)
            {
                into[at] = from[own[at]];
            }
        });

        return taken;
    }

    private static bool IsRising(ReadOnlySpan<int> numbers)
    {
        int at = 1;
        while (at < numbers.Length && numbers[at - 1] <= numbers[at])
        {
            at++;
        }

        return at >= numbers.Length;
    }

    /// <summary>Files mostly list births by mother already, so only the starts have to be found.</summary>
    private static (int[] Starts, int[] Items) OfRising(int[] bucketOf, int buckets)
    {
        var (starts, items) = (new int[buckets + 1], GC.AllocateUninitializedArray<int>(bucketOf.Length));
        Threads.InBlocks(bucketOf.Length, (first, end) =>
        {
            for (int item = first; item < end; item++)
            {
                items[item] = item;
            }

            // The bucket's last item says where the next starts, and only the block that holds it may write there.
            int shared = end < bucketOf.Length ? bucketOf[end] : -1;
            for (int item = first; item < end && bucketOf[item] != shared; item++)
            {
                starts[bucketOf[item] + 1] = item + 1;
            }
        });
        for (int bucket = 1, start = 0; bucket <= buckets; bucket++)
        {
            starts[bucket] = start = Math.Max(start, starts[bucket]);
        }

        return (starts, items);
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

    private static void Place(int[] bucketOf, Range part, int[] next, int[] items)
    {
        for (int item = part.Start.Value; item < part.End.Value; item++)
        {
            if (bucketOf[item] >= 0)
            {
                items[next[bucketOf[item]]++] = item;
            }
        }
    }
}
