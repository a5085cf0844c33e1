namespace Birthspan;

/// <summary>Which calendar periods are compared, and at which ages.</summary>
public sealed record TrendOptions
{
    /// <summary>The number of periods.</summary>
    public int Periods { get; init; } = 4;

    /// <summary>The calendar years in each.</summary>
    public int Years { get; init; } = 5;

    /// <summary>
    /// The last year of the last period. By default, the last that ended six months or more before the middle of
    /// fieldwork.
    /// </summary>
    public int? LastYear { get; init; }

    /// <summary>
    /// Only intervals begun under this age are taken. By default, the highest age that the survey covers in every
    /// period.
    /// </summary>
    public int? UnderAge { get; init; }

    /// <summary>Which intervals are kept.</summary>
    public IntervalSelection Selection { get; init; } = new();
}
