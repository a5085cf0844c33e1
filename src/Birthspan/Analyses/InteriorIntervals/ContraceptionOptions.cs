namespace Birthspan;

/// <summary>How the interior-interval model is fitted to a survey.</summary>
/// <param name="Window">The span of each woman's life in which her deliveries are counted.</param>
public sealed record ContraceptionOptions(Window Window)
{
    /// <summary>Gestation plus amenorrhoea, in months, taken as known.</summary>
    public double DeadTime { get; init; } = 12;

    /// <summary>True to match three moments of the interior intervals, and not the counts of births.</summary>
    internal bool ByMoments { get; init; }

    /// <summary>The lower ends, in months, of the classes of interior intervals.</summary>
    internal IReadOnlyList<int> Breaks { get; init; } = new RenewalOptions().Breaks;
}
