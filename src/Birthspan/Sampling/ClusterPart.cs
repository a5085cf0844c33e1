namespace Birthspan;

/// <summary>Neighbouring records of a <see cref="Run{TRecord}"/> that are all of one cluster.</summary>
/// <param name="Cluster">The cluster.</param>
/// <param name="First">The place of the first in the run.</param>
/// <param name="Count">How many they are.</param>
/// <param name="EvenWeight">The weight of each; NaN if their weights may differ.</param>
internal readonly record struct ClusterPart(int Cluster, int First, int Count, double EvenWeight)
{
    public bool IsEven => !double.IsNaN(EvenWeight);

    /// <summary>Its own, among the values of the whole run.</summary>
    public ReadOnlySpan<T> Of<T>(ReadOnlySpan<T> values) => values.Slice(First, Count);
}
