namespace Birthspan;

internal static class SensitivityEntry
{
    private static readonly SensitivityOptions Usual = new();

    private static readonly Determinant[] Determinants = Enum.GetValues<Determinant>();
    private static readonly string[] DeterminantNames = Array.ConvertAll(Determinants, each => Wording.Name(each));
    private static readonly string UsualChange = $"{Wording.Name(Usual.Change)}={Wording.Number(Usual.Factor)}";

    private static readonly Circumstance InResponse = Circumstance.TableIs("response");

    private static readonly Option<(Determinant Determinant, double Factor)> Change = new(
        new RequestOption(
            "change",
            OptionKind.Text,
            hint: "WHAT=FACTOR",
            $"Multiply one of {string.Join(", ", DeterminantNames)}."
        )
        {
            Default = UsualChange,
        },
        items => ToChange(items is [var text] ? text : UsualChange)
    );

    private static readonly Option<IReadOnlyList<int>> After = Option.Wholes(
        "after",
        hint: "12,36",
        $"The months from the change to the interview.",
        Usual.After
    );

    private static readonly Option<bool> ByAge = new(
        new RequestOption(
            "by",
            OptionKind.Choice,
            hint: "NAME",
            $"Follow each measure within five-year groups of age too."
        )
        {
            Choices = ["age"],
        },
        items => items is [var text] && OptionText.PlaceAmong("by", text, ["age"]) == 0
    );

    private static readonly RequestOption EachAge = new(
        "each",
        OptionKind.Choice,
        hint: "NAME",
        $"As {Mention.Option("by")}, under the keys variable and group."
    )
    {
        Choices = ["age"],
    };

    private static readonly Option<int> Replicates = Option.Whole(
        "replicates",
        hint: "N",
        $"The surveys simulated, with consecutive seeds.",
        Usual.Replicates
    );

    private static readonly Option<int> Women = Option.Whole(
        "women",
        hint: "N",
        $"The women in each survey.",
        Usual.Simulation.Women
    );

    private static readonly Option<int> Seed = Option.Whole(
        "seed",
        hint: "N",
        $"The seed of the first survey.",
        (int)Usual.Simulation.Seed
    );

    private static readonly TableEntry[] Tables =
    [
        new("response", UnitOfAnalysis.None, Simulating(Sensitivity.Response))
        {
            Keys = ["measure", "after"],
            Statistics =
            [
                SensitivityMeasures.Baseline,
                SensitivityMeasures.Change,
                SensitivityMeasures.LongRun,
                SensitivityMeasures.Response,
            ],
        },
        new("truncation", UnitOfAnalysis.None, Simulating(Sensitivity.Truncation))
        {
            Keys = ["plan", "order", "duration"],
            Statistics = [SensitivityMeasures.Seen, SensitivityMeasures.TrueMean, SensitivityMeasures.Bias],
        },
    ];

    public static CatalogueEntry Entry { get; } =
        new(
            "sensitivity",
            "How each measure follows a known change in fertility, and its truncation bias, by simulation.",
            CommandInput.Scenario,
            Tables,
            [
                Change.OnlyWith(InResponse),
                After.OnlyWith(InResponse),
                ByAge.OnlyWith(InResponse),
                EachAge.OnlyWith(InResponse),
                Replicates,
                Women,
                Seed,
            ]
        )
        {
            ExamplesOf = plain =>
                [
                    plain.With("women", 5000).With("after", "12,60"),
                    plain.With("change", "infant-death=2").With("after", 60),
                    plain.WithTable("truncation"),
                ],
        };

    private static Computation Simulating(Func<SensitivityOptions, RunOptions, ResultTable> simulate) =>
        Computation.Of(OptionsOf, (material, options) =>
        {
            var simulation = options.Simulation with { Scenario = material.Scenario! };
            return simulate(options with { Simulation = simulation }, material.Run);
        });

    private static SensitivityOptions OptionsOf(Call call)
    {
        var (determinant, factor) = call.Get(Change);
        return new SensitivityOptions
        {
            Simulation = new SimulationOptions { Women = call.Get(Women), Seed = call.Get(Seed) },
            Replicates = call.Get(Replicates),
            Change = determinant,
            Factor = factor,
            After = call.Get(After),
            IsByAge = call.Get(ByAge),
        };
    }

    private static (Determinant Determinant, double Factor) ToChange(string text)
    {
        if (text.Split('=', StringSplitOptions.TrimEntries) is not [var name, var factor])
        {
            throw new UsageException(
                id: "not-a-change",
                place: Mention.Option(Change.Name),
                cause: $"'{text}' is not a name and a factor",
                remedy: $"Write it like {Mention.Option(Change.Name, UsualChange)}."
            );
        }

        var determinant = Determinants[OptionText.PlaceAmong(Change.Name, name, DeterminantNames)];
        return (determinant, OptionText.ToNumber(Change.Name, factor));
    }
}
