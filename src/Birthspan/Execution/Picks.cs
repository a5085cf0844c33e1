using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>Some places, at which the values of one array after another are to be taken.</summary>
/// <remarks>
/// A file has a cluster's women together, so the places come in runs, and each run is copied whole. The places 5, 6, 7,
/// 0, 1 are two runs.
/// </remarks>
internal sealed class Picks
{
    /// <summary>Shorter runs are quicker to take one value at a time.</summary>
    private const int ShortestRun = 12;

    /// <summary>For each block of the places: where its runs begin, and then its end. Null if they are short.</summary>
    private readonly List<int>?[] runsOfBlocks;

    public Picks(int[] places)
    {
        Places = places;
        runsOfBlocks = Threads.InBlocks(places.Length, RunsIn);
    }

    public int[] Places { get; }

    /// <summary>The values at the places, in their order.</summary>
    public T[] From<T>(T[] values)
        where T : struct => From<T, T>(values);

    /// <summary>The same, as values of another type that has the same bits.</summary>
    public TTaken[] From<T, TTaken>(T[] values)
        where T : struct
        where TTaken : struct
    {
        var taken = GC.AllocateUninitializedArray<TTaken>(Places.Length);
        Threads.InBlocks(Places.Length, (first, end) =>
        {
            var into = MemoryMarshal.Cast<TTaken, T>(taken.AsSpan());
            if (runsOfBlocks[first / Threads.BlockSize] is not { } starts)
            {
                Buckets.Copy(values, Places.AsSpan(first..end), into[first..end]);
                return;
            }

            for (int run = 0; run + 1 < starts.Count; run++)
            {
                int start = starts[run];
                values.AsSpan(Places[start], starts[run + 1] - start).CopyTo(into[start..]);
            }
        });
        return taken;
    }

    private List<int>? RunsIn(int first, int end)
    {
        List<int> starts = [first];
        while (starts[^1] < end)
        {
            starts.Add(starts[^1] + LengthOfRun(Places.AsSpan(starts[^1]..end)));
            if (starts.Count * ShortestRun > end - first)
            {
                return null;
            }
        }

        return starts;
    }

    private static int LengthOfRun(ReadOnlySpan<int> places)
    {
        int first = places[0];
        int length = 0;
        while (length < places.Length && places[length] == first + length)
        {
            length++;
        }

        return length;
    }
}
