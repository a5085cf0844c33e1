namespace Birthspan.Cli;

internal sealed class ModelStraddlingCommand : CalculatorCommand
{
    private readonly Setting<string[]> meanOpen;
    private readonly Setting<string[]> sdOpen;
    private readonly Setting<string[]> meanClosed;
    private readonly Setting<string[]> amenorrhoea;
    private readonly Setting<string[]> sdClosed;
    private readonly Setting<string[]> sdAmenorrhoea;
    private readonly Setting<string[]> pi1;

    public ModelStraddlingCommand()
        : base(
            "straddling",
            "The mean interval that spans a survey's date, from the open and closed means (Sehgal).",
            "model straddling --mean-open 24.8 --sd-open 14.9 --mean-closed 27.2 --amenorrhoea 5",
            "model straddling --mean-open 24.8 --sd-open 14.9 --mean-closed 27.2 --amenorrhoea 3,5,9 --sd-closed 12"
        )
    {
        meanOpen = Input("--mean-open", "MONTHS", "The mean open interval.");
        sdOpen = Input("--sd-open", "MONTHS", "The standard deviation of the open interval.");
        meanClosed = Input("--mean-closed", "MONTHS", "The mean closed interval.");
        amenorrhoea = Input("--amenorrhoea", "MONTHS", "The mean length of amenorrhoea; the paper takes 5.");
        sdClosed = Input(
            "--sd-closed",
            "MONTHS",
            "The standard deviation of the closed interval, to get the straddling interval's."
        );
        sdAmenorrhoea = Input(
            "--sd-amenorrhoea",
            "MONTHS",
            "The standard deviation of amenorrhoea, with --sd-closed. Default: 0."
        );
        pi1 = Input("--pi1", "SHARE", "Use this for the chance of nine months without conception.");
    }

    protected override ResultTable Calculate(Call call, Inputs values) =>
        StraddlingModel.Summary(
            new(
                values.Required(meanOpen),
                values.Required(sdOpen),
                values.Required(meanClosed),
                values.Required(amenorrhoea)
            )
            {
                SdClosed = values.Optional(sdClosed),
                SdAmenorrhoea = values.Optional(sdAmenorrhoea),
                Pi1 = values.Optional(pi1),
            }
        );
}
