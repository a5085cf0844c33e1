using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>A design-based score test that an estimate is the same in several groups.</summary>
/// <remarks>
/// A Wald test takes each group's variance from its own few clusters, and so finds differences that are not there.
/// This test works at the pooled estimate. Let M[c,g] be the influence on it of the records of cluster c and group g,
/// less the group's share, by weight, of the cluster's whole influence. With U the totals of M's columns, Uᵀ(MᵀM)⁻U is
/// chi-square on one less than the number of groups.
/// <para>
/// Take four clusters of one interval each: 10 and 20 months in one group, 30 and 40 in the other. The pooled mean is
/// 25, so the influences are −15, −5, 5 and 15, over 4. Each group has half the weight, so the first column of M is
/// −15, −5, −5 and −15, over 8, and the second is its negative. The statistic is 40²/500 = 3.2.
/// </para>
/// </remarks>
internal sealed class ScoreTest
{
    private readonly double[] shares;
    private readonly int groups;

    // The sums below are of the influences A before the shares are taken off. A cluster touches few of 700 districts,
    // so A is sparse where M is not.

    /// <summary>The totals of A's columns.</summary>
    private readonly double[] totals;

    /// <summary>AᵀA.</summary>
    private readonly double[,] products;

    /// <summary>Each column of A, times the clusters' whole influences.</summary>
    private readonly double[] productsWithWhole;
    private double squaresOfWhole;

    private ScoreTest(double[] shares)
    {
        this.shares = shares;
        groups = shares.Length;
        totals = new double[groups];
        products = new double[groups, groups];
        productsWithWhole = new double[groups];
    }

    /// <summary>The p-value, for a tally that has a block of cells for each group.</summary>
    /// <param name="tally">The clusters' totals.</param>
    /// <param name="weights">The weight of each block's records.</param>
    /// <param name="pooled">The estimate from the sum of the blocks.</param>
    public static Linearized PValue(ClusterTotals tally, double[] weights, Linearized pooled)
    {
        int filled = weights.Count(weight => weight > 0);
        if (pooled.IsNone)
        {
            return pooled;
        }

        // With no more clusters than groups, the statistic is the same whatever the data are.
        if (filled < 2 || tally.Clusters <= filled)
        {
            return Linearized.None(Status.NotIdentified);
        }

        double allWeight = weights.Sum();
        var test = new ScoreTest(shares: Array.ConvertAll(weights, weight => weight / allWeight));
        test.AddClusters(tally, Tape.Current.Gradient(pooled));
        return test.PValue();
    }

    /// <summary>Takes off the first entries, while they lie in some cells, and gives their influence.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double TakeInfluence(
        ref ReadOnlySpan<CellTotal> entries,
        ReadOnlySpan<double> derivatives,
        int firstCell,
        int cells
    )
    {
        var own = derivatives.Slice(firstCell, cells);
        double sum = 0;
        int taken = 0;
        for (; taken < entries.Length && (uint)(entries[taken].Cell - firstCell) < own.Length; taken++)
        {
            sum += entries[taken].Total * own[entries[taken].Cell - firstCell];
        }

        entries = entries[taken..];
        return sum;
    }

    private void AddClusters(ClusterTotals tally, ReadOnlySpan<double> derivatives)
    {
        int cellsInGroup = tally.Cells / groups;
        int[] groupOfCell = [.. Enumerable.Range(0, tally.Cells).Select(cell => cell / cellsInGroup)];
        var influence = new double[groups];
        var isTouched = new bool[groups];
        var touched = new int[groups + 1];
        for (int cluster = 0; cluster < tally.Clusters; cluster++)
        {
            int count = 0;
            var entries = tally.EntriesOf(cluster);
            while (!entries.IsEmpty)
            {
                int group = groupOfCell[entries[0].Cell];
                influence[group] += TakeInfluence(ref entries, derivatives, group * cellsInGroup, cellsInGroup);
                touched[count] = group;
                count += Unbranched.OneIf(!isTouched[group]);
                isTouched[group] = true;
            }

            AddCluster(influence, touched.AsSpan(0, count));
            foreach (int group in touched.AsSpan(0, count))
            {
                influence[group] = 0;
                isTouched[group] = false;
            }
        }
    }

    private void AddCluster(double[] influence, ReadOnlySpan<int> touched)
    {
        double whole = 0;
        foreach (int group in touched)
        {
            whole += influence[group];
        }

        squaresOfWhole += whole * whole;
        foreach (int group in touched)
        {
            totals[group] += influence[group];
            productsWithWhole[group] += influence[group] * whole;
            foreach (int other in touched)
            {
                products[group, other] += influence[group] * influence[other];
            }
        }
    }

    /// <summary>One element of MᵀM.</summary>
    private double Covariance(int a, int b)
    {
        double crossed = (shares[a] * productsWithWhole[b]) + (shares[b] * productsWithWhole[a]);
        return products[a, b] - crossed + (shares[a] * shares[b] * squaresOfWhole);
    }

    private Linearized PValue()
    {
        double whole = totals.Sum();
        double[] scores = [.. totals.Select((total, group) => total - (shares[group] * whole))];
        var covariances = new double[groups][];
        var sizes = new double[groups];
        for (int group = 0; group < groups; group++)
        {
            covariances[group] = [.. Enumerable.Range(0, groups).Select(other => Covariance(group, other))];
            sizes[group] = products[group, group] + (shares[group] * shares[group] * squaresOfWhole);
        }

        // The columns sum to 0, so one of them is left out. The largest loses the fewest digits.
        sizes[Array.IndexOf(shares, shares.Max())] = double.PositiveInfinity;
        return ChiSquare.PValue(scores, covariances, sizes);
    }
}
