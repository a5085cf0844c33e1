using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>
/// A stratified sample of clusters, taken as drawn with replacement. Clusters are numbered in order of stratum.
/// </summary>
internal sealed class SampleDesign
{
    private readonly int[] stratumOf;
    private readonly int[] sizes;

    public SampleDesign(int[] stratumOf)
    {
        this.stratumOf = stratumOf;
        sizes = new int[stratumOf.Length == 0 ? 0 : stratumOf[^1] + 1];
        foreach (int stratum in stratumOf)
        {
            sizes[stratum]++;
        }

        LoneClusters = sizes.Count(size => size == 1);
    }

    public int Clusters => stratumOf.Length;

    public int Strata => sizes.Length;

    /// <summary>The clusters that are alone in their stratum.</summary>
    public int LoneClusters { get; }

    public int DegreesOfFreedom => Clusters - Strata;

    /// <summary>False if each respondent stands for a cluster.</summary>
    public bool IsClustered { get; init; } = true;

    /// <summary>The room for its clusters' entries, which goes when the survey does.</summary>
    public EntryPages Pages { get; } = new();

    public int StratumOf(int cluster) => stratumOf[cluster];

    public int ClustersIn(int stratum) => sizes[stratum];

    /// <summary>A stratum of k clusters with the scores z has the variance k/(k − 1)·Σz² − (Σz)²/(k − 1).</summary>
    /// <remarks>These are its two factors. A cluster that is alone in its stratum adds z².</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double OfClusters, double OfWhole) FactorsOf(int stratum)
    {
        int k = sizes[stratum];
        return k == 1 ? (1, 0) : (k / (k - 1.0), 1 / (k - 1.0));
    }
}
