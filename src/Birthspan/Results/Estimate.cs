namespace Birthspan;

/// <summary>One figure with its sampling error, or the reason why there is none.</summary>
/// <param name="Value">The estimate; null unless <paramref name="Status"/> is <c>Ok</c> or <c>Few</c>.</param>
/// <param name="Se">Its standard error, where one can be had.</param>
/// <param name="Lower">The lower confidence limit.</param>
/// <param name="Upper">The upper confidence limit.</param>
/// <param name="N">The records behind it; null for a formula that has none.</param>
/// <param name="WeightedN">Their total weight.</param>
/// <param name="Status">Whether it can be used.</param>
public readonly record struct Estimate(
    double? Value,
    double? Se,
    double? Lower,
    double? Upper,
    int? N,
    double? WeightedN,
    Status Status
)
{
    /// <summary>An estimate from fewer records than this is flagged.</summary>
    internal const int FewRecords = 25;

    /// <summary>An estimate whose records are worth fewer equal clusters than this is flagged too.</summary>
    internal const int FewClusters = 5;

    /// <summary>A figure with no sampling error and no records, such as a formula's value.</summary>
    internal static Estimate Exact(double value)
    {
        if (!double.IsFinite(value))
        {
            return None(Status.OutOfRange);
        }

        return new Estimate(value, Se: null, Lower: null, Upper: null, N: null, WeightedN: null, Status.Ok);
    }

    /// <summary>No figure, for this reason.</summary>
    internal static Estimate None(Status reason) =>
        new(Value: null, Se: null, Lower: null, Upper: null, N: null, WeightedN: null, reason);
}

/// <summary>Whether an estimate can be used, and if there is none, why.</summary>
public enum Status
{
    /// <summary>The estimate stands.</summary>
    Ok,

    /// <summary>It is given, but rests on too few records, clusters or events for its limits to be trusted.</summary>
    Few,

    /// <summary>The group has no records.</summary>
    Empty,

    /// <summary>Observation ends before the curve gets there.</summary>
    NotReached,

    /// <summary>The data fit many values equally well.</summary>
    NotIdentified,

    /// <summary>The fit did not settle.</summary>
    NotConverged,

    /// <summary>The formula gives a value that the quantity cannot have.</summary>
    OutOfRange,

    /// <summary>Only in a report: it rests on so few records that it would show an individual's.</summary>
    Withheld,
}
