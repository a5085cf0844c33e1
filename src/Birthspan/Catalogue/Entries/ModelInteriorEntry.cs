namespace Birthspan;

internal static class ModelInteriorEntry
{
    private const string AllRanks = "all";

    private static readonly InteriorModelOptions Usual = new(Rate: 0, DeadTime: 0, Window: 0);

    private static readonly Circumstance OfIntervals = Circumstance.TableIs("summary", "density");

    private static readonly Option<double> Rate = Option.RequiredInput(
        "rate",
        hint: "M",
        $"Conceptions per month at risk, without contraception."
    );

    private static readonly Option<double> DeadTime = Option.RequiredInput(
        "dead-time",
        hint: "MONTHS",
        $"Gestation plus amenorrhoea."
    );

    private static readonly Option<double> Window = Option.RequiredInput(
        "window",
        hint: "MONTHS",
        $"The length of the window."
    );

    private static readonly Option<double> Users = Option.Input(
        "users",
        hint: "SHARE",
        $"The share of women who use contraception from the window's opening.",
        Usual.Users
    );

    private static readonly Option<double> Effectiveness = Option.Input(
        "effectiveness",
        hint: "SHARE",
        $"The share of a user's rate that contraception removes.",
        Usual.Effectiveness
    );

    private static readonly Option<double> Gestation = Option.Input(
        "gestation",
        hint: "MONTHS",
        $"From conception to birth.",
        Usual.Gestation
    );

    private static readonly Option<int?> Rank = new(
        new RequestOption("rank", OptionKind.Text, hint: "N|all", $"Rank 1 joins the window's first two births.")
        {
            Multiplicity = Multiplicity.Crossed,
            Default = AllRanks,
        },
        items => ToRank(items is [var text] ? text : AllRanks)
    );

    private static readonly Option<bool> AsPrinted = Option.Flag(
        "as-printed",
        $"Mix users and others as the paper does, by their shares of women."
    );

    private static readonly TableEntry[] Tables =
    [
        new("summary", UnitOfAnalysis.None, Computation.OfFormula(OptionsOf, InteriorModel.Summary))
        {
            Statistics =
            [
                FormulaMeasures.Mean,
                FormulaMeasures.Sd,
                FormulaMeasures.IntervalsPerWoman,
                FormulaMeasures.ShareFromUsers,
            ],
        },
        new("density", UnitOfAnalysis.None, Computation.OfFormula(OptionsOf, InteriorModel.Density))
        {
            Keys = ["months"],
            Statistics = [FormulaMeasures.Density],
        },
        new("counts", UnitOfAnalysis.None, Computation.OfFormula(OptionsOf, InteriorModel.Counts))
        {
            Keys = ["births"],
            Statistics = [FormulaMeasures.Share],
        },
    ];

    public static CatalogueEntry Entry { get; } =
        new(
            "model interior",
            "Intervals and births within a window in which some women use contraception.",
            CommandInput.Numbers,
            Tables,
            [
                Rate,
                DeadTime,
                Window,
                Users,
                Effectiveness,
                Gestation,
                Rank.OnlyWith(OfIntervals with { KeepsOption = true }),
                ModelOpenEntry.Months,
                AsPrinted.OnlyWith(OfIntervals),
            ]
        )
        {
            ExamplesOf = plain =>
            {
                var women = plain.With("rate", 0.08).With("dead-time", 15);
                return
                [
                    women.With("window", 120).With("users", 0.4).With("effectiveness", 0.7),
                    women.WithTable("counts").With("window", "60,120"),
                ];
            },
        };

    private static InteriorModelOptions OptionsOf(Call call) =>
        new(call.Get(Rate), call.Get(DeadTime), call.Get(Window))
        {
            Users = call.Get(Users),
            Effectiveness = call.Get(Effectiveness),
            Gestation = call.Get(Gestation),
            Rank = call.Get(Rank),
            Months = call.Get(ModelOpenEntry.Months),
            AsPrinted = call.Get(AsPrinted),
        };

    private static int? ToRank(string text) =>
        text.Equals(AllRanks, StringComparison.OrdinalIgnoreCase) ? null : OptionText.ToWhole(Rank.Name, text);
}
