namespace Birthspan;

/// <summary>Which lengths are measured, and how they are classed.</summary>
public sealed record IntervalOptions
{
    /// <summary>The ascertainment plans; each has its own rows.</summary>
    public IReadOnlyList<Plan> Plans { get; init; } = [Plan.Closed, Plan.LastClosed, Plan.Open];

    /// <summary>The reference point of the straddling and prospective plans.</summary>
    public ReferencePoint? Point { get; init; }

    /// <summary>The window of the interior plan.</summary>
    public Window? Window { get; init; }

    /// <summary>Which of a plan's intervals are kept.</summary>
    public IntervalSelection Selection { get; init; } = new();

    /// <summary>The lower ends, in months, of the classes of a distribution.</summary>
    public IReadOnlyList<int> Breaks { get; init; } = [0, 12, 24, 36, 48, 60];

    /// <summary>
    /// 1 or 2, for one of Srinivasan's six-month groupings: it replaces <see cref="Breaks"/>, and means use its
    /// midpoints.
    /// </summary>
    public int? Grouping { get; init; }

    /// <summary>The variables at whose distribution standardised means are taken.</summary>
    public IReadOnlyList<string> Standardize { get; init; } = ["order"];
}
