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
    /// <summary>So many estimates' derivatives are held at once.</summary>
    private const int EstimatesAtOnce = 128;

    /// <summary>So many clusters' entries stay in the processor's cache while every estimate visits them.</summary>
    private const int ClustersAtOnce = 128;

    /// <summary>Finds the variances of several estimates at a time, in the processor's registers.</summary>
    public static void Accumulate(ClusterTotals tally, SampleDesign design, Linearized[] estimates, Spread spread)
    {
        if (estimates.Length <= Two.Count)
        {
            Accumulate<Two>(tally, design, estimates, spread);
        }
        else if (estimates.Length <= Four.Count)
        {
            Accumulate<Four>(tally, design, estimates, spread);
        }
        else
        {
            Accumulate<Eight>(tally, design, estimates, spread);
        }
    }

    private static void Accumulate<T>(ClusterTotals tally, SampleDesign design, Linearized[] estimates, Spread spread)
        where T : struct, ILanes<T>
    {
        var strata = tally.Strata(design);
        for (int first = 0; first < estimates.Length; first += EstimatesAtOnce)
        {
            var some = estimates[first..Math.Min(estimates.Length, first + EstimatesAtOnce)];
            T[][] derivatives = [.. some.Chunk(T.Count).Select(together => DerivativesOf<T>(together, tally.Cells))];
            var variances = new T[derivatives.Length];
            foreach (var run in RunsOf(strata))
            {
                for (int at = 0; at < variances.Length; at++)
                {
                    AddVariances(ref variances[at], tally, design, strata.AsSpan(run), derivatives[at]);
                }
            }

            spread.Set(first, Lanes.AsNumbers(variances)[..some.Length]);
        }
    }

    /// <summary>The strata, in runs of about <see cref="ClustersAtOnce"/> clusters.</summary>
    private static IEnumerable<Range> RunsOf(ArraySegment<StratumPart> strata)
    {
        int first = 0;
        for (int last = 0; last < strata.Count; last++)
        {
            if (last == strata.Count - 1 || strata[last].To - strata[first].From >= ClustersAtOnce)
            {
                yield return first..(last + 1);
                first = last + 1;
            }
        }
    }

    /// <summary>Gives each cell the derivatives of a few estimates by its total.</summary>
    private static T[] DerivativesOf<T>(Linearized[] estimates, int cells)
        where T : struct, ILanes<T>
    {
        var byCell = new T[cells];
        var numbers = Lanes.AsNumbers(byCell);
        for (int estimate = 0; estimate < estimates.Length; estimate++)
        {
            var gradient = Tape.Current.Gradient(estimates[estimate]);
            for (int cell = 0; cell < byCell.Length; cell++)
            {
                numbers[(cell * T.Count) + estimate] = gradient[cell];
            }
        }

        return byCell;
    }

    /// <summary>Adds the variances of some strata. Clusters with no record score 0.</summary>
    private static void AddVariances<T>(
        ref T variances,
        ClusterTotals tally,
        SampleDesign design,
        ReadOnlySpan<StratumPart> strata,
        T[] derivatives
    )
        where T : struct, ILanes<T>
    {
        foreach (var (stratum, from, to) in strata)
        {
            var sums = default(T);
            var squares = default(T);
            for (int cluster = from; cluster < to; cluster++)
            {
                var scores = default(T);
                foreach (ref readonly var entry in tally.EntriesOf(cluster))
                {
                    scores = scores.Plus(entry.Total, derivatives[entry.Cell]);
                }

                sums = sums.Plus(scores);
                squares = squares.Plus(scores.Squared());
            }

            var (ofClusters, ofWhole) = design.FactorsOf(stratum);
            variances = variances.Plus(ofClusters, squares);
            if (ofWhole > 0)
            {
                variances = variances.Plus(-ofWhole, sums.Squared());
            }
        }
    }
}
