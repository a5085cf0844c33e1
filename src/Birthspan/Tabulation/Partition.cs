using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>The records of one group or margin.</summary>
/// <param name="Keys">Its value, or <c>all</c>, for each variable.</param>
/// <param name="Members">The places of its records, in their order; null for all the records.</param>
internal sealed record Group(Key[] Keys, ReadOnlyMemory<int>? Members)
{
    /// <summary>Its records, out of the list that was split.</summary>
    public IEnumerable<T> Among<T>(List<T> records) =>
        Members is { } places ? MemoryMarshal.ToEnumerable(places).Select(place => records[place]) : records;
}

/// <summary>Splits records into crossed groups with every margin.</summary>
/// <remarks>
/// The first variable changes slowest down a table, and <c>all</c> comes first. So a row's number has a digit for each
/// variable: 0 for <c>all</c>, and then 1, 2, … for its groups. With 2 residences and 3 classes of education there are
/// 3 × 4 rows, and the second residence with the first class is row 2 × 4 + 1 = 9, counting from 0.
/// </remarks>
internal static class Partition
{
    private const int MostGroups = 100_000;
    private const int MostVariables = 6;
    private const double LargestCountShown = 1e18;

    /// <summary>The groups in the order of a table's rows.</summary>
    public static Group[] Of<T>(List<T> records, IReadOnlyList<Grouping> groupings, SurveyCache? cache = null)
        where T : struct, IRecord
    {
        Classification[] variables = [.. groupings.Select(grouping => Classification.Of(records, grouping, cache))];
        double count = variables.Aggregate(1.0, (product, variable) => product * (variable.Keys.Length + 1));
        if (count > MostGroups || variables.Length > MostVariables)
        {
            throw TooManyGroups(groupings, count);
        }

        var groups = new Group[(int)count];
        groups[0] = new Group([.. variables.Select(_ => Key.All)], Members: null);
        foreach (int[] crossed in SubsetsOf(variables.Length))
        {
            Fill(groups, variables, crossed);
        }

        return groups;
    }

    private static UsageException TooManyGroups(IReadOnlyList<Grouping> groupings, double count)
    {
        string names = string.Join(",", groupings.Select(grouping => grouping.Column.Name));
        string groups = Wording.Count((long)Math.Min(count, LargestCountShown));
        return new UsageException(
            id: "too-many-groups",
            place: Mention.Option("by", names),
            cause: $"this makes {groups} groups of {groupings.Count} variables, "
                + $"and the limits are {Wording.Count(MostGroups)} and {MostVariables}",
            remedy: $"Cross fewer variables, or cut a number into classes, "
                + $"like {Mention.Option("by", "v012:15,25,35")}."
        );
    }

    /// <summary>Every choice of one or more variables: for two, [0], [1] and [0, 1].</summary>
    private static IEnumerable<int[]> SubsetsOf(int variables)
    {
        List<int[]> subsets =
        [
            [],
        ];
        for (int variable = 0; variable < variables; variable++)
        {
            foreach (int[] without in subsets.ToArray())
            {
                subsets.Add([.. without, variable]);
            }
        }

        return subsets.Skip(1);
    }

    /// <summary>Makes the groups that cross some variables, and take the margin of the others.</summary>
    private static void Fill(Group[] groups, Classification[] variables, int[] crossed)
    {
        var (cellOf, cells) = Cross(variables, crossed);
        var (starts, members) = Buckets.Sort(cellOf, cells);
        for (int cell = 0; cell < cells; cell++)
        {
            int[] digits = DigitsOf(cell, variables, crossed);
            var keys = new Key[variables.Length];
            int row = 0;
            for (int variable = 0; variable < variables.Length; variable++)
            {
                var ownKeys = variables[variable].Keys;
                int digit = digits[variable];
                keys[variable] = digit == 0 ? Key.All : ownKeys[digit - 1];
                row = (row * (ownKeys.Length + 1)) + digit;
            }

            groups[row] = new Group(keys, members.AsMemory(starts[cell]..starts[cell + 1]));
        }
    }

    /// <summary>Each record's cell in the crossing of some variables, of which the last changes fastest.</summary>
    private static (int[] CellOf, int Cells) Cross(Classification[] variables, int[] crossed)
    {
        int[] cellOf = variables[crossed[0]].GroupOf;
        int cells = variables[crossed[0]].Keys.Length;
        foreach (int variable in crossed[1..])
        {
            var (keys, groupOf) = variables[variable];
            var finer = GC.AllocateUninitializedArray<int>(cellOf.Length);
            for (int record = 0; record < finer.Length; record++)
            {
                finer[record] = (cellOf[record] * keys.Length) + groupOf[record];
            }

            cellOf = finer;
            cells *= keys.Length;
        }

        return (cellOf, cells);
    }

    /// <summary>The digits of a cell's row. A variable that is not crossed has 0, for <c>all</c>.</summary>
    private static int[] DigitsOf(int cell, Classification[] variables, int[] crossed)
    {
        var digits = new int[variables.Length];
        int rest = cell;
        for (int at = crossed.Length - 1; at >= 0; at--)
        {
            int groups = variables[crossed[at]].Keys.Length;
            digits[crossed[at]] = (rest % groups) + 1;
            rest /= groups;
        }

        return digits;
    }
}
