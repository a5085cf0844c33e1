namespace Birthspan;

/// <summary>Up to <see cref="Tally.Run"/> records, in order of cluster, with what a tally must know of each.</summary>
internal readonly ref struct Run<TRecord>
{
    public required ReadOnlySpan<TRecord> Records { get; init; }

    public required ReadOnlySpan<int> Clusters { get; init; }

    public required ReadOnlySpan<double> Weights { get; init; }

    /// <summary>Where each record's block of cells begins. It is 0 unless the estimator is run in blocks.</summary>
    public required ReadOnlySpan<int> Offsets { get; init; }
}
