using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>Each woman's weight in a fit: her own, or that of a jackknife's replicate.</summary>
internal readonly struct FitWeights(Scope scope, Replicate? replicate)
{
    private readonly double[]? weights = scope.Weights;
    private readonly int[] clusters = scope.Histories.Cluster;

    public double this[int woman]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (weights?[woman] ?? 1) * (replicate?.FactorOf(clusters[woman]) ?? 1);
    }

    /// <summary>The weight of each of some records.</summary>
    public void Fill<T>(ReadOnlySpan<T> records, Span<double> into)
        where T : struct, IRecord
    {
        if (replicate is null && weights is { } own)
        {
            for (int at = 0; at < records.Length; at++)
            {
                into[at] = own[records[at].Woman];
            }

            return;
        }

        for (int at = 0; at < records.Length; at++)
        {
            into[at] = this[records[at].Woman];
        }
    }
}
