using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>
/// In most surveys the women of a cluster share one weight. Their records can then be counted in whole numbers, and
/// weighed once.
/// </summary>
internal static class AlikeRecords
{
    /// <summary>The first record, after a given one, that has another cluster or another weight.</summary>
    public static int EndOfAlike<T>(this in Run<T> run, int first)
    {
        var clusters = run.Clusters[first..run.Records.Length];
        int inCluster = EqualValues.LengthOfFirst(clusters);
        return first + EqualValues.LengthOfFirst(MemoryMarshal.Cast<double, long>(run.Weights.Slice(first, inCluster)));
    }
}
