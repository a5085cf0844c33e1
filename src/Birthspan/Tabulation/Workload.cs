namespace Birthspan;

/// <summary>What is counted for one group of a table: some of a list's records, and the estimator for them.</summary>
internal sealed record Workload<T>(List<T> Records, Group Part, Estimator<T> Estimator);
