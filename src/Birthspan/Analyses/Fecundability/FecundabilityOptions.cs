namespace Birthspan;

/// <summary>How the beta-geometric model is fitted to a survey.</summary>
public sealed record FecundabilityOptions
{
    /// <summary>The method of estimation.</summary>
    public FecundabilityMethod Method { get; init; }

    /// <summary>The months of an interval in which no conception can happen, and the losses of pregnancy.</summary>
    public IntervalTiming Timing { get; init; } = new();

    /// <summary>
    /// The lengths whose moments are used: <see cref="Plan.Closed"/> or <see cref="Plan.LastClosed"/>.
    /// </summary>
    public Plan Plan { get; init; }

    /// <summary>The duration at which the likelihood censors an interval.</summary>
    public int Months { get; init; } = 120;

    /// <summary>
    /// Which intervals are kept. Without a dead time, they are those from first union to first birth.
    /// </summary>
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
