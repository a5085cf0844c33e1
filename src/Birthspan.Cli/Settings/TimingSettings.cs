namespace Birthspan.Cli;

/// <summary>The options that give an interval's dead time and losses. Each may be a list.</summary>
internal sealed class TimingSettings(ListInputs lists)
{
    private readonly Setting<string[]> deadTime = lists.Add(
        "--dead-time",
        "MONTHS",
        "Pregnancy plus mean amenorrhoea. Default: 9, for the interval from first union."
    );
    private readonly Setting<string[]> deadTimeSd = lists.Add(
        "--dead-time-sd",
        "MONTHS",
        "For moments: its standard deviation. Default: 0."
    );
    private readonly Setting<string[]> wastage = lists.Add(
        "--wastage",
        "SHARE",
        "For moments: the share of conceptions lost. Default: 0."
    );
    private readonly Setting<string[]> wastageTime = lists.Add(
        "--wastage-time",
        "MONTHS",
        "For moments: the time that a loss costs. Default: 5."
    );

    public IntervalTiming Of(Inputs values)
    {
        var usual = new IntervalTiming();
        return new()
        {
            DeadTime = values.Optional(deadTime),
            DeadTimeSd = values.Optional(deadTimeSd) ?? usual.DeadTimeSd,
            Wastage = values.Optional(wastage) ?? usual.Wastage,
            WastageTime = values.Optional(wastageTime) ?? usual.WastageTime,
        };
    }
}
