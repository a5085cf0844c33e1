namespace Birthspan;

/// <summary>How the beta-geometric model is fitted to a survey.</summary>
public sealed record FecundabilityOptions
{
    /// <summary>The method of estimation.</summary>
    public FecundabilityMethod Method { get; init; }

    /// <summary>The months of an interval in which no conception can happen, and the losses of pregnancy.</summary>
    public IntervalTiming Timing { get; init; } = new();

    /// <summary>The lengths whose moments are used: <see cref="Plan.Closed"/> or <see cref="Plan.LastClosed"/>.</summary>
    public Plan Plan { get; init; }

    /// <summary>The duration at which the likelihood censors an interval.</summary>
    public int Months { get; init; } = 120;

    /// <summary>Which intervals are kept. Without a dead time, they are those from first union to first birth.</summary>
    public IntervalSelection Selection { get; init; } = new();
}

/// <summary>How the beta-geometric model is fitted.</summary>
public enum FecundabilityMethod
{
    /// <summary>Maximum likelihood on closed and open intervals.</summary>
    Likelihood,

    /// <summary>The mean and variance of closed intervals, as in Srinivasan (1980).</summary>
    Moments,
}

/// <summary>The parts of a closed interval other than the wait to conceive. The likelihood takes only the dead time.</summary>
public sealed record IntervalTiming
{
    internal const int Gestation = 9;

    /// <summary>The mean months of pregnancy and amenorrhoea. Null is 9, which suits only the interval from first union.</summary>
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
                option,
                $"{Wording.Number(months)} is not a number of months from 0 to {Wording.Count(SurvivalCurve.MostMonths)}",
                "Give it in months."
            );
        }
    }

    internal void Check()
    {
        RequireMonths("--dead-time", MeanDeadTime);
        RequireMonths("--dead-time-sd", DeadTimeSd);
        RequireMonths("--wastage-time", WastageTime);
        if (Wastage is not (>= 0 and < 1))
        {
            throw new UsageException(
                "--wastage",
                $"{Wording.Number(Wastage)} is not a share from 0 up to 1",
                "Write 15% of conceptions lost as --wastage 0.15."
            );
        }
    }
}
