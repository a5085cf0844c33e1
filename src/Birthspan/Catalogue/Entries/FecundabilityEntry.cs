namespace Birthspan;

internal static class FecundabilityEntry
{
    public static readonly Measure[] Parameters =
    [
        FecundabilityMeasures.Mean,
        FecundabilityMeasures.Sd,
        FecundabilityMeasures.HarmonicMean,
        FecundabilityMeasures.MeanWait,
        FecundabilityMeasures.A,
        FecundabilityMeasures.B,
    ];

    private static readonly FecundabilityOptions Usual = new();

    private static readonly Option<FecundabilityMethod> Method = Option.Choice(
        "method",
        $"How the model is fitted.",
        Usual.Method
    );

    private static readonly Circumstance ByLikelihood = Circumstance.Is(Method, FecundabilityMethod.Likelihood);
    private static readonly Circumstance ByMoments = Circumstance.Is(Method, FecundabilityMethod.Moments);

    private static readonly Option<Plan> Lengths = Option
        .Choice("plan", $"Which intervals give the moments.", Usual.Plan, among: [Plan.Closed, Plan.LastClosed])
        .OnlyWith(ByMoments);

    private static readonly Option<int> Months = Option
        .Whole("months", hint: "N", $"The duration at which intervals are censored.", Usual.Months)
        .OnlyWith(ByLikelihood);

    private static readonly TableEntry[] Tables =
    [
        new("summary", UnitOfAnalysis.Spell, Computation.OfSurvey(OptionsOf, Fecundability.Summary))
        {
            UsualGroups = "order",
            Statistics = Parameters,
            ReadsUnions = true,
        },
        new("fit", UnitOfAnalysis.Spell, Computation.OfSurvey(OptionsOf, Fecundability.Fit))
        {
            When = ByLikelihood,
            Keys = ["month"],
            UsualGroups = "order",
            Statistics = [FecundabilityMeasures.Observed, FecundabilityMeasures.Fitted],
            ReadsUnions = true,
        },
        new("test", UnitOfAnalysis.Spell, Computation.OfSurvey(OptionsOf, Fecundability.Test))
        {
            When = ByLikelihood,
            Keys = ["months"],
            UsualGroups = "order",
            Statistics =
            [
                ComparisonMeasures.PValue,
                FecundabilityMeasures.Freedom,
                FecundabilityMeasures.ObservedOverExpected,
            ],
            ReadsUnions = true,
        },
    ];

    public static CatalogueEntry Entry { get; } =
        new(
            "fecundability",
            "The monthly chance of conceiving, from the beta-geometric model.",
            CommandInput.Survey,
            Tables,
            [
                Method,
                TimingOptions.DeadTime,
                .. TimingOptions.OfMoments.OnlyWith(ByMoments),
                Lengths,
                Months,
                .. SelectionOptions.All,
            ]
        )
        {
            ExamplesOf = plain =>
                [
                    plain,
                    plain.With("method", "moments").With("wastage", "0,0.1,0.2"),
                    plain.With("dead-time", 20).With("orders", "1,2,3+"),
                ],
        };

    private static FecundabilityOptions OptionsOf(Call call) =>
        new()
        {
            Method = call.Get(Method),
            Timing = TimingOptions.Of(call),
            Plan = call.Get(Lengths),
            Months = call.Get(Months),
            Selection = SelectionOptions.Of(call),
        };
}
