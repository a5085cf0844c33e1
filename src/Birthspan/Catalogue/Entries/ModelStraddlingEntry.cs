namespace Birthspan;

internal static class ModelStraddlingEntry
{
    private static readonly Option<double> MeanOpen = Option.RequiredInput(
        "mean-open",
        hint: "MONTHS",
        $"The mean open interval."
    );

    private static readonly Option<double> SdOpen = Option.RequiredInput(
        "sd-open",
        hint: "MONTHS",
        $"The standard deviation of the open interval."
    );

    private static readonly Option<double> MeanClosed = Option.RequiredInput(
        "mean-closed",
        hint: "MONTHS",
        $"The mean closed interval."
    );

    private static readonly Option<double> Amenorrhoea = Option.RequiredInput(
        "amenorrhoea",
        hint: "MONTHS",
        $"The mean length of amenorrhoea; the paper takes 5."
    );

    private static readonly Option<double?> SdClosed = Option.Input(
        "sd-closed",
        hint: "MONTHS",
        $"The standard deviation of the closed interval, to get the straddling interval's."
    );

    private static readonly Option<double?> SdAmenorrhoea = Option
        .Input("sd-amenorrhoea", hint: "MONTHS", $"The standard deviation of amenorrhoea, if it varies.")
        .OnlyWith(Circumstance.IsGiven(SdClosed));

    private static readonly Option<double?> Pi1 = Option.Input(
        "pi1",
        hint: "SHARE",
        $"Use this for the chance of nine months without conception."
    );

    private static readonly TableEntry[] Tables =
    [
        new("summary", UnitOfAnalysis.None, Computation.OfFormula(OptionsOf, StraddlingModel.Summary))
        {
            Statistics =
            [
                FormulaMeasures.Mean,
                FormulaMeasures.Sd,
                FormulaMeasures.Wait,
                FormulaMeasures.Pi1,
                FormulaMeasures.Pi2,
                FormulaMeasures.Pi3,
                FormulaMeasures.Pi5,
                FormulaMeasures.RenewalMean,
            ],
        },
    ];

    public static CatalogueEntry Entry { get; } =
        new(
            "model straddling",
            "The mean interval that spans a survey's date, from the open and closed means (Sehgal).",
            CommandInput.Numbers,
            Tables,
            [MeanOpen, SdOpen, MeanClosed, Amenorrhoea, SdClosed, SdAmenorrhoea, Pi1]
        )
        {
            ExamplesOf = plain =>
            {
                var moments = plain.With("mean-open", 24.8).With("sd-open", 14.9).With("mean-closed", 27.2);
                return [moments.With("amenorrhoea", 5), moments.With("amenorrhoea", "3,5,9").With("sd-closed", 12)];
            },
        };

    private static StraddlingModelOptions OptionsOf(Call call) =>
        new(call.Get(MeanOpen), call.Get(SdOpen), call.Get(MeanClosed), call.Get(Amenorrhoea))
        {
            SdClosed = call.Get(SdClosed),
            SdAmenorrhoea = call.Get(SdAmenorrhoea),
            Pi1 = call.Get(Pi1),
        };
}
