namespace Birthspan;

/// <summary>How Sehgal's estimator is applied to a survey.</summary>
/// <param name="Amenorrhoea">The mean months of amenorrhoea after a birth, taken as known.</param>
public sealed record StraddlingOptions(double Amenorrhoea)
{
    /// <summary>
    /// An earlier point to stand in for the interview, so that the estimate can be set beside what then happened.
    /// </summary>
    public ReferencePoint? Point { get; init; }

    /// <summary>The lower ends, in months, of the classes of <see cref="Straddling.Fit"/>.</summary>
    public IReadOnlyList<int> Breaks { get; init; } = OpenIntervalFit.DefaultBreaks;
}
