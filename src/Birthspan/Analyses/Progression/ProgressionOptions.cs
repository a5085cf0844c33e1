namespace Birthspan;

/// <summary>How parity progression is measured.</summary>
public enum ProgressionMethod
{
    /// <summary>From the births and waits of a recent window, as a synthetic cohort.</summary>
    Period,

    /// <summary>From the children ever born to women aged 40 or more.</summary>
    Cohort,

    /// <summary>From the mean open interval, by Srinivasan's formula and its correction.</summary>
    OpenInterval,

    /// <summary>For each age group, by Brass and Juárez's comparison of equally truncated cohorts.</summary>
    PairedCohort,
}

/// <summary>How parity progression ratios are made. Each method reads only its own settings.</summary>
public sealed record ProgressionOptions
{
    /// <summary>The method.</summary>
    public ProgressionMethod Method { get; init; }

    /// <summary>For the period method: the window is months 1 to this before the interview.</summary>
    public int MonthsBefore { get; init; } = 60;

    /// <summary>For the period method: a mother progresses if her next birth comes in under this many months.</summary>
    public int PeriodMonths { get; init; } = 120;

    /// <summary>For paired cohorts: a woman progresses if her next birth comes in under this many months.</summary>
    public int Months { get; init; } = 60;

    /// <summary>
    /// For the open-interval method: the closed intervals that stand for the wait of those who go on, the last or all.
    /// </summary>
    public Plan Plan { get; init; } = Plan.LastClosed;

    /// <summary>For the open-interval method: which intervals are kept.</summary>
    public IntervalSelection Selection { get; init; } = new();
}
