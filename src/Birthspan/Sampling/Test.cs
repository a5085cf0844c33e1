namespace Birthspan;

/// <summary>A p-value that is worked out from the clusters' totals, whichever way errors are found.</summary>
internal abstract record Test() : Statistic(ComparisonMeasures.PValue, 0)
{
    /// <summary>It is asked of the whole sample only, and while the tape still holds the statistics.</summary>
    /// <param name="tally">The clusters' totals.</param>
    /// <param name="design">Their strata.</param>
    /// <param name="freedom">The degrees of freedom of the test's own records.</param>
    public abstract Linearized PValue(ClusterTotals tally, SampleDesign design, int freedom);
}

/// <summary>A <see cref="ScoreTest"/> that groups, each with a block of cells, are alike.</summary>
/// <param name="Weights">The weight of each group's records; 0 for a group that takes no part.</param>
/// <param name="Pooled">Gives the estimate of all the groups together.</param>
internal sealed record GroupTest(double[] Weights, Func<Linearized> Pooled) : Test
{
    public override Linearized PValue(ClusterTotals tally, SampleDesign design, int freedom) =>
        ScoreTest.PValue(tally, Weights, Pooled());
}

/// <summary>The score test that some sums over the clusters are all 0 but for chance.</summary>
/// <remarks>With u a cluster's part in the sums and U their totals, Uᵀ(Σuuᵀ)⁻U is chi-square (Boos 1992).</remarks>
/// <param name="Scores">The sums, each a linear function of the totals.</param>
internal sealed record JointTest(Linearized[] Scores) : Test
{
    public override Linearized PValue(ClusterTotals tally, SampleDesign design, int freedom)
    {
        // With no more clusters than sums, the statistic is the same whatever the data are.
        if (tally.Clusters <= Scores.Length)
        {
            return Linearized.None(Status.NotIdentified);
        }

        double[][] products = new ClusterScores(tally, Scores).Products();
        double[] sizes = [.. products.Select((line, at) => line[at])];
        return ChiSquare.PValue([.. Scores.Select(score => score.Value)], products, sizes);
    }
}
