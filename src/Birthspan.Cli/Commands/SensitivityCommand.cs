namespace Birthspan.Cli;

internal sealed class SensitivityCommand : BirthspanCommand
{
    private static readonly SensitivityOptions Defaults = new();

    private static readonly OrderedDictionary<string, Determinant> Determinants = new(StringComparer.OrdinalIgnoreCase)
    {
        ["fecundability"] = Determinant.Fecundability,
        ["amenorrhoea"] = Determinant.Amenorrhoea,
        ["loss"] = Determinant.Loss,
        ["infant-death"] = Determinant.InfantDeath,
        ["stopping"] = Determinant.Stopping,
    };

    private readonly Setting<bool> isTruncation;
    private readonly Setting<string?> change;
    private readonly Setting<int[]> after;
    private readonly Setting<int?> replicates;
    private readonly SimulationSettings simulation;
    private readonly TableOutput output;

    public SensitivityCommand()
        : base(
            "sensitivity",
            "How each measure follows a known change in fertility, and its truncation bias, by simulation.",
            "sensitivity --women 5000 --after 12,60",
            "sensitivity --change infant-death=2 --after 60",
            "sensitivity --table truncation"
        )
    {
        isTruncation = Use(Setting.Among("--table", "Which table.", ("response", false), ("truncation", true)));
        change = Use(
            Setting.Text(
                "--change",
                "WHAT=FACTOR",
                $"Multiply one of {string.Join(", ", Determinants.Keys)}. Default: fecundability=0.7."
            )
        );
        after = Use(
            Setting.Wholes(
                "--after",
                "12,36",
                "The months from the change to the interview. Default: 12,36,60,120,180."
            )
        );
        replicates = Use(
            Setting.Whole("--replicates", "N", "The surveys simulated, with consecutive seeds. Default: 10.")
        );
        simulation = new(this, Defaults.Simulation);
        output = new(this);
    }

    public override int Run(Call call)
    {
        if (isTruncation.Of(call) && (change.IsGiven(call) || after.IsGiven(call)))
        {
            throw new UsageException(
                change.IsGiven(call) ? change.Name : after.Name,
                "the truncation table is of the unchanged survey",
                "Leave it out, and alter the scenario with --set."
            );
        }

        var write = output.Of(call, simulation.Paths(call));
        var (determinant, factor) = change.Of(call) is { } typed ? ToChange(typed) : (Defaults.Change, Defaults.Factor);
        var options = new SensitivityOptions
        {
            Simulation = simulation.Of(call),
            Replicates = replicates.Of(call) ?? Defaults.Replicates,
            Change = determinant,
            Factor = factor,
            After = after.IsGiven(call) ? after.Of(call) : Defaults.After,
        };
        call.Terminal.Progress.Report("Simulating");
        write(isTruncation.Of(call) ? Sensitivity.Truncation(options) : Sensitivity.Response(options));
        return ExitCode.Done;
    }

    private (Determinant, double) ToChange(string typed) =>
        typed.Split('=', StringSplitOptions.TrimEntries) is not [var name, var factor]
            ? throw new UsageException(
                change.Name,
                $"'{typed}' is not a name and a factor",
                "Write it like --change fecundability=0.7."
            )
        : Determinants.TryGetValue(name, out var determinant) ? (determinant, Setting.ToNumber(change.Name, factor))
        : throw UsageException.Unknown(
            change.Name,
            "choice",
            name,
            Determinants.Keys,
            $"The choices are {string.Join(", ", Determinants.Keys)}."
        );
}
