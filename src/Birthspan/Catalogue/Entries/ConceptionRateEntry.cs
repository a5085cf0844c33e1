namespace Birthspan;

internal static class ConceptionRateEntry
{
    private static readonly ConceptionRateOptions Usual = new();

    public static readonly Option<IReadOnlyList<int>> Breaks = Option
        .Wholes("breaks", hint: "0,12,24", $"The lower ends of the classes of open intervals.", Usual.Breaks)
        .OnlyWith(Circumstance.TableIs("fit"));

    private static readonly Option<double> DeadTime = Option.Number(
        "dead-time",
        hint: "MONTHS",
        $"Gestation plus amenorrhoea.",
        Usual.DeadTime
    );

    private static readonly Option<double> MinDuration = Option.Number(
        "min-duration",
        hint: "YEARS",
        $"Take mothers at least this long past first union; 0 takes all.",
        Usual.MinDuration
    );

    private static readonly TableEntry[] Tables =
    [
        new("summary", UnitOfAnalysis.Woman, Computation.OfSurvey(OptionsOf, ConceptionRate.Summary))
        {
            Statistics =
            [
                ConceptionRateMeasures.Rate,
                ConceptionRateMeasures.Wait,
                ConceptionRateMeasures.MeanClosed,
                ConceptionRateMeasures.MeanOpen,
            ],
            ReadsUnions = true,
        },
        new("fit", UnitOfAnalysis.Woman, Computation.OfSurvey(OptionsOf, ConceptionRate.Fit))
        {
            Keys = ["months"],
            Statistics = [FitMeasures.Observed, FitMeasures.Fitted],
            ReadsUnions = true,
        },
    ];

    public static CatalogueEntry Entry { get; } =
        new(
            "conception-rate",
            "The conception rate implied by the open intervals of women long in union.",
            CommandInput.Survey,
            Tables,
            [DeadTime, MinDuration, Breaks]
        )
        {
            IsModel = true,
            ExamplesOf = plain =>
                [plain.With("dead-time", 20), plain.WithTable("fit").With("dead-time", 20).With("where", "age<35")],
        };

    private static ConceptionRateOptions OptionsOf(Call call) =>
        new()
        {
            DeadTime = call.Get(DeadTime),
            MinDuration = call.Get(MinDuration),
            Breaks = call.Get(Breaks),
        };
}
