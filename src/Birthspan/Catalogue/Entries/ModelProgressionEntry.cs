namespace Birthspan;

internal static class ModelProgressionEntry
{
    private static readonly Option<double> MeanOpen = Option.RequiredInput(
        "mean-open",
        hint: "MONTHS",
        $"The mean open interval of women under 45 at one order."
    );

    private static readonly Option<double> MeanClosed = Option.RequiredInput(
        "mean-closed",
        hint: "MONTHS",
        $"The mean closed interval of that order."
    );

    private static readonly Option<double?> SdClosed = Option.Input(
        "sd-closed",
        hint: "MONTHS",
        $"Its standard deviation."
    );

    private static readonly Option<double?> MeanSquareClosed = Option.Input(
        "mean-square-closed",
        hint: "N",
        $"Its mean square, in place of {Mention.Option("sd-closed")}."
    );

    private static readonly Option<double> MeanRemaining = Option.RequiredInput(
        "mean-remaining",
        hint: "MONTHS",
        $"The mean time from the start of the open interval to the 45th birthday."
    );

    private static readonly Option<double?> SdRemaining = Option.Input(
        "sd-remaining",
        hint: "MONTHS",
        $"Its standard deviation."
    );

    private static readonly Option<double?> MeanSquareRemaining = Option.Input(
        "mean-square-remaining",
        hint: "N",
        $"Its mean square, in place of {Mention.Option("sd-remaining")}."
    );

    private static readonly TableEntry[] Tables =
    [
        new("summary", UnitOfAnalysis.None, Computation.OfFormula(OptionsOf, ProgressionModel.Summary))
        {
            Statistics = [ProgressionMeasures.ShareGoingOn, ProgressionMeasures.Ratio],
        },
    ];

    public static CatalogueEntry Entry { get; } =
        new(
            "model progression",
            "Parity progression from the mean open interval: Srinivasan's figure, and the corrected ratio.",
            CommandInput.Numbers,
            Tables,
            [MeanOpen, MeanClosed, SdClosed, MeanSquareClosed, MeanRemaining, SdRemaining, MeanSquareRemaining]
        )
        {
            ExamplesOf = plain =>
                [
                    plain
                        .With("mean-open", 60)
                        .With("mean-closed", 32)
                        .With("sd-closed", 18)
                        .With("mean-remaining", 220)
                        .With("sd-remaining", 50),
                ],
        };

    private static ProgressionModelOptions OptionsOf(Call call) =>
        new(call.Get(MeanOpen), call.Get(MeanClosed), call.Get(MeanRemaining))
        {
            SdClosed = call.Get(SdClosed),
            MeanSquareClosed = call.Get(MeanSquareClosed),
            SdRemaining = call.Get(SdRemaining),
            MeanSquareRemaining = call.Get(MeanSquareRemaining),
        };
}
