namespace Birthspan;

/// <summary>How a life table is made.</summary>
public sealed record LifeTableOptions
{
    /// <summary>How a month's censored intervals count in its hazard.</summary>
    public LifeTableMethod Method { get; init; }

    /// <summary>Which intervals enter the table.</summary>
    public LifeTableIntervals Intervals { get; init; }

    /// <summary>The duration at which the table ends.</summary>
    public int Months { get; init; } = 120;

    /// <summary>Which of those intervals are kept.</summary>
    public IntervalSelection Selection { get; init; } = new();
}

/// <summary>How a month's censored intervals count in its hazard.</summary>
public enum LifeTableMethod
{
    /// <summary>As at risk for half the month.</summary>
    Actuarial,

    /// <summary>As at risk for the whole month.</summary>
    KaplanMeier,
}

/// <summary>Which intervals enter a life table.</summary>
public enum LifeTableIntervals
{
    /// <summary>All closed intervals as births, and open ones as censored.</summary>
    ClosedOpen,

    /// <summary>
    /// Only each woman's last closed and open intervals. This is biased, and is there to reproduce Srinivasan's Table
    /// 15.
    /// </summary>
    LastClosedOpen,
}
