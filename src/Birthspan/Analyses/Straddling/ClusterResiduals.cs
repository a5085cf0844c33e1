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
/// <param name="Page">Holds the sums that are not 0.</param>
/// <param name="First">The place there of the cluster's first.</param>
/// <param name="Count">How many it has.</param>
internal readonly record struct ClusterResiduals(int Woman, double Weight, ResidualPage Page, int First, byte Count)
    : IRecord
{
    public int Order => 0;

    public Episode Episode => new Woman(Woman).Episode;

    /// <summary>Those of every cluster that has a recent wait in a pool.</summary>
    public static List<ClusterResiduals> Of(WaitPool pool, RecentHazards hazards) =>
        [.. pool.InBlocks(lengths => new ResidualSums(pool, hazards).Of(lengths)).SelectMany(some => some)];

    /// <summary>The sum of each residual times the influence of its margin.</summary>
    public LengthPowers Times(Four[] ofMargin)
    {
        var margins = Page.Margins.AsSpan(First, Count);
        var residuals = Page.Residuals.AsSpan(First)[..margins.Length];
        Four sum = default;
        for (int at = 0; at < margins.Length; at++)
        {
            sum = sum.Plus(residuals[at], ofMargin[margins[at]]);
        }

        return LengthPowers.OfLanes(sum);
    }
}

/// <summary>The residuals of successive clusters, each with the number of its margin.</summary>
internal sealed class ResidualPage(int size)
{
    public byte[] Margins { get; } = GC.AllocateUninitializedArray<byte>(size);

    public double[] Residuals { get; } = GC.AllocateUninitializedArray<double>(size);
}
