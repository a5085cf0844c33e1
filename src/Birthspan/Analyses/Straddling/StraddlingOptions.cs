namespace Birthspan;

/// <summary>How Sehgal's estimator is applied to a survey.</summary>
/// <param name="Amenorrhoea">The mean months of amenorrhoea after a birth, taken as known.</param>
public sealed record StraddlingOptions(double Amenorrhoea)
{
    /// <summary>
    /// An earlier point to stand in for the interview, so that the estimate can be set beside what then happened.
    /// </summary>
    public ReferencePoint? Point { get; init; }

    /// <summary>The standard deviation of amenorrhoea, which only Sehgal's standard deviation uses.</summary>
    public double SdAmenorrhoea { get; init; }

    /// <summary>False if the amenorrhoea was not given, so that Sehgal's estimator is left out.</summary>
    internal bool HasSehgal { get; init; } = true;

    /// <summary>False for a caller who wants only Sehgal's estimator.</summary>
    internal bool HasProjection { get; init; } = true;

    /// <summary>The lower ends, in months, of the classes of <see cref="Straddling.Fit"/>.</summary>
    public IReadOnlyList<int> Breaks { get; init; } = OpenIntervalFit.DefaultBreaks;
}
