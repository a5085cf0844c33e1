using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>A paper's first table: an outcome in everyone, and in the groups of each variable alone.</summary>
internal static class Description
{
    /// <summary>Each group's derivatives by every group's cells are held at once.</summary>
    private const int MostGroups = 1000;

    private static readonly KeyColumn[] Keys = [new("variable"), new("group", IsLabelled: true)];

    public static ResultTable Of<T>(OutcomeSample<T> sample)
        where T : struct, IRecord
    {
        var scope = sample.Scope;
        var tabulation = new Tabulation(scope, groupings: []) { OwnKeys = Keys };
        var mean = new MeanOfOutcomes(sample.Outcome);
        tabulation.Add(sample.Outcomes, mean);

        var byRaoScott = new List<string>();
        var byScore = new List<string>();
        foreach (var variable in scope.Analysis.By.Distinct(StringComparer.OrdinalIgnoreCase).Select(scope.GroupingOf))
        {
            bool isRaoScott = variable.Classifier.IsOfWoman
                ? Add(variable, sample.Outcomes, mean)
                : Add(variable, sample.Records, new MeanOfRecords<T>(sample.Outcome));
            (isRaoScott ? byRaoScott : byScore).Add(variable.Column.Name);
        }

        if (scope.Analysis is { Variance: VarianceMethod.None, By.Count: > 0 })
        {
            scope.Warn(MissingErrorNotes.NoTest);
        }

        string title = sample.IsTest
            ? $"Share of {sample.Noun.Many} with {sample.Name}"
            : $"Mean of {sample.Name} among {sample.Noun.Many}";
        return tabulation.Table("describe", "summary", title, [.. sample.Methods(), .. Methods(byRaoScott, byScore)]);

        // Says whether the test is Rao and Scott's.
        bool Add<TRecord>(Grouping variable, List<TRecord> records, OutcomeMean<TRecord> ofRecords)
            where TRecord : struct, IRecord
        {
            int[] groups = GroupsOf(scope, records, variable, out int fewestClusters);
            bool isRaoScott = sample.IsTest && fewestClusters >= ClusterSets.Many;
            tabulation.Add(records, new GroupMeans<TRecord>(variable, groups, ofRecords, isRaoScott));
            return isRaoScott;
        }
    }

    /// <summary>
    /// The places of the groups that have records, and the clusters of the thinnest but <c>missing</c>.
    /// </summary>
    private static int[] GroupsOf<T>(Scope scope, List<T> records, Grouping variable, out int fewestClusters)
        where T : struct, IRecord
    {
        int[] clusterOf = scope.Histories.Cluster;
        var clusters = new int[variable.Groups.Length];
        var lastCluster = new int[clusters.Length];
        Array.Fill(lastCluster, -1);

        // Once every group has many clusters, the other records can change nothing.
        int[] possible = variable.PossibleGroups();
        var unread = CollectionsMarshal.AsSpan(records);
        while (!unread.IsEmpty && Array.Exists(possible, group => clusters[group] < ClusterSets.Many))
        {
            int count = Math.Min(Tally.Run, unread.Length);
            foreach (ref var record in unread[..count])
            {
                int group = variable.GroupOf(ref record);
                int cluster = clusterOf[record.Woman];
                clusters[group] += lastCluster[group] != cluster ? 1 : 0;
                lastCluster[group] = cluster;
            }

            unread = unread[count..];
        }

        fewestClusters = clusters.SkipLast(1).Where(count => count > 0).DefaultIfEmpty().Min();
        int[] groups = [.. Enumerable.Range(0, clusters.Length).Where(group => clusters[group] > 0)];
        if (groups.Length > MostGroups)
        {
            throw new UsageException(
                id: "too-many-groups-to-compare",
                place: Mention.Option("by", variable.Column.Name),
                cause: $"it has {Wording.Count(groups.Length)} groups, and the limit is {Wording.Count(MostGroups)}",
                remedy: $"Cut it into classes, like {Mention.Option("by", "v012:15,25,35")}."
            );
        }

        return groups;
    }

    private static IEnumerable<Message> Methods(List<string> byRaoScott, List<string> byScore)
    {
        if (byRaoScott.Count + byScore.Count > 0)
        {
            yield return new Message(
                "each-variable-alone",
                $"Each variable is taken alone, and its test leaves out the records for which it is missing."
            );
        }

        if (byRaoScott.Count > 0)
        {
            yield return new Message(
                "rao-scott-test",
                $"For {Wording.List(byRaoScott)} the p-value is that of Rao and Scott's (1984) second-order F.",
                Works.RaoAndScott1984
            );
        }

        if (byScore.Count > 0)
        {
            yield return new Message(
                "score-test-of-means",
                $"For {Wording.List(byScore)} the p-value is that of a design-based score test (Boos 1992).",
                Works.Boos1992
            );
        }
    }
}
