namespace Birthspan;

/// <summary>Women who share a conception rate and a dead time.</summary>
/// <param name="Rate">Conceptions per month at risk.</param>
/// <param name="DeadTime">The months from a conception until she is at risk again: gestation plus amenorrhoea.</param>
/// <param name="Share">The class's share of the women. Shares are divided by their sum.</param>
public readonly record struct FertilityClass(double Rate, double DeadTime, double Share = 1);
