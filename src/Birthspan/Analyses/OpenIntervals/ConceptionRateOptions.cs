namespace Birthspan;

/// <summary>How the conception rate is read from open intervals.</summary>
public sealed record ConceptionRateOptions
{
    /// <summary>Gestation plus amenorrhoea, in months, taken as known.</summary>
    public double DeadTime { get; init; } = 12;

    /// <summary>
    /// The years since first union that a woman needs, for her births to have reached a steady state. With 0, every
    /// mother is taken.
    /// </summary>
    public double MinDuration { get; init; } = 10;

    /// <summary>The lower ends, in months, of the classes of <see cref="ConceptionRate.Fit"/>.</summary>
    public IReadOnlyList<int> Breaks { get; init; } = OpenIntervalFit.DefaultBreaks;
}
