namespace Birthspan;

/// <summary>The weighted total of each cell, in the whole sample or in a jackknife replicate.</summary>
internal sealed class Totals(Linearized[] cells, Tally tally, int offset = 0)
{
    public int Cells => cells.Length;

    /// <summary>
    /// Null in the whole sample. A model that is fitted to records, and not to totals, refits itself with these
    /// weights.
    /// </summary>
    public Replicate? Replicate { get; set; }

    public ReadOnlySpan<Linearized> All => cells;

    public Linearized this[int cell] => cells[cell];

    public Linearized Sum(Range range)
    {
        Linearized sum = 0;
        foreach (var total in cells.AsSpan(range))
        {
            sum += total;
        }

        return sum;
    }

    /// <summary>The unweighted number of records in a run of cells, always in the whole sample.</summary>
    public int Count(Range range) => tally.RecordsIn(InTally(range)).N;

    /// <summary>
    /// Whether the records in a run of cells lie in two clusters or more, as they must to have an error.
    /// </summary>
    public bool SpansClusters(Range range) => tally.RecordsIn(InTally(range)).SpansClusters;

    /// <summary>One group's block of cells, numbered from 0.</summary>
    public Totals Block(Range range) => new(cells[range], tally, InTally(range).Start.Value) { Replicate = Replicate };

    /// <summary>Where a run of these cells lies among all the tally's.</summary>
    public Range InTally(Range range)
    {
        int first = offset + range.Start.GetOffset(Cells);
        int end = offset + range.End.GetOffset(Cells);
        return first..end;
    }
}

/// <summary>A jackknife replicate: the sample without one cluster, and with others scaled up to stand for it.</summary>
internal readonly record struct Replicate(SampleDesign Design, int Stratum, int DroppedCluster, double Factor)
{
    /// <summary>What the weights of a cluster's records are multiplied by.</summary>
    public double FactorOf(int cluster)
    {
        if (cluster == DroppedCluster)
        {
            return 0;
        }

        bool wasAlone = Design.ClustersIn(Stratum) == 1;
        return wasAlone || Design.StratumOf(cluster) == Stratum ? Factor : 1;
    }
}
