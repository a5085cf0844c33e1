namespace Birthspan;

/// <summary>Taylor-series variances: the spread of the clusters' first-order scores within their strata.</summary>
/// <remarks>
/// A cluster's score z is the sum, over cells, of its total times the estimate's derivative by that cell's total.
/// <para>
/// Take one stratum of two clusters, with 1 interval of 20 months and 3 intervals of 100 months in all. The mean is
/// 120/4 = 30, and its derivatives are 1/4 by the months and −30/4 by the intervals. The scores are
/// (20 − 30)/4 = −2.5 and (100 − 90)/4 = 2.5, so the variance is 2/1 × (6.25 + 6.25) = 25.
/// </para>
/// </remarks>
internal static class Linearization
{
    /// <summary>Adds k/(k − 1)·Σ(z − z̄)² for each stratum of k clusters, as k/(k − 1)·Σz² − (Σz)²/(k − 1).</summary>
    /// <remarks>Clusters with no record score 0, and a cluster that is alone in its stratum adds z².</remarks>
    public static void Accumulate(Tally tally, SampleDesign design, Linearized[] estimates, Spread spread)
    {
        var scores = new ClusterScores(estimates, tally.Cells);
        foreach (var (stratum, from, to) in tally.Strata(design))
        {
            int k = design.ClustersIn(stratum);
            double factor = k == 1 ? 1 : k / (k - 1.0);
            scores.BeginStratum();
            for (int cluster = from; cluster < to; cluster++)
            {
                spread.Add(scores.Next(tally.EntriesOf(cluster, cluster + 1)), factor);
            }

            if (k > 1)
            {
                spread.Add(scores.Sums, factor: -1 / (k - 1.0));
            }
        }
    }
}
