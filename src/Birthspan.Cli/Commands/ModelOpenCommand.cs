namespace Birthspan.Cli;

internal sealed class ModelOpenCommand : CalculatorCommand
{
    private readonly Setting<bool> isDensity;
    private readonly Setting<string[]> rate;
    private readonly Setting<string[]> deadTime;
    private readonly Setting<FertilityClass[]> classes;
    private readonly Setting<string[]> duration;
    private readonly Setting<string[]> gestation;
    private readonly Setting<string[]> meanOpen;
    private readonly Setting<double[]> months;
    private readonly Setting<bool> asPrinted;

    public ModelOpenCommand()
        : base(
            "open",
            "The open interval at a given conception rate, or the rate behind a mean open interval (Shukla, Tiwari and Yadava).",
            "model open --rate 0.05,0.1 --dead-time 15",
            "model open --class 0.05:12:1 --class 0.2:20:3 --duration 48 --table density",
            "model open --mean-open 30 --dead-time 15"
        )
    {
        isDensity = Use(Setting.Among("--table", "Which table.", ("summary", false), ("density", true)));
        rate = Input("--rate", "M", "Conceptions per month at risk.");
        deadTime = Input("--dead-time", "MONTHS", "Gestation plus amenorrhoea.");
        classes = Use(
                Setting.List(
                    "--class",
                    "RATE:DEAD-TIME:SHARE",
                    "One class of a mixed population, in place of --rate and --dead-time. Repeat it."
                )
            )
            .Select(typed => Array.ConvertAll(typed, ToClass));
        duration = Input("--duration", "MONTHS", "The time since union. Default: long enough for a steady state.");
        gestation = Input(
            "--gestation",
            "MONTHS",
            "From conception to birth; it matters only with --duration. Default: 9."
        );
        meanOpen = Input(
            "--mean-open",
            "MONTHS",
            "Find the rate that gives this mean open interval, in place of --rate."
        );
        months = Use(Setting.Numbers("--months", "0,6,12", "Where the density is given. Default: 0,6,...,120."));
        asPrinted = Use(
            Setting.Flag("--as-printed", "Use the paper's erroneous second moment, which gives its Table 1.")
        );
    }

    protected override ResultTable Calculate(Call call, Inputs values)
    {
        if (months.IsGiven(call) && !isDensity.Of(call))
        {
            throw new UsageException(months.Name, "only the density is given by months", "Add --table density.");
        }

        if (values.Optional(meanOpen) is { } mean)
        {
            Refuse(
                meanOpen.Name,
                "gives the rate of one class at long duration",
                (rate.Name, rate.IsGiven(call)),
                (classes.Name, classes.IsGiven(call)),
                (duration.Name, duration.IsGiven(call)),
                (asPrinted.Name, asPrinted.Of(call)),
                ("--table density", isDensity.Of(call))
            );
            return OpenIntervalModel.Inverse(mean, values.Required(deadTime));
        }

        var options = new OpenIntervalModelOptions(ClassesOf(call, values))
        {
            Duration = values.Optional(duration),
            AsPrinted = asPrinted.Of(call),
        };
        options = options with
        {
            Gestation = values.Optional(gestation) ?? options.Gestation,
            Months = months.IsGiven(call) ? months.Of(call) : options.Months,
        };
        return isDensity.Of(call) ? OpenIntervalModel.Density(options) : OpenIntervalModel.Summary(options);
    }

    private static void Refuse(string option, string does, params (string Name, bool IsGiven)[] others)
    {
        if (Array.Find(others, other => other.IsGiven).Name is { } name)
        {
            throw new UsageException(name, $"it cannot go with {option}, which {does}", "Leave out one of the two.");
        }
    }

    private static FertilityClass ToClass(string typed) =>
        typed.Split(':') is [var rate, var deadTime, var share]
            ? new(
                Setting.ToNumber("--class", rate),
                Setting.ToNumber("--class", deadTime),
                Setting.ToNumber("--class", share)
            )
            : throw new UsageException(
                "--class",
                $"'{typed}' is not a rate, a dead time and a share",
                "Write it like --class 0.1:15:0.4."
            );

    private FertilityClass[] ClassesOf(Call call, Inputs values)
    {
        if (!classes.IsGiven(call))
        {
            return [new(values.Required(rate), values.Required(deadTime))];
        }

        Refuse(
            classes.Name,
            "has a rate and a dead time of its own",
            (rate.Name, rate.IsGiven(call)),
            (deadTime.Name, deadTime.IsGiven(call))
        );

        // Two halves are the same population, and a fault in a mixture is laid to --class, not to --rate.
        return classes.Of(call) is [var only] ? [only, only] : classes.Of(call);
    }
}
