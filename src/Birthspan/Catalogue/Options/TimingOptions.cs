namespace Birthspan;

/// <summary>The options that give an interval's dead time and losses, for the beta-geometric model.</summary>
internal static class TimingOptions
{
    private static readonly IntervalTiming Usual = new();

    public static readonly Option<double?> DeadTime = Option.Input(
        "dead-time",
        hint: "MONTHS",
        $"Pregnancy plus mean amenorrhoea. Without it, the interval is that from first union, "
            + $"with {IntervalTiming.Gestation} months."
    );

    private static readonly Option<double> DeadTimeSd = Option.Input(
        "dead-time-sd",
        hint: "MONTHS",
        $"The standard deviation of the dead time.",
        Usual.DeadTimeSd
    );

    private static readonly Option<double> Wastage = Option.Input(
        "wastage",
        hint: "SHARE",
        $"The share of conceptions lost.",
        Usual.Wastage
    );

    private static readonly Option<double> WastageTime = Option.Input(
        "wastage-time",
        hint: "MONTHS",
        $"The time that a loss costs.",
        Usual.WastageTime
    );

    /// <summary>Those that only the method of moments can use.</summary>
    public static IReadOnlyList<RequestOption> OfMoments { get; } = [DeadTimeSd, Wastage, WastageTime];

    public static IntervalTiming Of(Call call) =>
        new()
        {
            DeadTime = call.Get(DeadTime),
            DeadTimeSd = call.Get(DeadTimeSd),
            Wastage = call.Get(Wastage),
            WastageTime = call.Get(WastageTime),
        };
}
