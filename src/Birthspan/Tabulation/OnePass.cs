using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>Counts all the groups of one variable, and their margin, in one pass over the records.</summary>
/// <remarks>
/// The plain way is that of a <see cref="Partition"/>: sort the records into groups, and count each group and the
/// margin by itself. It gives the same totals, and is taken where variables are crossed or groups are very many.
/// </remarks>
internal static class OnePass
{
    /// <summary>The cells of all the groups must stay near the processor.</summary>
    private const int MostCells = 1 << 15;

    /// <summary>Each group keeps room for a note of every cluster.</summary>
    private const int MostGroupsTimesClusters = 1 << 20;

    private const int FewestRecordsOfPart = 1 << 16;
    private const int MostParts = 8;

    public static bool Suits(Scope scope, IReadOnlyList<Grouping> groupings, int cells)
    {
        if (groupings is not [var only])
        {
            return groupings.Count == 0;
        }

        long groups = only.Groups.Length;
        return groups * Tally.WidthOf(cells) <= MostCells
            && groups * scope.Precision.Design.Clusters <= MostGroupsTimesClusters;
    }

    /// <summary>The tallies of successive parts of the records, which are counted side by side.</summary>
    public static Tally[] Count<T>(Scope scope, List<T> records, Estimator<T> estimator, Grouping? grouping)
        where T : struct, IRecord
    {
        // The parts depend only on the data, so the sums are the same on any number of threads.
        int most = GroupCounter<T>.IsPlainCount(scope, estimator) ? 1 : MostParts;
        var parts = new Tally[Math.Clamp(records.Count / FewestRecordsOfPart, 1, most)];
        Threads.For(parts.Length, part =>
        {
            var own = CollectionsMarshal.AsSpan(records)[StartOf(part)..StartOf(part + 1)];
            parts[part] = GroupCounter<T>.Count(scope, own, estimator, grouping);
        });
        return parts;

        int StartOf(int part) => NextClusterFrom(scope, records, (int)((long)records.Count * part / parts.Length));
    }

    /// <summary>The groups that have a row, in their order, with their numbers in the tallies.</summary>
    public static IEnumerable<(Key Key, int Number)> Shown(Grouping grouping, Tally[] parts) =>
        from own in grouping.Groups.Index()
        where grouping.IsAlwaysShown(own.Item) || parts.Any(part => part.ClustersOf(own.Index).Clusters.Count > 0)
        select (own.Item, own.Index);

    /// <summary>The first place, from a given one on, at which no cluster is cut in two.</summary>
    private static int NextClusterFrom<T>(Scope scope, List<T> records, int place)
        where T : struct, IRecord
    {
        int[] clusterOf = scope.Histories.Cluster;
        while (
            place > 0 && place < records.Count && clusterOf[records[place].Woman] == clusterOf[records[place - 1].Woman]
        )
        {
            place++;
        }

        return place;
    }
}
