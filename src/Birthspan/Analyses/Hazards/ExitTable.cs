namespace Birthspan;

/// <summary>A group's intervals, collapsed to the total weight of each exit under each row of the design. A fit reads nothing else.</summary>
internal sealed class ExitTable
{
    private const int MostShares = 8;
    private const int CellsWorthAThread = 20_000;

    private readonly int[] starts;
    private readonly short[] exits;
    private readonly double[] weights;

    /// <summary>With a replicate, the weights are those of the jackknife.</summary>
    public ExitTable(ModelDesign design, Scope scope, List<Spell> spells, Group group, Replicate? replicate = null)
    {
        Design = design;
        (Births, BirthWeight) = (new int[design.Months], new double[design.Months]);
        var members = group.Members.GetValueOrDefault().Span;
        int count = group.Members?.Length ?? spells.Count;
        Span<Stretch> buffer = stackalloc Stretch[ModelDesign.MostStretches];

        // A counting sort by row: counted two places up, so that filling moves each start down to its own place.
        starts = new int[design.Rows + 2];
        for (int at = 0; at < count; at++)
        {
            foreach (var stretch in design.Stretches(spells[members.IsEmpty ? at : members[at]], buffer))
            {
                starts[stretch.Row + 2]++;
            }
        }

        for (int row = 2; row < starts.Length; row++)
        {
            starts[row] += starts[row - 1];
        }

        (exits, weights) = (new short[starts[^1]], new double[starts[^1]]);
        for (int at = 0; at < count; at++)
        {
            var spell = spells[members.IsEmpty ? at : members[at]];
            double weight =
                (scope.Weights?[spell.Woman] ?? 1) * (replicate?.FactorOf(scope.Histories.Cluster[spell.Woman]) ?? 1);
            foreach (var (row, exit, sign) in design.Stretches(spell, buffer))
            {
                int place = starts[row + 1]++;
                (exits[place], weights[place]) = ((short)exit, sign * weight);
                if (weight > 0)
                {
                    LastMonth = Math.Max(LastMonth, Exit.Month(exit));
                    Births[Exit.Month(exit)] += Exit.IsBirth(exit) ? 1 : 0;
                    BirthWeight[Exit.Month(exit)] += Exit.IsBirth(exit) ? weight : 0;
                }
            }
        }

        Collapse();
    }

    public ModelDesign Design { get; }

    /// <summary>The number of births in each month.</summary>
    public int[] Births { get; }

    public double[] BirthWeight { get; }

    /// <summary>The last month in which anyone is at risk.</summary>
    public int LastMonth { get; } = -1;

    public ReadOnlySpan<short> ExitsOf(int row) => exits.AsSpan(starts[row]..starts[row + 1]);

    public ReadOnlySpan<double> WeightsOf(int row) => weights.AsSpan(starts[row]..starts[row + 1]);

    /// <summary>Adds up arrays worked out from runs of rows. The runs depend only on the data, so the sum is the same on any number of threads.</summary>
    public double[] Sum(int length, Action<int, int, double[]> addRows)
    {
        int cells = starts[Design.Rows],
            shares = Math.Clamp(cells / CellsWorthAThread, 1, MostShares);
        int FirstRow(int share) =>
            share == shares ? Design.Rows : Array.FindIndex(starts, start => start >= (long)cells * share / shares);
        var sums = new double[shares][];
        Threads.For(shares, share => addRows(FirstRow(share), FirstRow(share + 1), sums[share] = new double[length]));
        foreach (double[] sum in sums.Skip(1))
        {
            for (int at = 0; at < length; at++)
            {
                sums[0][at] += sum[at];
            }
        }

        return sums[0];
    }

    /// <summary>Merges each row's equal exits, in place.</summary>
    private void Collapse()
    {
        var placeOf = new int[Exit.Kinds * Design.Months];
        Array.Fill(placeOf, -1);
        int kept = 0;
        for (int row = 0, from = 0; row < Design.Rows; row++)
        {
            for (starts[row] = kept; from < starts[row + 1]; from++)
            {
                ref int place = ref placeOf[exits[from]];
                if (place >= starts[row])
                {
                    weights[place] += weights[from];
                }
                else if (weights[from] != 0)
                {
                    place = kept++;
                    (exits[place], weights[place]) = (exits[from], weights[from]);
                }
            }
        }

        starts[Design.Rows] = kept;
    }
}
