namespace Birthspan;

/// <summary>The form of a regression of the wait to the next birth.</summary>
public enum HazardModel
{
    /// <summary>Proportional hazards with a free baseline, and Efron's treatment of ties.</summary>
    Cox,

    /// <summary>Proportional hazards with a baseline that is constant between breaks.</summary>
    Piecewise,

    /// <summary>A logistic share of women who ever go on, and a piecewise hazard among them.</summary>
    Cure,
}

/// <summary>Which regression is fitted, and to which intervals.</summary>
public sealed record HazardOptions
{
    /// <summary>The form of the model.</summary>
    public HazardModel Model { get; init; }

    /// <summary>
    /// Variables, written as in <see cref="Analysis.By"/>, or their products, such as <c>v025*v106</c>. A column of
    /// unlabelled numbers is linear; any other variable is a factor of its groups, against the lowest.
    /// <c>child-died</c>, <c>calendar-year</c> and <c>months</c> change during an interval.
    /// </summary>
    public IReadOnlyList<string> Covariates { get; init; } = [];

    /// <summary>
    /// Covariates to take as quantities, though they have labels or groups: <c>age-at-start</c> in single years.
    /// </summary>
    public IReadOnlyList<string> Linear { get; init; } = [];

    /// <summary>
    /// The group against which a factor's others are measured, such as <c>v106=2</c>. It makes a column of numbers a
    /// factor.
    /// </summary>
    public IReadOnlyList<string> References { get; init; } = [];

    /// <summary>The months at which the pieces of a piecewise or cure model's baseline begin.</summary>
    public IReadOnlyList<int> Breaks { get; init; } = [0, 12, 24, 36, 48, 60];

    /// <summary>Intervals of this length or more are censored there.</summary>
    public int Months { get; init; } = 120;

    /// <summary>Which intervals are kept.</summary>
    public IntervalSelection Selection { get; init; } = new();

    internal ModelFormula Formula => new(Covariates, Linear, References);
}
