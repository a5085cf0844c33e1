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

    private const int FewestWomenOfPart = 1 << 15;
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
    public static Tally[] Count<T>(Scope scope, RecordSource<T> records, Estimator<T> estimator, Grouping? grouping)
        where T : struct, IRecord
    {
        // The parts depend only on the data, so the sums are the same on any number of threads.
        int[] clusterOf = scope.Histories.Cluster;
        bool isWhole = estimator.CountsInOrder || GroupCounter<T>.IsPlainCount(scope, estimator);
        var parts = new Tally[isWhole ? 1 : Math.Clamp(clusterOf.Length / FewestWomenOfPart, 1, MostParts)];
        Threads.For(parts.Length, part =>
            parts[part] = GroupCounter<T>.Count(scope, records, StartOf(part)..StartOf(part + 1), estimator, grouping)
        );
        records.Finish();
        return parts;

        int StartOf(int part) => NextClusterFrom(clusterOf, (int)((long)clusterOf.Length * part / parts.Length));
    }

    /// <summary>The groups that have a row, in their order, with their numbers in the tallies.</summary>
    public static IEnumerable<(Key Key, int Number)> Shown(Grouping grouping, Tally[] parts) =>
        from own in grouping.Groups.Index()
        where grouping.IsAlwaysShown(own.Item) || parts.Any(part => part.RecordsOf(own.Index).Count > 0)
        select (own.Item, own.Index);

    /// <summary>The first woman, from a given one on, who begins a cluster.</summary>
    private static int NextClusterFrom(int[] clusterOf, int woman)
    {
        while (woman > 0 && woman < clusterOf.Length && clusterOf[woman] == clusterOf[woman - 1])
        {
            woman++;
        }

        return woman;
    }
}
