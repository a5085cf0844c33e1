namespace Birthspan;

/// <summary>Variances from dropping each cluster in turn. It works on the totals, so it reads no record and needs no derivative.</summary>
internal sealed class Jackknife(
    Tally tally,
    SampleDesign design,
    Linearized[] estimates,
    Func<Totals, IEnumerable<Linearized>> evaluate,
    Spread spread
)
{
    private const int AnyCluster = -1;

    private readonly double[] whole = tally.GrandTotals();
    private readonly double[] inStratum = new double[tally.Cells];
    private readonly double[] deviations = new double[estimates.Length];
    private readonly Linearized[] cells = new Linearized[tally.Cells];

    /// <summary>Adds Σ (k − 1)/k·(replicate − estimate)². For a lone cluster, k is the number of strata.</summary>
    public void Accumulate()
    {
        var totals = new Totals(cells, tally);
        var met = new bool[design.Strata];
        Fill(1);
        foreach (var (stratum, from, to) in tally.Strata(design))
        {
            met[stratum] = true;
            if (design.ClustersIn(stratum) > 1)
            {
                DropEach(totals, stratum, from, to);
            }
            else
            {
                DropLone(totals, stratum, tally.ClusterAt(from), tally.EntriesOf(from, to), times: 1);
            }
        }

        // Dropping a lone cluster that has no record here still scales everything else, which moves a total.
        int[] others =
        [
            .. Enumerable.Range(0, design.Strata).Where(stratum => !met[stratum] && design.ClustersIn(stratum) == 1),
        ];
        if (others.Length > 0)
        {
            DropLone(totals, others[0], AnyCluster, [], others.Length);
        }
    }

    private void DropEach(Totals totals, int stratum, int from, int to)
    {
        int k = design.ClustersIn(stratum);
        double factor = k / (k - 1.0);
        var all = tally.EntriesOf(from, to);
        foreach (var entry in all)
        {
            inStratum[entry.Cell] += entry.Total;
        }

        Reweigh(all, factor, drop: false);
        for (int cluster = from; cluster < to; cluster++)
        {
            var own = tally.EntriesOf(cluster, cluster + 1);
            Reweigh(own, factor, drop: true);
            Measure(totals, new(design, stratum, tally.ClusterAt(cluster), factor), times: 1);
            Reweigh(own, factor, drop: false);
        }

        // The stratum's clusters with no record here all give one replicate.
        if (to - from < k)
        {
            Measure(totals, new(design, stratum, AnyCluster, factor), times: k - (to - from));
        }

        foreach (var entry in all)
        {
            inStratum[entry.Cell] = 0;
            cells[entry.Cell] = whole[entry.Cell];
        }
    }

    /// <summary>In this order of operations, a cell that only the dropped cluster filled becomes exactly 0.</summary>
    private void Reweigh(ReadOnlySpan<Tally.Entry> entries, double factor, bool drop)
    {
        var (all, ofStratum, into) = (whole, inStratum, cells);
        foreach (ref readonly var entry in entries)
        {
            double own = ofStratum[entry.Cell];
            into[entry.Cell] = all[entry.Cell] - own + (factor * (drop ? own - entry.Total : own));
        }
    }

    private void DropLone(Totals totals, int stratum, int cluster, ReadOnlySpan<Tally.Entry> own, int times)
    {
        double factor = design.Strata / (design.Strata - 1.0);
        Fill(factor);
        foreach (var entry in own)
        {
            cells[entry.Cell] = factor * (whole[entry.Cell] - entry.Total);
        }

        Measure(totals, new(design, stratum, cluster, factor), times);
        Fill(1);
    }

    private void Fill(double factor)
    {
        for (int cell = 0; cell < cells.Length; cell++)
        {
            cells[cell] = factor * whole[cell];
        }
    }

    private void Measure(Totals totals, Replicate replicate, int times)
    {
        totals.Replicate = replicate;
        int at = 0;
        foreach (var value in evaluate(totals))
        {
            deviations[at] = value.Value - estimates[at].Value;
            at++;
        }

        spread.Add(deviations, times / replicate.Factor);
    }
}
