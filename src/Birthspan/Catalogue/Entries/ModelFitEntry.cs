namespace Birthspan;

/// <summary>The papers' laws on a frequency table, which the request itself holds.</summary>
internal static class ModelFitEntry
{
    public static readonly Option<IReadOnlyList<string>> Classes = Option.Texts(
        "classes",
        hint: "0-11,12-23,24+",
        $"The classes of the table, in place of a file.",
        Multiplicity.List
    );

    public static readonly Option<IReadOnlyList<int>> Counts = Option.Wholes(
        "counts",
        hint: "40,310,250",
        $"The number of intervals in each of those classes.",
        usual: []
    );

    public static readonly Option<LengthUnit> ClassUnit = Option.Choice(
        "unit",
        $"The unit of those classes.",
        LengthUnit.Months
    );

    private const string TwoDeadTimes = "12:0.6,21:0.4";

    private static readonly Option<Plan> Lengths = Option.Choice(
        "plan",
        $"Which intervals the table counts.",
        Plan.Closed,
        among: [Plan.Closed, Plan.Open, Plan.Interior]
    );

    private static readonly Option<IReadOnlyList<WaitLaw>> Laws = Option.Choices<WaitLaw>(
        "law",
        $"How the rate of conception differs between women. Several laws are fitted in turn.",
        usual: [WaitLaw.Exponential]
    );

    private static readonly Option<IReadOnlyList<string>> DeadTime = new(
        new RequestOption(
            "dead-time",
            OptionKind.Text,
            hint: "MONTHS",
            $"Gestation plus amenorrhoea, in months. {TwoDeadTimes} gives 60% of women 12 and the others 21; "
                + $"12,15 tries each in turn."
        )
        {
            Multiplicity = Multiplicity.List,
            IsRequired = true,
        },
        items => items
    );

    private static readonly Option<double?> Window = Option
        .Number("window", hint: "MONTHS", $"The length of the window that the intervals lie in.")
        .OnlyWith(Circumstance.Is(Lengths, Plan.Interior));

    private static readonly TableEntry[] Tables =
    [
        new("summary", UnitOfAnalysis.None, Fitting(fit => fit.Summary()))
        {
            Statistics =
            [
                .. GroupedMeasures.ParametersOf(WaitLaw.TwoRates),
                GroupedMeasures.SdRate,
                .. GroupedMeasures.OfFit,
            ],
        },
        new("fit", UnitOfAnalysis.None, Fitting(fit => fit.Counts()))
        {
            Keys = ["months"],
            Statistics = [GroupedMeasures.Observed, GroupedMeasures.Expected],
        },
    ];

    public static CatalogueEntry Entry { get; } =
        new(
            "model fit",
            "The papers' laws, fitted to a frequency table of lengths by maximum likelihood.",
            CommandInput.Numbers,
            Tables,
            [Lengths, Laws, DeadTime, Window, Classes, Counts, ClassUnit]
        )
        {
            ExamplesOf = plain =>
                [
                    plain
                        .With("law", "exponential,gamma")
                        .With("dead-time", 12)
                        .With("classes", "12-23,24-35,36-47,48-71,72+")
                        .With("counts", "520,230,110,85,55"),
                ],
        };

    private static Computation Fitting(Func<GroupedFit, ResultTable> tableOf) =>
        new(call =>
        {
            var fits = FitsOf(call);
            return material =>
            {
                ResultTable Fit(GroupedFitOptions options) =>
                    tableOf(new GroupedFit(options, material.Run.Cancellation));
                ResultTable ByLaw(GroupedFitOptions[] laws) =>
                    Stack(Laws.Name, laws, one => Wording.Name(one.Law), Fit);

                var table = Stack(DeadTime.Name, fits, laws => Wording.Number(laws[0].DeadTimes[0].Months), ByLaw);
                return fits.Length > 1 ? table.Noting([GroupedMethods.DeadTimesNotComparable]) : table;
            };
        });

    private static ResultTable Stack<T>(string key, T[] parts, Func<T, string> codeOf, Func<T, ResultTable> tableOf) =>
        parts is [var only]
            ? tableOf(only)
            : ResultTable.Stack(key, [.. parts.Select(part => (codeOf(part), tableOf(part)))]);

    /// <summary>For each dead time that is tried, a fit of each law.</summary>
    private static GroupedFitOptions[][] FitsOf(Call call)
    {
        var table = TableOf(call);
        var plan = call.Get(Lengths);
        double window = plan == Plan.Interior ? call.Require(Window) : double.PositiveInfinity;
        GroupedFitOptions Checked(WaitLaw law, DeadTimeShare[] deadTimes)
        {
            var options = new GroupedFitOptions(table, plan, law, deadTimes, window);
            options.Check();
            return options;
        }

        var laws = call.Get(Laws).Distinct();
        return [.. DeadTimesOf(call).Select(deadTimes => laws.Select(law => Checked(law, deadTimes)).ToArray())];
    }

    /// <summary>Dead times with shares are one mixture. Without shares, each is tried by itself.</summary>
    private static IEnumerable<DeadTimeShare[]> DeadTimesOf(Call call)
    {
        double[] NumbersIn(string item) =>
            [.. item.Split(':').Select(text => OptionText.ToNumber(DeadTime.Name, text))];

        double[][] items = [.. call.Get(DeadTime).Select(NumbersIn)];
        if (items.Length == 0)
        {
            throw Option.Missing(DeadTime);
        }

        if (items.All(item => item.Length == 1))
        {
            return items.Select(item => item[0]).Distinct().Select(months => new[] { new DeadTimeShare(months, 1) });
        }

        if (!items.All(item => item is [_, > 0]))
        {
            throw new UsageException(
                id: "not-dead-times-and-shares",
                place: Mention.Option(DeadTime.Name),
                cause: $"each dead time needs one share, above 0",
                remedy: $"Write it like {Mention.Option(DeadTime.Name, TwoDeadTimes)}."
            );
        }

        // Shares that were rounded, like 0.33 three times, are scaled to add up.
        double all = items.Sum(item => item[1]);
        if (all is not ((> 0.97 and < 1.03) or (> 97 and < 103)))
        {
            throw new UsageException(
                id: "shares-do-not-add-up",
                place: Mention.Option(DeadTime.Name),
                cause: $"the shares add up to {Wording.Number(Math.Round(all, 6))}, and not to 1 or 100",
                remedy: $"Write it like {Mention.Option(DeadTime.Name, TwoDeadTimes)}."
            );
        }

        return
        [
            [.. items.Select(item => new DeadTimeShare(item[0], item[1] / all))],
        ];
    }

    private static FrequencyTable TableOf(Call call)
    {
        static UsageException Refusal(Phrase cause, Phrase remedy) =>
            new(id: "wrong-frequency-table", place: Mention.Option(Classes.Name), cause, remedy);

        static TypedClass ClassOf(string text) =>
            TypedClass.Parse(text) ?? throw Refusal($"'{text}' is not a class", $"Write it like 9-14, 60+ or 12.");

        var classes = call.Get(Classes);
        var counts = call.Get(Counts);
        if (classes.Count == 0 || classes.Count != counts.Count)
        {
            throw Refusal(
                $"there are {classes.Count} classes and {counts.Count} counts",
                $"Give a file of the table, or its classes with a number for each in {Mention.Option(Counts.Name)}."
            );
        }

        Require.That(counts.Min() >= 0, Counts.Name, counts.Min(), wanted: $"numbers of intervals, from 0 up");
        var rows = classes.Zip(counts, (text, count) => (ClassOf(text), (long)count));
        return new FrequencyTable(rows, call.Get(ClassUnit), Refusal);
    }
}
