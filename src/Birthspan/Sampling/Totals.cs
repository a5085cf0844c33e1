namespace Birthspan;

/// <summary>The weighted total of each cell, in the whole sample or in a jackknife replicate.</summary>
internal sealed class Totals(Linearized[] cells, ClusterTotals tally, int offset = 0)
{
    /// <summary>The blocks of the tally, side by side, of which these totals are the sum.</summary>
    private int Blocks { get; init; } = 1;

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
    public int Count(Range range)
    {
        var (first, length) = InTally(range).GetOffsetAndLength(tally.Cells);
        int count = 0;
        for (int block = 0; block < Blocks; block++)
        {
            int start = first + (block * Cells);
            count += tally.RecordsIn(start..(start + length)).N;
        }

        return count;
    }

    /// <summary>The weight of the records in a run of cells, always in the whole sample.</summary>
    public double Weight(Range range) => tally.RecordsIn(InTally(range)).Weight;

    /// <summary>The sum of some equal blocks, as if their records had been counted together.</summary>
    public Totals Pool(int blocks)
    {
        var sums = new Linearized[Cells / blocks];
        for (int cell = 0; cell < Cells; cell++)
        {
            sums[cell % sums.Length] += cells[cell];
        }

        return new Totals(sums, tally, offset) { Blocks = blocks };
    }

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
