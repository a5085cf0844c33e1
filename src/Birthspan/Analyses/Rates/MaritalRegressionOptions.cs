namespace Birthspan;

/// <summary>How marital fertility is regressed on the mean open interval.</summary>
/// <param name="Units">Variables, each of whose categories is one unit. They are not crossed.</param>
public sealed record MaritalRegressionOptions(IReadOnlyList<string> Units)
{
    /// <summary>The rate is that of months 1 to this before the interview.</summary>
    public int MonthsBefore { get; init; } = 36;

    /// <summary>A unit with fewer open intervals than this is dropped.</summary>
    public int FewestIntervals { get; init; } = 30;

    /// <summary>Which open intervals, and so which women, are kept.</summary>
    public IntervalSelection Selection { get; init; } = new();
}
