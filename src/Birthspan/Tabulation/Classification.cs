using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>A list of records, put into the groups of one variable. Tables share it, so nobody may change it.</summary>
/// <param name="Keys">The groups that have a row.</param>
/// <param name="GroupOf">Each record's place among them.</param>
internal sealed record Classification(Key[] Keys, int[] GroupOf)
{
    /// <summary>Classifies a list. If the cache holds the list, it keeps the classification too.</summary>
    public static Classification Of<T>(List<T> records, Grouping grouping, SurveyCache? cache)
        where T : struct, IRecord
    {
        if (cache?.KeyOf(records) is not { } listKey)
        {
            return Make(records, grouping);
        }

        return cache.Get(
            new CacheKey(listKey, grouping.Recipe),
            () => Make(records, grouping),
            bytesOf: made => (long)sizeof(int) * made.GroupOf.Length
        );
    }

    /// <summary>The numbers of the groups that have a row, for a caller who needs no record's own.</summary>
    public static int[] Shown<T>(List<T> records, Grouping grouping)
        where T : struct, IRecord
    {
        bool[] isShown = [.. grouping.Groups.Select(grouping.IsAlwaysShown)];

        // Most groups are met among the first records. The rest are read only for one that could still come.
        int[] possible = grouping.PossibleGroups();
        Span<int> groups = stackalloc int[Tally.Run];
        var unread = CollectionsMarshal.AsSpan(records);
        while (!unread.IsEmpty && !Array.TrueForAll(possible, group => isShown[group]))
        {
            int count = Math.Min(Tally.Run, unread.Length);
            grouping.GroupsOf<T>(unread[..count], groups);
            foreach (int group in groups[..count])
            {
                isShown[group] = true;
            }

            unread = unread[count..];
        }

        return [.. Enumerable.Range(0, isShown.Length).Where(group => isShown[group])];
    }

    /// <summary>A flag is written only once, so that the threads do not fight over it.</summary>
    private static void Show(bool[] isShown, int group)
    {
        if (!isShown[group])
        {
            isShown[group] = true;
        }
    }

    private static Classification Make<T>(List<T> records, Grouping grouping)
        where T : struct, IRecord
    {
        var groupOf = GC.AllocateUninitializedArray<int>(records.Count);
        bool[] isShown = [.. grouping.Groups.Select(grouping.IsAlwaysShown)];
        Threads.InBlocks(records.Count, (first, end) =>
        {
            var groups = groupOf.AsSpan(first..end);
            grouping.GroupsOf<T>(CollectionsMarshal.AsSpan(records)[first..end], groups);
            foreach (int group in groups)
            {
                Show(isShown, group);
            }
        });

        CloseGaps(groupOf, isShown);
        return new Classification([.. grouping.Groups.Where((_, group) => isShown[group])], groupOf);
    }

    /// <summary>Renumbers the records' groups, counting only those that are shown.</summary>
    private static void CloseGaps(int[] groupOf, bool[] isShown)
    {
        var placeOf = new int[isShown.Length];
        int shown = 0;
        for (int group = 0; group < isShown.Length; group++)
        {
            if (isShown[group])
            {
                placeOf[group] = shown;
                shown++;
            }
        }

        bool hasGaps = isShown.AsSpan(0, shown).Contains(false);
        if (hasGaps)
        {
            foreach (ref int group in groupOf.AsSpan())
            {
                group = placeOf[group];
            }
        }
    }

    /// <summary>It holds the list's key and not the list, which the cache is therefore free to let go.</summary>
    private sealed record CacheKey(object ListKey, GroupingRecipe Recipe);
}
