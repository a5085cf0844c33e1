namespace Birthspan;

/// <summary>
/// The parts of a closed interval other than the wait to conceive. The likelihood takes only the dead time.
/// </summary>
public sealed record IntervalTiming
{
    internal const int Gestation = Pregnancy.Months;

    /// <summary>
    /// The mean months of pregnancy and amenorrhoea. Null is 9, which suits only the interval from first union.
    /// </summary>
    public double? DeadTime { get; init; }

    /// <summary>The standard deviation of the dead time.</summary>
    public double DeadTimeSd { get; init; }

    /// <summary>The share of conceptions that are lost.</summary>
    public double Wastage { get; init; }

    /// <summary>The months that each loss costs.</summary>
    public double WastageTime { get; init; } = 5;

    internal double MeanDeadTime => DeadTime ?? Gestation;

    internal static void RequireMonths(string option, double months)
    {
        if (months is not (>= 0 and <= SurvivalCurve.MostMonths))
        {
            throw new UsageException(
                id: "not-months",
                place: Mention.Option(option),
                cause: $"{Wording.Number(months)} is not a number of months "
                    + $"from 0 to {Wording.Count(SurvivalCurve.MostMonths)}",
                remedy: $"Give it in months."
            );
        }
    }

    internal void Check()
    {
        RequireMonths("dead-time", MeanDeadTime);
        RequireMonths("dead-time-sd", DeadTimeSd);
        RequireMonths("wastage-time", WastageTime);
        if (Wastage is not (>= 0 and < 1))
        {
            throw new UsageException(
                id: "impossible-wastage",
                place: Mention.Option("wastage"),
                cause: $"{Wording.Number(Wastage)} is not a share from 0 up to 1",
                remedy: $"Write 15% of conceptions lost as {Mention.Option("wastage", "0.15")}."
            );
        }
    }
}
