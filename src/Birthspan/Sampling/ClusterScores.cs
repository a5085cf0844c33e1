namespace Birthspan;

/// <summary>Each cluster's first-order part in some estimates, for the tests that need their covariances.</summary>
internal sealed class ClusterScores(ClusterTotals tally, Linearized[] estimates)
{
    /// <summary>For each cell, the derivative of each estimate by its total.</summary>
    private readonly double[][] derivatives = DerivativesOf(estimates, tally.Cells);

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

    private static double[][] DerivativesOf(Linearized[] estimates, int cells)
    {
        double[][] byCell = [.. Enumerable.Range(0, cells).Select(_ => new double[estimates.Length])];
        foreach (var (at, estimate) in estimates.Index())
        {
            var gradient = Tape.Current.Gradient(estimate);
            for (int cell = 0; cell < cells; cell++)
            {
                byCell[cell][at] = gradient[cell];
            }
        }

        return byCell;
    }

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
        Array.Clear(ofCluster);
        foreach (var entry in tally.EntriesOf(cluster))
        {
            AddMultiple(ofCluster, entry.Total, derivatives[entry.Cell]);
        }

        return ofCluster;
    }
}
