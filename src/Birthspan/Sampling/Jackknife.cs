namespace Birthspan;

/// <summary>Variances from dropping each cluster in turn, and scaling up the rest of its stratum.</summary>
/// <remarks>
/// It works on the totals, so it reads no record and needs no derivative.
/// <para>
/// Take one stratum of two clusters, with 1 interval of 20 months and 3 intervals of 100 months in all: the mean is
/// 30. Without the first, and with the second doubled, it is 200/6 = 33⅓. Without the second it is 40/2 = 20.
/// The variance is ½ × (3⅓² + 10²) = 55.6.
/// </para>
/// </remarks>
internal sealed class Jackknife(
    ClusterTotals tally,
    SampleDesign design,
    Linearized[] estimates,
    Func<Totals, IEnumerable<Linearized>> evaluate,
    Spread spread,
    CancellationToken cancellation
)
{
    private const int AnyCluster = -1;

    private readonly double[] whole = tally.GrandTotals;
    private readonly double[] inStratum = new double[tally.Cells];
    private readonly double[] inCluster = new double[tally.Cells];
    private readonly double[] deviations = new double[estimates.Length];

    /// <summary>The totals with the present stratum scaled up, before any of its clusters is dropped.</summary>
    private readonly Linearized[] scaledUp = new Linearized[tally.Cells];

    /// <summary>The totals of the present replicate.</summary>
    private readonly Linearized[] cells = new Linearized[tally.Cells];

    private int dropped;

    /// <summary>Is told the share of the clusters that have been dropped.</summary>
    public Action<double>? OnReplicate { get; init; }

    /// <summary>Adds Σ (k − 1)/k·(replicate − estimate)². For a lone cluster, k is the number of strata.</summary>
    public void Accumulate()
    {
        var totals = new Totals(cells, tally);
        var hasRecords = new bool[design.Strata];
        foreach (var (stratum, from, to) in tally.Strata(design))
        {
            hasRecords[stratum] = true;
            if (design.ClustersIn(stratum) > 1)
            {
                DropEach(totals, stratum, from, to);
            }
            else
            {
                DropLone(totals, stratum, tally.ClusterAt(from), tally.EntriesOf(from), times: 1);
            }
        }

        // Dropping a lone cluster that has no record here still scales everything else, which moves a total.
        var strata = Enumerable.Range(0, design.Strata);
        int[] emptyLone = [.. strata.Where(stratum => !hasRecords[stratum] && design.ClustersIn(stratum) == 1)];
        if (emptyLone.Length > 0)
        {
            DropLone(totals, emptyLone[0], AnyCluster, own: [], times: emptyLone.Length);
        }
    }

    private void DropEach(Totals totals, int stratum, int from, int to)
    {
        int k = design.ClustersIn(stratum);
        double factor = k / (k - 1.0);
        ScaleUp(from, to, factor);
        for (int cluster = from; cluster < to; cluster++)
        {
            Drop(tally.EntriesOf(cluster), factor);
            Measure(totals, new Replicate(design, stratum, tally.ClusterAt(cluster), factor), times: 1);
        }

        // The stratum's clusters with no record here all give one replicate.
        int withoutRecords = k - (to - from);
        if (withoutRecords > 0)
        {
            Drop(entries: [], factor);
            Measure(totals, new Replicate(design, stratum, AnyCluster, factor), times: withoutRecords);
        }
    }

    /// <summary>Adds up a stratum's clusters, and scales up their part of every cell.</summary>
    private void ScaleUp(int from, int to, double factor)
    {
        // Locals stay in registers through the loops, and fields do not.
        var (all, own, into) = (whole, inStratum, scaledUp);
        Array.Clear(own);
        for (int cluster = from; cluster < to; cluster++)
        {
            foreach (ref readonly var entry in tally.EntriesOf(cluster))
            {
                own[entry.Cell] += entry.Total;
            }
        }

        for (int cell = 0; cell < into.Length; cell++)
        {
            into[cell] = Reweighed(all[cell], own[cell], factor, less: 0);
        }
    }

    /// <summary>Makes the replicate that lacks some entries of the present stratum.</summary>
    private void Drop(ReadOnlySpan<CellTotal> entries, double factor)
    {
        var (all, own, lost, into) = (whole, inStratum, inCluster, cells);
        scaledUp.AsSpan().CopyTo(into);
        foreach (ref readonly var entry in entries)
        {
            int cell = entry.Cell;
            lost[cell] += entry.Total;
            into[cell] = Reweighed(all[cell], own[cell], factor, less: lost[cell]);
        }

        Array.Clear(lost);
    }

    /// <summary>A cell's total, with the stratum's part scaled up, less what is dropped from it.</summary>
    /// <remarks>In this order of operations, a cell that only the dropped cluster filled becomes exactly 0.</remarks>
    private static double Reweighed(double all, double ofStratum, double factor, double less) =>
        all - ofStratum + (factor * (ofStratum - less));

    /// <summary>A cluster that is alone in its stratum is made up for by all the other strata.</summary>
    private void DropLone(Totals totals, int stratum, int cluster, ReadOnlySpan<CellTotal> own, int times)
    {
        double factor = design.Strata / (design.Strata - 1.0);
        ScaleAll(factor);
        foreach (var entry in own)
        {
            inCluster[entry.Cell] += entry.Total;
            cells[entry.Cell] = factor * (whole[entry.Cell] - inCluster[entry.Cell]);
        }

        Measure(totals, new Replicate(design, stratum, cluster, factor), times);
        Array.Clear(inCluster);
    }

    private void ScaleAll(double factor)
    {
        for (int cell = 0; cell < cells.Length; cell++)
        {
            cells[cell] = factor * whole[cell];
        }
    }

    /// <summary>Adds the deviations of a replicate, which may stand for several that are alike.</summary>
    private void Measure(Totals totals, Replicate replicate, int times)
    {
        cancellation.ThrowIfCancellationRequested();
        totals.Replicate = replicate;
        int at = 0;
        foreach (var value in evaluate(totals))
        {
            deviations[at] = value.Value - estimates[at].Value;
            at++;
        }

        spread.Add(deviations, times / replicate.Factor);
        dropped += times;
        OnReplicate?.Invoke((double)dropped / design.Clusters);
    }
}
