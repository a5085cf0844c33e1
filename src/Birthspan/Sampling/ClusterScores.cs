using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>Each cluster's first-order part in some estimates, for the tests that need their covariances.</summary>
internal sealed class ClusterScores(ClusterTotals tally, Linearized[] estimates)
{
    /// <summary>For each estimate, its derivative by each cell's total.</summary>
    private readonly double[][] derivatives = Array.ConvertAll(estimates, estimate =>
        Tape.Current.Gradient(estimate).ToArray()
    );

    private readonly double[] ofCluster = new double[estimates.Length];

    /// <summary>Σzzᵀ over the clusters.</summary>
    public double[][] Products()
    {
        var products = NewMatrix();
        for (int cluster = 0; cluster < tally.Clusters; cluster++)
        {
            AddProducts(products, ScoresOf(cluster), factor: 1);
        }

        return products;
    }

    /// <summary>The design-based covariances, of which <see cref="Linearization"/> gives the diagonal.</summary>
    public double[][] Covariances(SampleDesign design)
    {
        var covariances = NewMatrix();
        foreach (var (stratum, from, to) in tally.Strata(design))
        {
            var (ofClusters, ofWhole) = design.FactorsOf(stratum);
            var sums = new double[estimates.Length];
            for (int cluster = from; cluster < to; cluster++)
            {
                double[] scores = ScoresOf(cluster);
                AddProducts(covariances, scores, ofClusters);
                AddMultiple(sums, factor: 1, scores);
            }

            if (ofWhole > 0)
            {
                AddProducts(covariances, sums, -ofWhole);
            }
        }

        return covariances;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddMultiple(double[] sums, double factor, double[] values)
    {
        for (int at = 0; at < sums.Length; at++)
        {
            sums[at] += factor * values[at];
        }
    }

    private static void AddProducts(double[][] sums, double[] scores, double factor)
    {
        for (int at = 0; at < scores.Length; at++)
        {
            AddMultiple(sums[at], factor * scores[at], scores);
        }
    }

    private double[][] NewMatrix() => Array.ConvertAll(estimates, _ => new double[estimates.Length]);

    /// <summary>They last until the next call.</summary>
    private double[] ScoresOf(int cluster)
    {
        var entries = tally.EntriesOf(cluster);
        for (int at = 0; at < ofCluster.Length; at++)
        {
            double[] byCell = derivatives[at];
            double score = 0;
            foreach (ref readonly var entry in entries)
            {
                score += entry.Total * byCell[entry.Cell];
            }

            ofCluster[at] = score;
        }

        return ofCluster;
    }
}
