namespace Birthspan.Cli;

internal sealed class ModelProgressionCommand : CalculatorCommand
{
    private readonly Setting<string[]> open;
    private readonly Setting<string[]> closed;
    private readonly Setting<string[]> closedSquare;
    private readonly Setting<string[]> closedSd;
    private readonly Setting<string[]> remaining;
    private readonly Setting<string[]> remainingSquare;
    private readonly Setting<string[]> remainingSd;

    public ModelProgressionCommand()
        : base(
            "progression",
            "Parity progression from the mean open interval: Srinivasan's figure, and the corrected ratio.",
            "model progression --mean-open 60 --mean-closed 32 --sd-closed 18 --mean-remaining 220 --sd-remaining 50"
        )
    {
        open = Input("--mean-open", "MONTHS", "The mean open interval of women under 45 at one order.");
        closed = Input("--mean-closed", "MONTHS", "The mean closed interval of that order.");
        closedSd = Input("--sd-closed", "MONTHS", "Its standard deviation.");
        closedSquare = Input("--mean-square-closed", "N", "Its mean square, in place of --sd-closed.");
        remaining = Input(
            "--mean-remaining",
            "MONTHS",
            "The mean time from the start of the open interval to the 45th birthday."
        );
        remainingSd = Input("--sd-remaining", "MONTHS", "Its standard deviation.");
        remainingSquare = Input("--mean-square-remaining", "N", "Its mean square, in place of --sd-remaining.");
    }

    protected override ResultTable Calculate(Call call, Inputs values) =>
        ProgressionModel.Summary(
            new(values.Required(open), values.Required(closed), values.Required(remaining))
            {
                MeanSquareClosed = values.Optional(closedSquare),
                SdClosed = values.Optional(closedSd),
                MeanSquareRemaining = values.Optional(remainingSquare),
                SdRemaining = values.Optional(remainingSd),
            }
        );
}
