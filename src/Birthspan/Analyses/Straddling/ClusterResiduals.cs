namespace Birthspan;

/// <summary>
/// The weighted births less expected births of one cluster's waits, in the margins of the <see cref="HazardCells"/>.
/// </summary>
/// <remarks>
/// A birth's influence on anything made of the hazards is that of its row plus that of its column. So these sums serve
/// every group that shares the hazards. A cluster that two blocks of the pool share has a record in each.
/// </remarks>
/// <param name="Woman">Any woman of the cluster.</param>
/// <param name="Weight">The weight of the waits.</param>
/// <param name="Block">Holds the sums that are not 0.</param>
/// <param name="First">The place there of the cluster's first.</param>
/// <param name="Count">How many it has.</param>
internal readonly record struct ClusterResiduals(int Woman, double Weight, ResidualBlock Block, int First, byte Count)
    : IRecord
{
    public int Order => 0;

    public Episode Episode => new Woman(Woman).Episode;

    /// <summary>Those of every cluster that has a recent wait in a pool.</summary>
    public static List<ClusterResiduals> Of(WaitPool pool, RecentHazards hazards) =>
        [.. pool.InBlocks(lengths => new ResidualBlock().Fill(pool, lengths, hazards.Rate)).SelectMany(some => some)];

    /// <summary>The sum of each residual times the influence of its margin.</summary>
    public LengthPowers Times(LengthPowers[] ofMargin)
    {
        var margins = Block.Margins.AsSpan(First, Count);
        var residuals = Block.Residuals.AsSpan(First, Count);
        LengthPowers sum = default;
        for (int at = 0; at < margins.Length; at++)
        {
            sum += residuals[at] * ofMargin[margins[at]];
        }

        return sum;
    }
}

/// <summary>The residuals of successive clusters, each with the number of its margin.</summary>
internal sealed class ResidualBlock
{
    public byte[] Margins { get; private set; } = [];

    public double[] Residuals { get; private set; } = [];

    /// <summary>Sums some recent waits by cluster.</summary>
    public List<ClusterResiduals> Fill(WaitPool pool, ReadOnlySpan<SeenLength> lengths, double[] rates)
    {
        var clusters = new List<ClusterResiduals>();
        var margins = new List<byte>(lengths.Length);
        var residuals = new List<double>(lengths.Length);
        Span<double> sums = stackalloc double[HazardCells.Margins];
        while (!lengths.IsEmpty)
        {
            int waits = InFirstCluster(lengths, pool.Histories.Cluster);
            double weight = Add(pool, lengths[..waits], rates, sums);
            int first = margins.Count;
            MoveInto(margins, residuals, sums);
            clusters.Add(new ClusterResiduals(lengths[0].Woman, weight, this, first, (byte)(margins.Count - first)));
            lengths = lengths[waits..];
        }

        Margins = [.. margins];
        Residuals = [.. residuals];
        return clusters;
    }

    private static int InFirstCluster(ReadOnlySpan<SeenLength> lengths, int[] clusterOf)
    {
        int cluster = clusterOf[lengths[0].Woman];
        int count = 1;
        while (count < lengths.Length && clusterOf[lengths[count].Woman] == cluster)
        {
            count++;
        }

        return count;
    }

    /// <summary>Adds some waits' residuals to each margin, and gives their weight.</summary>
    private static double Add(WaitPool pool, ReadOnlySpan<SeenLength> lengths, double[] rates, Span<double> sums)
    {
        double[]? weights = pool.Weights;
        double total = 0;
        foreach (ref readonly var length in lengths)
        {
            double weight = weights?[length.Woman] ?? 1;
            var wait = pool.WaitOf(length);
            while (wait.MoveNext())
            {
                double expected = weight * wait.Stay.Months * rates[wait.Stay.Cell];
                sums[wait.Stay.Row] -= expected;
                sums[HazardCells.Rows + wait.Stay.Column] -= expected;
            }

            double births = weight * wait.Births;
            sums[wait.Stay.Row] += births;
            sums[HazardCells.Rows + wait.Stay.Column] += births;
            total += weight;
        }

        return total;
    }

    /// <summary>Appends the sums that are not 0, and clears them.</summary>
    private static void MoveInto(List<byte> margins, List<double> residuals, Span<double> sums)
    {
        Span<byte> kept = stackalloc byte[HazardCells.Margins];
        int count = 0;
        for (int margin = 0; margin < sums.Length; margin++)
        {
            double sum = sums[margin];
            kept[count] = (byte)margin;
            sums[count] = sum;
            count += sum != 0 ? 1 : 0;
        }

        margins.AddRange(kept[..count]);
        residuals.AddRange(sums[..count]);
        sums.Clear();
    }
}
