namespace Birthspan;

/// <summary>The records of one group.</summary>
internal readonly ref struct Members<T>(List<T> records, Group group)
{
    /// <summary>Empty if the group is all the records.</summary>
    private readonly ReadOnlySpan<int> places = group.Members.GetValueOrDefault().Span;

    public int Count { get; } = group.Members?.Length ?? records.Count;

    public T this[int member] => records[places.IsEmpty ? member : places[member]];
}

/// <summary>Each woman's weight in a fit: her own, or that of a jackknife's replicate.</summary>
internal readonly struct FitWeights(Scope scope, Replicate? replicate)
{
    private readonly double[]? weights = scope.Weights;
    private readonly int[] clusters = scope.Histories.Cluster;

    public double this[int woman] => (weights?[woman] ?? 1) * (replicate?.FactorOf(clusters[woman]) ?? 1);
}
