namespace Birthspan;

/// <summary>How the interior-interval model is fitted to a survey.</summary>
/// <param name="Window">The span of age or duration in which each woman's deliveries are counted.</param>
public sealed record ContraceptionOptions(Window Window)
{
    /// <summary>Gestation plus amenorrhoea, in months, taken as known.</summary>
    public double DeadTime { get; init; } = 12;
}
