using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>A stable counting sort.</summary>
internal static class Buckets
{
    /// <summary>The items in order of bucket, and where each bucket starts among them. An item in a negative bucket is left out.</summary>
    public static (int[] Starts, int[] Items) Sort(ReadOnlySpan<int> bucketOf, int buckets)
    {
        // Counted two places up, so that filling moves each start down to its own place.
        var starts = new int[buckets + 2];
        foreach (int bucket in bucketOf)
        {
            if (bucket >= 0)
            {
                starts[bucket + 2]++;
            }
        }

        for (int bucket = 2; bucket < starts.Length; bucket++)
        {
            starts[bucket] += starts[bucket - 1];
        }

        var items = GC.AllocateUninitializedArray<int>(starts[^1]);
        for (int item = 0; item < bucketOf.Length; item++)
        {
            if (bucketOf[item] >= 0)
            {
                items[starts[bucketOf[item] + 1]++] = item;
            }
        }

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
        for (int at = 0; at < places.Length; at++)
        {
            taken[at] = values[places[at]];
        }

        return taken;
    }
}
