namespace Birthspan;

/// <summary>
/// How the measures of birth spacing follow a known truth: the questions of Srinivasan's (1980) sections 2.1.2
/// and 2.1.3.
/// </summary>
public static class Sensitivity
{
    private const string Command = "sensitivity";
    private const int MostReplicates = 10_000;
    private const int MostPoints = 100;
    private const int LongestWait = 600;
    private const int LargestFactor = 10;

    /// <summary>How far and how soon each measure moves after a change in one determinant of fertility.</summary>
    /// <exception cref="UsageException">An option is outside its limits.</exception>
    public static ResultTable Response(SensitivityOptions options) => Response(options, RunOptions.Unwatched);

    /// <summary>
    /// How far the closed intervals that a survey sees fall short of those in the same women's complete histories.
    /// </summary>
    /// <exception cref="UsageException">An option is outside its limits.</exception>
    public static ResultTable Truncation(SensitivityOptions options) => Truncation(options, RunOptions.Unwatched);

    internal static ResultTable Response(SensitivityOptions options, RunOptions run)
    {
        RequireReplicates(options);
        Require.That(
            options.Factor is >= 0 and <= LargestFactor,
            option: "change",
            options.Factor,
            wanted: $"a factor from 0 to {LargestFactor}, like {Mention.Option("change", "fecundability=0.7")}"
        );
        int[] after = MonthsAfter(options);

        // Progress is counted in replicates, so the tables of each survey report none of their own.
        var experiment = new ChangeExperiment(options.Change, options.Factor, after, run with { Progress = null })
        {
            IsByAge = options.IsByAge,
        };
        var replicates = Repeat(options, experiment.Run, run);

        var rows = new List<ResultRow>();
        foreach (var (at, (measure, age)) in experiment.Series.Index())
        {
            for (int point = 0; point < after.Length; point++)
            {
                Key[] ages = options.IsByAge ? [age] : [];
                Key[] keys = [new Key(measure.Name), .. ages, Key.Of(after[point])];
                Outcome[] outcomes = [.. replicates.Select(replicate => replicate[at, point])];
                if (age == Key.All || !outcomes.All(outcome => outcome.Unchanged.Status == Status.Empty))
                {
                    rows.AddRange(ResponseRows(keys, measure.Unit, outcomes));
                }
            }
        }

        string change = $"{Wording.Name(options.Change, ' ')} is multiplied by {Wording.Number(options.Factor)}";
        KeyColumn[] groups = options.IsByAge ? [new KeyColumn("age")] : [];
        KeyColumn[] columns = [new("measure"), .. groups, new("after")];
        Message[] ofAges = options.IsByAge ? [SensitivityMethods.WithinAges] : [];
        return new ResultTable(Command, name: "response", $"How each measure follows when {change}", columns, rows)
        {
            MethodSentences =
            [
                .. SensitivityMethods.Response(change),
                .. ofAges,
                SensitivityMethods.Replicates(options),
            ],
        };
    }

    internal static ResultTable Truncation(SensitivityOptions options, RunOptions run)
    {
        RequireReplicates(options);
        var replicates = Repeat(options, TruncationExperiment.Run, run);

        var rows = new List<ResultRow>();
        for (int cell = 0; cell < replicates[0].Length; cell++)
        {
            rows.AddRange(BiasRows([.. replicates.Select(replicate => replicate[cell])]));
        }

        const string Title = "Bias of the mean closed interval, by years since union at the interview";
        KeyColumn[] columns = [new("plan"), new("order"), new("duration")];
        return new ResultTable(Command, name: "truncation", Title, columns, rows)
        {
            MethodSentences = [.. SensitivityMethods.Truncation, SensitivityMethods.Replicates(options)],
        };
    }

    /// <summary>Runs an experiment once for each replicate, with a seed of its own.</summary>
    private static T[] Repeat<T>(SensitivityOptions options, Func<SimulationOptions, T> experiment, RunOptions run)
    {
        var results = new T[options.Replicates];
        for (int replicate = 0; replicate < results.Length; replicate++)
        {
            run.Reach("Simulating", share: (double)replicate / results.Length);
            results[replicate] = experiment(options.Simulation with { Seed = options.Simulation.Seed + replicate });
        }

        return results;
    }

    /// <summary>The rows of one measure at one time since the change, from its outcome in each replicate.</summary>
    private static ResultRow[] ResponseRows(Key[] keys, Unit unit, Outcome[] outcomes)
    {
        Linearized[][] figures = Array.ConvertAll(outcomes, one => new[] { one.Unchanged, one.Change, one.LongRun });
        var rows = ReplicateMeans.Rows(keys, figures, means =>
            [
                new Statistic(SensitivityMeasures.Baseline with { Unit = unit }, means[0]),
                new Statistic(SensitivityMeasures.Change, means[1]),
                new Statistic(SensitivityMeasures.LongRun, means[2]),
                new Statistic(SensitivityMeasures.Response, means[1] / means[2]),
            ]
        );

        // The response is divided by the long run, so it means nothing where that could be 0.
        var longRun = rows[^2];
        var response = rows[^1];
        if (CouldBeZero(longRun.Estimate) && response.Estimate.Value is not null)
        {
            rows[^1] = response with { Estimate = Estimate.None(Status.NotIdentified) with { N = outcomes.Length } };
        }

        return rows;
    }

    private static bool CouldBeZero(Estimate estimate) =>
        estimate is { Value: { } value, Se: { } error } && Math.Abs(value) <= 2 * error;

    /// <summary>The rows of one plan, order and duration, from its cell in each replicate.</summary>
    private static ResultRow[] BiasRows(TruncationCell[] cells)
    {
        Linearized[][] figures = Array.ConvertAll(cells, cell => new[] { cell.Seen, cell.Complete });
        return ReplicateMeans.Rows(cells[0].Keys, figures, means =>
            [
                new Statistic(SensitivityMeasures.Seen, means[0]),
                new Statistic(SensitivityMeasures.TrueMean, means[1]),
                new Statistic(SensitivityMeasures.Bias, means[0] - means[1]),
            ]
        );
    }

    private static int[] MonthsAfter(SensitivityOptions options)
    {
        int[] after = [.. options.After.Distinct()];
        if (after.Length is 0 or > MostPoints || after.Any(months => months is < 0 or > LongestWait))
        {
            throw new UsageException(
                id: "impossible-months-after",
                place: Mention.Option("after"),
                cause: $"it takes 1 to {MostPoints} numbers of months, each from 0 to {LongestWait}",
                remedy: $"Write it like {Mention.Option("after", "12,36,60")}."
            );
        }

        return after;
    }

    private static void RequireReplicates(SensitivityOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        Require.That(
            options.Replicates is >= 2 and <= MostReplicates,
            option: "replicates",
            options.Replicates,
            wanted: $"from 2 to {Wording.Count(MostReplicates)}: errors come from the spread between replicates"
        );
    }
}
