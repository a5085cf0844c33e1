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

    /// <summary>So few runs cost nothing, however short they are.</summary>
    private const int FewRuns = 64;

    /// <summary>The places one by one; empty if they are known only as runs.</summary>
    private readonly int[] places = [];

    /// <summary>The runs in each block of the places; null if those of some block are short.</summary>
    private readonly Run[][]? runsOfBlocks;

    public Picks(int[] places)
    {
        this.places = places;
        Count = places.Length;
        var runs = Threads.InBlocks(places.Length, RunsIn);
        runsOfBlocks = runs.Contains(null) ? null : [.. runs.OfType<Run[]>()];
    }

    private Picks(Run[][] runsOfBlocks, int count)
    {
        this.runsOfBlocks = runsOfBlocks;
        Count = count;
    }

    public int Count { get; }

    /// <summary>Whether they are 0, 1, 2 and so on, with none left out.</summary>
    public bool AreInPlace => runsOfBlocks?.All(runs => Array.TrueForAll(runs, run => run.From == run.To)) == true;

    /// <summary>The values at the places, in their order.</summary>
    public T[] From<T>(T[] values)
        where T : struct => From<T, T>(values);

    /// <summary>The same, as values of another type that has the same bits.</summary>
    public TTaken[] From<T, TTaken>(T[] values)
        where T : struct
        where TTaken : struct
    {
        var taken = GC.AllocateUninitializedArray<TTaken>(Count);
        Copy(values, taken);
        return taken;
    }

    /// <summary>The same, into another array that is given.</summary>
    public void Copy<T, TTaken>(T[] values, TTaken[] taken)
        where T : struct
        where TTaken : struct
    {
        Span<T> Into() => MemoryMarshal.Cast<TTaken, T>(taken.AsSpan());

        if (runsOfBlocks is null)
        {
            Threads.InBlocks(Count, (first, end) =>
                Buckets.Copy(values, places.AsSpan(first..end), Into()[first..end])
            );
            return;
        }

        Threads.For(runsOfBlocks.Length, block =>
        {
            var into = Into();
            foreach (var (from, to, length) in runsOfBlocks[block])
            {
                values.AsSpan(from, length).CopyTo(into[to..]);
            }
        });
    }

    /// <summary>The places of the members of the groups that are picked, such as the births of some women.</summary>
    /// <param name="starts">Each group's first member, and last of all their number.</param>
    /// <example>With the starts 0, 2, 2, 3, the groups 2, 0 have the members 2, 0, 1.</example>
    public Picks MembersOfGroups(int[] starts)
    {
        if (runsOfBlocks is null)
        {
            return new Picks(ListMembers(starts));
        }

        int count = 0;
        Run MembersOf(Run groups)
        {
            int first = starts[groups.From];
            var members = new Run(first, To: count, Length: starts[groups.From + groups.Length] - first);
            count += members.Length;
            return members;
        }

        var runsOfMembers = Array.ConvertAll(runsOfBlocks, runs => Array.ConvertAll(runs, MembersOf));
        return new Picks(runsOfMembers, count);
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

    private int[] ListMembers(int[] starts)
    {
        var members = GC.AllocateUninitializedArray<int>(places.Sum(group => starts[group + 1] - starts[group]));
        int count = 0;
        foreach (int group in places)
        {
            int size = starts[group + 1] - starts[group];
            Buckets.Number(from: starts[group], members.AsSpan(count, size));
            count += size;
        }

        return members;
    }

    private Run[]? RunsIn(int first, int end)
    {
        int mostRuns = Math.Max(FewRuns, (end - first) / ShortestRun);
        var runs = new List<Run>();
        for (int at = first; at < end; at += runs[^1].Length)
        {
            if (runs.Count == mostRuns)
            {
                return null;
            }

            runs.Add(new Run(From: places[at], To: at, LengthOfRun(places.AsSpan(at..end))));
        }

        return [.. runs];
    }

    /// <summary>Some successive places among the values, and the first one's own place among the picks.</summary>
    private readonly record struct Run(int From, int To, int Length);
}
