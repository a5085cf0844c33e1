namespace Birthspan;

internal static class ModelOpenEntry
{
    private static readonly OpenIntervalModelOptions Usual = new(Classes: []);

    public static readonly Option<IReadOnlyList<double>> Months = Option
        .Numbers("months", hint: "0,6,12", $"The lengths at which the density is given.", Usual.Months)
        .OnlyWith(Circumstance.TableIs("density"));

    private static readonly Option<double?> Rate = Option.Input("rate", hint: "M", $"Conceptions per month at risk.");

    private static readonly Option<double?> DeadTime = Option.Input(
        "dead-time",
        hint: "MONTHS",
        $"Gestation plus amenorrhoea."
    );

    private static readonly Option<IReadOnlyList<string>> Classes = Option.Texts(
        "class",
        hint: "RATE:DEAD-TIME:SHARE",
        $"One class of a mixed population, in place of {Mention.Option("rate")} and {Mention.Option("dead-time")}. "
            + $"Repeat it.",
        Multiplicity.List
    );

    private static readonly Option<double?> Duration = Option.Input(
        "duration",
        hint: "MONTHS",
        $"The time since union. Default: long enough for a steady state."
    );

    private static readonly Option<double> Gestation = Option
        .Input("gestation", hint: "MONTHS", $"From conception to birth.", Usual.Gestation)
        .OnlyWith(Circumstance.IsGiven(Duration) with { KeepsOption = true });

    private static readonly Option<double?> MeanOpen = Option.Input(
        "mean-open",
        hint: "MONTHS",
        $"Find the rate that gives this mean open interval, in place of {Mention.Option("rate")}."
    );

    private static readonly Option<bool> AsPrinted = Option.Flag(
        "as-printed",
        $"Use the paper's erroneous second moment, which gives its Table 1."
    );

    private static readonly Circumstance FromRates = Circumstance.Of(
        $"{Mention.Option("rate")} or {Mention.Option("class")}",
        call => !call.IsGiven(MeanOpen)
    );

    private static readonly TableEntry[] Tables =
    [
        new("summary", UnitOfAnalysis.None, Computation.OfFormula(OptionsOf, OpenIntervalModel.Summary))
        {
            When = FromRates,
            Statistics =
            [
                FormulaMeasures.Mean,
                FormulaMeasures.SecondMoment,
                FormulaMeasures.Sd,
                FormulaMeasures.MeanClosed,
                FormulaMeasures.MeanPooled,
                FormulaMeasures.ShareWithBirth,
            ],
        },
        new(
            "summary",
            UnitOfAnalysis.None,
            Computation.OfFormula(MeanAndDeadTime, given => OpenIntervalModel.Inverse(given.MeanOpen, given.DeadTime))
        )
        {
            When = Circumstance.IsGiven(MeanOpen),
            Statistics = [FormulaMeasures.Rate, FormulaMeasures.Wait, FormulaMeasures.MeanClosed],
        },
        new("density", UnitOfAnalysis.None, Computation.OfFormula(OptionsOf, OpenIntervalModel.Density))
        {
            When = FromRates,
            Keys = ["months"],
            Statistics = [FormulaMeasures.Density],
        },
    ];

    public static CatalogueEntry Entry { get; } =
        new(
            "model open",
            "The open interval at a given conception rate, or the rate behind a mean open interval "
                + "(Shukla, Tiwari and Yadava).",
            CommandInput.Numbers,
            Tables,
            [Rate, DeadTime, Classes, Duration, Gestation, MeanOpen, Months, AsPrinted]
        )
        {
            ExamplesOf = plain =>
                [
                    plain.With("rate", "0.05,0.1").With("dead-time", 15),
                    plain.WithTable("density").With("class", "0.05:12:1", "0.2:20:3").With("duration", 48),
                    plain.With("mean-open", 30).With("dead-time", 15),
                ],
        };

    private static (double MeanOpen, double DeadTime) MeanAndDeadTime(Call call)
    {
        call.Exclude(
            MeanOpen,
            does: $"gives the rate of one class at long duration",
            Rate,
            Classes,
            Duration,
            AsPrinted
        );
        return (call.Require(MeanOpen), call.Require(DeadTime));
    }

    private static OpenIntervalModelOptions OptionsOf(Call call) =>
        new(ClassesOf(call))
        {
            Duration = call.Get(Duration),
            Gestation = call.Get(Gestation),
            Months = call.Get(Months),
            AsPrinted = call.Get(AsPrinted),
        };

    private static FertilityClass[] ClassesOf(Call call)
    {
        if (!call.IsGiven(Classes))
        {
            return [new FertilityClass(call.Require(Rate), call.Require(DeadTime))];
        }

        call.Exclude(Classes, does: $"has a rate and a dead time of its own", Rate, DeadTime);
        FertilityClass[] classes = [.. call.Get(Classes).Select(ToClass)];

        // Two halves are the same population, and a fault in a mixture is laid to the class, not to the rate.
        return classes is [var only] ? [only, only] : classes;
    }

    private static FertilityClass ToClass(string text)
    {
        string[] parts = text.Split(':');
        if (parts.Length != 3)
        {
            throw new UsageException(
                id: "not-a-class",
                place: Mention.Option(Classes.Name),
                cause: $"'{text}' is not a rate, a dead time and a share",
                remedy: $"Write it like {Mention.Option(Classes.Name, "0.1:15:0.4")}."
            );
        }

        double[] numbers = Array.ConvertAll(parts, part => OptionText.ToNumber(Classes.Name, part));
        return new FertilityClass(Rate: numbers[0], DeadTime: numbers[1], Share: numbers[2]);
    }
}
