namespace Birthspan;

/// <summary>The surveys that a sensitivity analysis simulates, and the change that it makes to them.</summary>
public sealed record SensitivityOptions
{
    /// <summary>The first replicate; each further one takes the next seed.</summary>
    public SimulationOptions Simulation { get; init; } = new() { Women = 20_000 };

    /// <summary>The number of independent surveys.</summary>
    public int Replicates { get; init; } = 10;

    /// <summary>What is changed.</summary>
    public Determinant Change { get; init; } = Determinant.Fecundability;

    /// <summary>What it is multiplied by. Chances stop at 1.</summary>
    public double Factor { get; init; } = 0.7;

    /// <summary>The months from the change to the interview; each has its own rows.</summary>
    public IReadOnlyList<int> After { get; init; } = [12, 36, 60, 120, 180];
}

/// <summary>How the measures of birth spacing follow a known truth: the questions of Srinivasan's (1980) sections 2.1.2 and 2.1.3.</summary>
public static class Sensitivity
{
    private const string Command = "sensitivity";
    private const int MostReplicates = 10_000;
    private const int MostPoints = 100;

    /// <summary>How far and how soon each measure moves after a change in one determinant of fertility.</summary>
    /// <exception cref="UsageException">An option is outside its limits.</exception>
    public static ResultTable Response(SensitivityOptions options)
    {
        Check(options);
        ModelInput.Require(
            options.Factor is >= 0 and <= 10,
            "--change",
            options.Factor,
            "a factor from 0 to 10, like --change fecundability=0.7"
        );
        int[] after = [.. options.After.Distinct()];
        if (after.Length is 0 or > MostPoints || after.Any(months => months is < 0 or > 600))
        {
            throw new UsageException(
                "--after",
                $"it takes 1 to {MostPoints} numbers of months, each from 0 to 600",
                "Write it like --after 12,36,60."
            );
        }

        var replicates = Each(options, simulation =>
            ChangeExperiment.Run(simulation, options.Change, options.Factor, after)
        );
        var rows = new List<ResultRow>();
        for (int measure = 0; measure < ChangeExperiment.Measures.Count; measure++)
        {
            for (int point = 0; point < after.Length; point++)
            {
                rows.AddRange(
                    ResponseRows(
                        [new(ChangeExperiment.Measures[measure]), Key.Of(after[point])],
                        [.. replicates.Select(outcomes => outcomes[measure, point])]
                    )
                );
            }
        }

        string change = $"{Wording.Name(options.Change, ' ')} is multiplied by {Wording.Number(options.Factor)}";
        return new(Command, "response", $"How each measure follows when {change}", [new("measure"), new("after")], rows)
        {
            Methods =
                $"Each replicate simulates the same women with the same luck three times: unchanged; where {change} from some months before the interview; and where it always was. "
                + "The change and the long run are the second and third surveys' proportional differences from the first, and the response is their ratio: 1 once a measure has caught up. "
                + $"The straddling and prospective intervals are those at the month of the change. {Describe(options)}",
        };
    }

    /// <summary>How far the closed intervals that a survey sees fall short of those in the same women's complete histories.</summary>
    /// <exception cref="UsageException">An option is outside its limits.</exception>
    public static ResultTable Truncation(SensitivityOptions options)
    {
        Check(options);
        var replicates = Each(options, TruncationExperiment.Run);
        var rows = replicates[0]
            .SelectMany(
                (cell, at) =>
                    ReplicateMeans.Rows(
                        cell.Keys,
                        [.. replicates.Select(cells => new[] { cells[at].Seen, cells[at].Complete })],
                        means =>
                            [
                                new("mean", Unit.Months, means[0]),
                                new("true-mean", Unit.Months, means[1]),
                                new("bias", Unit.Months, means[0] - means[1]),
                            ]
                    )
            );
        return new(
            Command,
            "truncation",
            "Bias of the mean closed interval, by years since union at the interview",
            [new("plan"), new("order"), new("duration")],
            [.. rows]
        )
        {
            Methods =
                "The mean is that of the intervals that the survey sees. The true mean is that of every closed interval of the order, before or after the interview, "
                + $"among all women of that duration. {Describe(options)}",
        };
    }

    private static ResultRow[] ResponseRows(Key[] keys, Outcome[] outcomes)
    {
        Linearized Relative(Linearized changed, Linearized baseline) =>
            (changed / baseline.If(baseline.Value != 0, Status.NotIdentified)) - 1;
        var unit = keys[0].Code == "tfr" ? Unit.Children : Unit.Months;
        var rows = ReplicateMeans.Rows(
            keys,
            [
                .. outcomes.Select(one =>
                    new[] { one.Unchanged, Relative(one.Changed, one.Unchanged), Relative(one.Always, one.Unchanged) }
                ),
            ],
            means =>
                [
                    new("baseline", unit, means[0]),
                    new("change", Unit.Number, means[1]),
                    new("long-run", Unit.Number, means[2]),
                    new("response", Unit.Number, means[1] / means[2]),
                ]
        );
        if (
            rows is [.., { Estimate: { Value: { } longRun, Se: { } error } }, var response]
            && Math.Abs(longRun) <= 2 * error
            && response.Estimate.Value is not null
        )
        {
            rows[^1] = response with { Estimate = Estimate.None(Status.NotIdentified) with { N = outcomes.Length } };
        }

        return rows;
    }

    private static T[] Each<T>(SensitivityOptions options, Func<SimulationOptions, T> experiment) =>
        [
            .. Enumerable
                .Range(0, options.Replicates)
                .Select(replicate =>
                    experiment(options.Simulation with { Seed = options.Simulation.Seed + replicate })
                ),
        ];

    private static string Describe(SensitivityOptions options) =>
        $"Figures are means over {Wording.Count(options.Replicates)} simulated surveys of {Wording.Count(options.Simulation.Women)} women, and their errors come from the spread between the surveys.";

    private static void Check(SensitivityOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        ModelInput.Require(
            options.Replicates is >= 2 and <= MostReplicates,
            "--replicates",
            options.Replicates,
            $"from 2 to {Wording.Count(MostReplicates)}: errors come from the spread between replicates"
        );
    }
}
