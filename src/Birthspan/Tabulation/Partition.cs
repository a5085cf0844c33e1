using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>The records of one group or margin.</summary>
/// <param name="Keys">Its value, or <c>all</c>, for each variable.</param>
/// <param name="Members">The places of its records, in their order; null for all the records.</param>
internal sealed record Group(Key[] Keys, ReadOnlyMemory<int>? Members);

/// <summary>Splits records into crossed groups with every margin.</summary>
internal static class Partition
{
    private const int MostGroups = 100_000;
    private const int MostVariables = 6;

    /// <summary>The groups in the order of a table's rows: the first variable changes slowest, and <c>all</c> comes first.</summary>
    public static Group[] Of<T>(List<T> records, IReadOnlyList<Grouping> groupings)
        where T : struct, IRecord
    {
        var axes = groupings.Select(grouping => Classify(records, grouping)).ToArray();
        double count = axes.Aggregate(1.0, (product, axis) => product * (axis.Keys.Length + 1));
        if (count > MostGroups || axes.Length > MostVariables)
        {
            throw new UsageException(
                $"--by {string.Join(",", groupings.Select(grouping => grouping.Column.Name))}",
                $"this makes {Wording.Count((long)Math.Min(count, 1e18))} groups of {axes.Length} variables, and the limits are {Wording.Count(MostGroups)} and {MostVariables}",
                "Cross fewer variables, or cut a number into classes, like --by v012:15,25,35."
            );
        }

        var groups = new Group[(int)count];
        groups[0] = new([.. axes.Select(_ => Key.All)], null);
        for (int crossed = 1; crossed < 1 << axes.Length; crossed++)
        {
            Fill(groups, axes, [.. Enumerable.Range(0, axes.Length).Where(axis => ((crossed >> axis) & 1) == 1)]);
        }

        return groups;
    }

    /// <summary>The groups that have a row, and each record's place among them.</summary>
    public static (Key[] Keys, int[] GroupOf) Classify<T>(List<T> records, Grouping grouping)
        where T : struct, IRecord
    {
        var groupOf = GC.AllocateUninitializedArray<int>(records.Count);
        bool[] isShown = [.. grouping.Groups.Select(grouping.IsAlwaysShown)];
        Threads.InBlocks(records.Count, (first, end) =>
        {
            var all = CollectionsMarshal.AsSpan(records);
            for (int record = first; record < end; record++)
            {
                // Written only once, so that the threads do not fight over the flags.
                if (!isShown[groupOf[record] = grouping.GroupOf(ref all[record])])
                {
                    isShown[groupOf[record]] = true;
                }
            }
        });

        int shown = 0;
        int[] place = [.. isShown.Select(has => has ? shown++ : -1)];
        if (isShown.AsSpan(0, shown).Contains(false))
        {
            foreach (ref int group in groupOf.AsSpan())
            {
                group = place[group];
            }
        }

        return ([.. grouping.Groups.Where((_, group) => isShown[group])], groupOf);
    }

    /// <summary>Makes the groups that cross some variables, and take the margin of the others.</summary>
    private static void Fill(Group[] groups, (Key[] Keys, int[] GroupOf)[] axes, int[] crossed)
    {
        int[] cellOf = axes[crossed[0]].GroupOf;
        int cells = axes[crossed[0]].Keys.Length;
        foreach (var (keys, groupOf) in crossed.Skip(1).Select(axis => axes[axis]))
        {
            int[] coarser = cellOf;
            cellOf = GC.AllocateUninitializedArray<int>(coarser.Length);
            for (int record = 0; record < cellOf.Length; record++)
            {
                cellOf[record] = (coarser[record] * keys.Length) + groupOf[record];
            }

            cells *= keys.Length;
        }

        var (starts, members) = Buckets.Sort(cellOf, cells);
        for (int cell = 0; cell < cells; cell++)
        {
            Key[] keys = [.. groups[0].Keys];
            int row = 0;
            for (int axis = axes.Length - 1, rest = cell, stride = 1; axis >= 0; stride *= axes[axis--].Keys.Length + 1)
            {
                if (crossed.Contains(axis))
                {
                    (rest, int level) = Math.DivRem(rest, axes[axis].Keys.Length);
                    keys[axis] = axes[axis].Keys[level];
                    row += stride * (level + 1);
                }
            }

            groups[row] = new(keys, members.AsMemory(starts[cell]..starts[cell + 1]));
        }
    }
}
