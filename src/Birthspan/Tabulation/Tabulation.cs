using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>Runs estimators in every group of a scope, and gathers their rows into one table.</summary>
/// <remarks>A row's keys are the leading ones, then the groups, then the statistic's own.</remarks>
internal sealed class Tabulation
{
    private const int Run = Tally.Run;
    private const string NoError = "have no standard error, because";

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

    /// <summary>The rows so far.</summary>
    public List<ResultRow> Rows { get; } = [];

    /// <summary>The key columns that tell one call of <see cref="Add{T}(List{T}, Estimator{T}, Key[])"/> from another, such as <c>plan</c>.</summary>
    public KeyColumn[] LeadingKeys { get; init; } = [];

    /// <summary>The key columns that the statistics fill, such as <c>month</c>.</summary>
    public KeyColumn[] OwnKeys { get; init; } = [];

    // TRANSITIONAL
    public static bool ExplainsMissingErrors(string warning) => warning.Contains(NoError, StringComparison.Ordinal);

    /// <summary>Adds a row for each statistic in each group. The records must be in order of woman.</summary>
    public void Add<T>(List<T> records, Estimator<T> estimator, params Key[] leading)
        where T : struct, IRecord => Add(records, _ => estimator, leading);

    /// <summary>The same, where the estimator depends on the group.</summary>
    public void Add<T>(List<T> records, Func<Group, Estimator<T>> estimatorOf, params Key[] leading)
        where T : struct, IRecord
    {
        scope.Analysis.Run.Memory?.BetweenTables(scope.Histories.Deliveries);
        var groups = Partition.Of(records, Groupings);
        groups =
            scope.Analysis.HasLastMargin || groups.Length == 1
                ? groups
                : Array.FindAll(groups, group => group.Keys[^1] != Key.All);
        var results = new (ResultRow[] Rows, MissingErrors Missing)[groups.Length];
        Threads.For(
            groups.Length,
            () => new Tally(),
            (at, tally) =>
            {
                var estimator = estimatorOf(groups[at]);
                Count(CollectionsMarshal.AsSpan(records), groups[at].Members, estimator, tally);
                var inference = new Inference(tally, estimator.Estimate, scope.Precision);
                results[at].Rows =
                [
                    .. inference
                        .Run()
                        .Select(result => new ResultRow(
                            (Key[])[.. leading, .. groups[at].Keys, .. result.Statistic.Keys],
                            result.Statistic.Name,
                            result.Statistic.Unit,
                            result.Estimate
                        )),
                ];
                results[at].Missing = inference.Missing;
            }
        );

        foreach (var result in results)
        {
            Rows.AddRange(result.Rows);
            missing |= result.Missing;
        }
    }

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
        scope.RequireRecords();
        KeyColumn[] keys = [.. LeadingKeys, .. Groupings.Select(grouping => grouping.Column), .. OwnKeys];
        if (
            keys.GroupBy(key => key.Name, StringComparer.OrdinalIgnoreCase).FirstOrDefault(same => same.Count() > 1) is
            { } twice
        )
        {
            throw new UsageException(
                "--by",
                $"the table would have the key {twice.Key} twice",
                $"Leave {twice.Key} out of --by, or name it once."
            );
        }

        WarnOfMissingErrors();
        return new(command, name, title, keys, Rows)
        {
            MethodSentences = [.. methods, .. Wording.Sentences(scope.Describe()).Select(Message.Legacy)],
            Notes = [.. scope.Notes],
            LeftOut = scope.LeftOut,
            Level = scope.Analysis.Level,
        };
    }

    // TRANSITIONAL
    public ResultTable Table(string command, string name, string title, string methods) =>
        Table(command, name, title, Wording.Sentences(methods).Select(Message.Legacy));

    /// <summary>A group's records are scattered. Fetched in a loop of their own, their waits for memory overlap.</summary>
    private static Span<T> Gather<T>(Span<T> records, ReadOnlySpan<int> places, Span<T> into)
    {
        into = into[..places.Length];
        for (int at = 0; at < places.Length; at++)
        {
            into[at] = records[places[at]];
        }

        return into;
    }

    private void Count<T>(Span<T> records, ReadOnlyMemory<int>? members, Estimator<T> estimator, Tally tally)
        where T : struct, IRecord
    {
        int[] clusters = scope.Histories.Cluster;
        double[]? weights = scope.Weights;
        var places = members.GetValueOrDefault().Span;
        int count = members?.Length ?? records.Length;

        // Plain counts with no errors need neither clusters nor weights: all the records go in cluster 0.
        bool isPlainCount =
            weights is null && scope.Precision.Method == VarianceMethod.None && estimator is Histogram<T>;
        tally.Clear(
            estimator.Cells,
            (int)Math.Min(count, (long)estimator.Cells * (isPlainCount ? 1 : scope.Precision.Design.Clusters))
        );

        var (run, runClusters, runWeights) = (
            new T[Math.Min(count, Run)],
            new int[Math.Min(count, Run)],
            new double[Math.Min(count, Run)]
        );
        Array.Fill(runWeights, 1);
        for (int first = 0; first < count; first += Run)
        {
            int length = Math.Min(Run, count - first);
            var own = places.IsEmpty ? records.Slice(first, length) : Gather(records, places.Slice(first, length), run);
            for (int at = 0; at < own.Length && !isPlainCount; at++)
            {
                int woman = own[at].Woman;
                (runClusters[at], runWeights[at]) = (clusters[woman], weights is null ? 1 : weights[woman]);
            }

            estimator.Count(own, runClusters, runWeights, tally);
        }
    }

    private void WarnOfMissingErrors()
    {
        if (scope.Precision is { Method: not VarianceMethod.None, HasErrors: false })
        {
            scope.Warn(
                "There are no standard errors, because no stratum has two clusters. Drop the strata with --map stratum=none."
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
}
