namespace Birthspan;

internal static class ModelFecundabilityEntry
{
    private static readonly Option<double> Mean = Option.RequiredInput(
        "mean",
        hint: "MONTHS",
        $"The mean closed interval."
    );

    private static readonly Option<double> Sd = Option.RequiredInput(
        "sd",
        hint: "MONTHS",
        $"The standard deviation of the closed interval."
    );

    private static readonly TableEntry[] Tables =
    [
        new(
            "summary",
            UnitOfAnalysis.None,
            Computation.OfFormula(MomentsOf, given => Fecundability.FromMoments(given.Mean, given.Sd, given.Timing))
        )
        {
            Statistics = FecundabilityEntry.Parameters,
        },
    ];

    public static CatalogueEntry Entry { get; } =
        new(
            "model fecundability",
            "The beta-geometric model from the mean and standard deviation of closed intervals.",
            CommandInput.Numbers,
            Tables,
            [Mean, Sd, TimingOptions.DeadTime, .. TimingOptions.OfMoments]
        )
        {
            ExamplesOf = plain => [plain.With("mean", 23.06).With("sd", 18.7).With("wastage", "0,0.1,0.2")],
        };

    private static (double Mean, double Sd, IntervalTiming Timing) MomentsOf(Call call) =>
        (call.Get(Mean), call.Get(Sd), TimingOptions.Of(call));
}
