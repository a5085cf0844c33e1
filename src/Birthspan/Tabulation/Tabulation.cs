using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>Runs estimators in every group of a scope, and gathers their rows into one table.</summary>
/// <remarks>A row's keys are the leading ones, then the groups, then the statistic's own.</remarks>
internal sealed class Tabulation
{
    private readonly Scope scope;
    private MissingErrors missing;

    /// <summary>Groups by the analysis's variables or, if it has none, by these.</summary>
    public Tabulation(Scope scope, params string[] defaultBy)
        : this(scope, (scope.Analysis.By.Count > 0 ? scope.Analysis.By : defaultBy).Select(scope.GroupingOf)) { }

    /// <summary>Groups in these ways, whatever the analysis says.</summary>
    public Tabulation(Scope scope, IEnumerable<Grouping> groupings)
    {
        this.scope = scope;
        Groupings = [.. groupings];
    }

    public IReadOnlyList<Grouping> Groupings { get; }

    /// <summary>Whether it has no groups and no domain, and its survey keeps what later tables may want.</summary>
    public bool CanShare => Groupings.Count == 0 && scope.KeepsLists();

    /// <summary>The rows so far.</summary>
    public List<ResultRow> Rows { get; } = [];

    /// <summary>The key columns that tell one call of <c>Add</c> from another, such as <c>plan</c>.</summary>
    public KeyColumn[] LeadingKeys { get; init; } = [];

    /// <summary>The key columns that the statistics fill, such as <c>month</c>.</summary>
    public KeyColumn[] OwnKeys { get; init; } = [];

    /// <summary>For a table that is added to many times: which time is next, so that its progress is true.</summary>
    public Pass Pass { get; set; } = Pass.Only;

    /// <summary>Takes what is counted in one pass, if a comparison of the same groups will follow.</summary>
    public Handover? Handover { get; init; }

    /// <summary>Adds a row for each statistic in each group. The records must be in order of woman.</summary>
    public void Add<T>(List<T> records, Estimator<T> estimator, params Key[] leading)
        where T : struct, IRecord => AddAlike(records, () => estimator, leading);

    /// <summary>The same for records that may not have been made yet.</summary>
    public void Add<T>(RecordSource<T> records, Estimator<T> estimator, params Key[] leading)
        where T : struct, IRecord => AddAlike(records, () => estimator, leading);

    /// <summary>The same, where each group needs an estimator of its own, but all count alike.</summary>
    public void AddAlike<T>(RecordSource<T> records, Func<Estimator<T>> newEstimator, params Key[] leading)
        where T : struct, IRecord
    {
        var estimator = newEstimator();
        if (!OnePass.Suits(scope, Groupings, estimator.Cells))
        {
            Add(records.ToList(), _ => newEstimator(), leading);
            return;
        }

        Begin();
        var parts = OnePass.Count(scope, records, estimator, Groupings.SingleOrDefault());
        if (Groupings is [var only])
        {
            Handover?.Keep(leading, only, parts);
        }

        AddCounted(parts, newEstimator, leading);
    }

    /// <summary>The same for records that have been counted. It uses their tallies up.</summary>
    public void AddCounted<T>(Tally[] parts, Func<Estimator<T>> newEstimator, params Key[] leading)
    {
        EstimateGroups(parts, () => newEstimator().Estimate, leading);
        Release(parts);
    }

    /// <summary>The same, where other tables count the same records in the same cells.</summary>
    /// <remarks>Only for a table that <see cref="CanShare"/>.</remarks>
    /// <param name="recipe">All that decides the records and their cells, apart from the dates.</param>
    /// <param name="records">They are read only if no earlier table has counted them.</param>
    /// <param name="estimator">The estimator.</param>
    /// <param name="leading">The leading keys.</param>
    /// <returns>The number of records.</returns>
    public int AddShared<T>(object recipe, RecordSource<T> records, Estimator<T> estimator, params Key[] leading)
        where T : struct, IRecord
    {
        Begin();
        var parts = scope.Shared(
            (recipe, scope.Weights),
            () => OnePass.Count(scope, records, estimator, grouping: null),
            bytesOf: tallies => tallies.Sum(tally => tally.Book.Bytes)
        );
        EstimateGroups(parts, () => estimator.Estimate, leading);
        return parts.Sum(part => part.RecordsOf(group: 0).Count);
    }

    /// <summary>The same, where the estimator depends on the group.</summary>
    public void Add<T>(List<T> records, Func<Group, Estimator<T>> estimatorOf, params Key[] leading)
        where T : struct, IRecord =>
        AddFromOthers(records, group => new Workload<T>(records, group, estimatorOf(group)), leading);

    /// <summary>The same, where a group's estimates may rest on other records than its own.</summary>
    public void AddFromOthers<T, TCounted>(
        List<T> records,
        Func<Group, Workload<TCounted>> workloadOf,
        params Key[] leading
    )
        where T : struct, IRecord
        where TCounted : struct, IRecord
    {
        Begin();
        var groups = GroupsOf(records);
        Estimate(groups.Length, at =>
        {
            var workload = workloadOf(groups[at]);
            var parts = TalliesOf(workload);
            var totals = new ClusterTotals(parts, group: null);
            return new Counted([.. leading, .. groups[at].Keys], totals, workload.Estimator.Estimate, parts);
        });
    }

    /// <summary>Brings each group's rows together, after several calls of <c>Add</c> with no leading key.</summary>
    public void GatherGroups() => GatherBy(keys: Groupings.Count);

    /// <summary>Brings together the rows that have all their keys alike, in the order of the first of each.</summary>
    public void GatherLines() => GatherBy(keys: int.MaxValue);

    /// <summary>Some of the rows, for an estimator that serves two tables.</summary>
    public Tabulation Part(Predicate<ResultRow> belongs, params KeyColumn[] ownKeys)
    {
        var part = new Tabulation(scope, Groupings)
        {
            LeadingKeys = LeadingKeys,
            OwnKeys = ownKeys,
            missing = missing,
        };
        part.Rows.AddRange(Rows.FindAll(belongs));
        return part;
    }

    /// <summary>The finished table. The scope adds its own sentences to <paramref name="methods"/>.</summary>
    public ResultTable Table(string command, string name, string title, IEnumerable<Message> methods)
    {
        scope.Domain.RequireRecords();
        KeyColumn[] keys = [.. LeadingKeys, .. Groupings.Select(grouping => grouping.Column), .. OwnKeys];
        RequireDistinct(keys);
        WarnOfMissingErrors();
        return new ResultTable(command, name, title, keys, Rows)
        {
            MethodSentences = [.. methods, .. scope.Methods()],
            Notes = [.. scope.Notes],
            LeftOut = scope.LeftOut,
            Level = scope.Analysis.Level,
        };
    }

    private static GroupResult RowsOf(Inference inference, Key[] groupKeys)
    {
        var rows = new List<ResultRow>();
        foreach (var (statistic, estimate) in inference.Run())
        {
            Key[] keys = [.. groupKeys, .. statistic.Keys];
            rows.Add(new ResultRow(keys, statistic.Name, statistic.Unit, estimate));
        }

        return new GroupResult(rows, inference.Missing);
    }

    private static void Release(Tally[] tallies) => Array.ForEach(tallies, tally => tally.Release());

    private static void RequireDistinct(KeyColumn[] keys)
    {
        var byName = keys.GroupBy(key => key.Name, StringComparer.OrdinalIgnoreCase);
        if (byName.FirstOrDefault(same => same.Count() > 1)?.Key is { } repeated)
        {
            throw new UsageException(
                id: "key-named-twice",
                place: Mention.Option("by"),
                cause: $"the table would have the key {repeated} twice",
                remedy: $"Leave {repeated} out of {Mention.Option("by")}, or name it once."
            );
        }
    }

    private void Begin()
    {
        var run = scope.Analysis.Run;
        run.Cancellation.ThrowIfCancellationRequested();
        run.Memory?.BetweenTables(scope.Histories.Deliveries);
    }

    private Tally[] TalliesOf<T>(Workload<T> workload)
        where T : struct, IRecord
    {
        var (records, part, estimator) = workload;
        if (part.Members is { } places)
        {
            return [GroupCounter<T>.Count(scope, CollectionsMarshal.AsSpan(records), estimator, places.Span)];
        }

        return OnePass.Count<T>(scope, records, estimator, grouping: null);
    }

    private void EstimateGroups(Tally[] parts, Func<Func<Totals, IEnumerable<Statistic>>> newStatistics, Key[] leading)
    {
        var groups = GroupsIn(parts, Groupings.SingleOrDefault());
        Estimate(groups.Count, at => new Counted(
            [.. leading, .. groups[at].Keys],
            new ClusterTotals(parts, groups[at].Number),
            newStatistics(),
            OwnTallies: []
        ));
    }

    /// <summary>Adds the rows of some groups, which are worked on side by side.</summary>
    private void Estimate(int groups, Func<int, Counted> count)
    {
        var run = scope.Analysis.Run;
        var progress = new StageProgress(run, "Estimating", steps: groups, Pass);
        var results = new GroupResult[groups];
        Threads.For(groups, at =>
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var (keys, totals, statistics, ownTallies) = count(at);
            var inference = new Inference(totals, statistics, scope.Precision, run.Cancellation)
            {
                OnReplicate = share => progress.Reach(at, share),
            };
            results[at] = RowsOf(inference, keys);
            totals.Release();
            Release(ownTallies);
            progress.Reach(at, share: 1);
        });

        foreach (var result in results)
        {
            Rows.AddRange(result.Rows);
            missing |= result.Missing;
        }
    }

    /// <summary>The keys of each group that has a row, and its number in the tallies. The margin has none.</summary>
    private List<(Key[] Keys, int? Number)> GroupsIn(Tally[] parts, Grouping? grouping)
    {
        if (grouping is null)
        {
            return [([], null)];
        }

        List<(Key[] Keys, int? Number)> groups =
        [
            .. OnePass.Shown(grouping, parts).Select(own => (new[] { own.Key }, own.Number)),
        ];
        if (scope.Analysis.HasLastMargin || groups.Count == 0)
        {
            groups.Insert(0, ([Key.All], null));
        }

        return groups;
    }

    private void GatherBy(int keys)
    {
        var alike = Rows.GroupBy(row => Key.CodesOf(row.Keys.Take(keys)));
        ResultRow[] gathered = [.. alike.SelectMany(rows => rows)];
        Rows.Clear();
        Rows.AddRange(gathered);
    }

    private Group[] GroupsOf<T>(List<T> records)
        where T : struct, IRecord
    {
        var groups = Partition.Of(records, Groupings, scope.Analysis.Cache);
        if (scope.Analysis.HasLastMargin || groups.Length == 1)
        {
            return groups;
        }

        return Array.FindAll(groups, group => group.Keys[^1] != Key.All);
    }

    private void WarnOfMissingErrors()
    {
        if (scope.Precision is { Method: not VarianceMethod.None, HasErrors: false })
        {
            scope.Warn(
                "no-stratum-with-two-clusters",
                $"There are no standard errors, because no stratum has two clusters. "
                    + $"Drop the strata with {Mention.Option("map", "stratum=none")}."
            );
        }

        if (missing.HasFlag(MissingErrors.OneCluster))
        {
            scope.Warn(MissingErrorNotes.OneCluster);
        }

        if (missing.HasFlag(MissingErrors.LimitNotReached))
        {
            scope.Warn(MissingErrorNotes.LimitNotReached);
        }

        if (missing.HasFlag(MissingErrors.NoSpread))
        {
            scope.Warn(MissingErrorNotes.NoSpread);
        }

        if (missing.HasFlag(MissingErrors.Unstable))
        {
            scope.Warn(MissingErrorNotes.Unstable);
        }
    }

    /// <summary>A group's keys and totals, with the statistics that are to be made of them.</summary>
    /// <remarks>Its own tallies are those that no other group reads.</remarks>
    private sealed record Counted(
        Key[] Keys,
        ClusterTotals Totals,
        Func<Totals, IEnumerable<Statistic>> Statistics,
        Tally[] OwnTallies
    );

    private sealed record GroupResult(List<ResultRow> Rows, MissingErrors Missing);
}
