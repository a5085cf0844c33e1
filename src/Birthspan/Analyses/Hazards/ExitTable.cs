namespace Birthspan;

/// <summary>
/// A group's intervals, collapsed to the total weight of each exit under each row of the design. A fit reads nothing
/// else.
/// </summary>
/// <remarks>A cell is one exit with its weight. Each row's cells lie together, in the order of the rows.</remarks>
internal sealed class ExitTable
{
    private const int MostParts = 8;
    private const int CellsWorthAThread = 20_000;

    /// <summary>The first cell of each row, and after those the number of cells.</summary>
    private readonly int[] starts;
    private readonly short[] exits;
    private readonly double[] weights;

    /// <summary>With a replicate, the weights are those of the jackknife.</summary>
    public ExitTable(ModelDesign design, Scope scope, List<Spell> spells, Group group, Replicate? replicate = null)
    {
        Design = design;
        Births = new int[design.Months];
        BirthWeight = new double[design.Months];

        var members = new Members(spells, group);
        starts = PlanRows(members);
        exits = new short[starts[^1]];
        weights = new double[starts[^1]];
        Fill(members, scope, replicate);
        Collapse();
    }

    /// <summary>
    /// Adds what the rows from <paramref name="from"/> up to <paramref name="to"/> give to some sums.
    /// </summary>
    public delegate void RowAdder(int from, int to, double[] sums);

    public ModelDesign Design { get; }

    /// <summary>The number of births in each month.</summary>
    public int[] Births { get; }

    /// <summary>Their weight.</summary>
    public double[] BirthWeight { get; }

    /// <summary>The last month in which anyone is at risk; −1 if nobody is.</summary>
    public int LastMonth { get; private set; } = -1;

    public ReadOnlySpan<short> ExitsOf(int row) => exits.AsSpan(starts[row]..starts[row + 1]);

    public ReadOnlySpan<double> WeightsOf(int row) => weights.AsSpan(starts[row]..starts[row + 1]);

    /// <summary>
    /// Sums over all the rows, in parts that run at once. The parts depend only on the data, so the sums are the same
    /// on any number of threads.
    /// </summary>
    public double[] Sum(int length, RowAdder addRows)
    {
        int parts = Math.Clamp(starts[Design.Rows] / CellsWorthAThread, 1, MostParts);
        var sumsOfPart = new double[parts][];
        Threads.For(parts, part =>
        {
            sumsOfPart[part] = new double[length];
            addRows(FirstRowOf(part, parts), FirstRowOf(part + 1, parts), sumsOfPart[part]);
        });

        double[] total = sumsOfPart[0];
        foreach (double[] sums in sumsOfPart.Skip(1))
        {
            for (int at = 0; at < length; at++)
            {
                total[at] += sums[at];
            }
        }

        return total;
    }

    /// <summary>Parts have about the same number of cells.</summary>
    private int FirstRowOf(int part, int parts)
    {
        if (part == parts)
        {
            return Design.Rows;
        }

        long firstCell = (long)starts[Design.Rows] * part / parts;
        return Array.FindIndex(starts, start => start >= firstCell);
    }

    /// <summary>
    /// The first half of a counting sort of the stretches by row. Each row's first cell is left one place up, at
    /// <c>row + 1</c>; as the row is filled, that number grows into the first cell of the next.
    /// </summary>
    private int[] PlanRows(Members members)
    {
        Span<Stretch> buffer = stackalloc Stretch[ModelDesign.MostStretches];
        var places = new int[Design.Rows + 2];
        for (int member = 0; member < members.Count; member++)
        {
            foreach (var stretch in Design.Stretches(members[member], buffer))
            {
                places[stretch.Row + 2]++;
            }
        }

        for (int row = 2; row < places.Length; row++)
        {
            places[row] += places[row - 1];
        }

        return places;
    }

    /// <summary>Gives each stretch a cell in its row.</summary>
    private void Fill(Members members, Scope scope, Replicate? replicate)
    {
        Span<Stretch> buffer = stackalloc Stretch[ModelDesign.MostStretches];
        double[]? weightOfWoman = scope.Weights;
        int[] clusterOfWoman = scope.Histories.Cluster;
        for (int member = 0; member < members.Count; member++)
        {
            var spell = members[member];
            double factor = replicate?.FactorOf(clusterOfWoman[spell.Woman]) ?? 1;
            double weight = (weightOfWoman?[spell.Woman] ?? 1) * factor;
            foreach (var stretch in Design.Stretches(spell, buffer))
            {
                int cell = starts[stretch.Row + 1];
                starts[stretch.Row + 1]++;
                exits[cell] = (short)stretch.Exit;
                weights[cell] = stretch.Sign * weight;
                if (weight > 0)
                {
                    CountInMonth(stretch.Exit, weight);
                }
            }
        }
    }

    private void CountInMonth(int exit, double weight)
    {
        int month = Exit.Month(exit);
        bool isBirth = Exit.IsBirth(exit);
        LastMonth = Math.Max(LastMonth, month);
        Births[month] += isBirth ? 1 : 0;
        BirthWeight[month] += isBirth ? weight : 0;
    }

    /// <summary>Merges each row's cells that have the same exit, in place, and drops those with no weight.</summary>
    private void Collapse()
    {
        // Where each exit was last kept. A place before the row's start belongs to an earlier row.
        var lastKept = new int[Exit.CountIn(Design.Months)];
        Array.Fill(lastKept, -1);
        int kept = 0;
        for (int row = 0; row < Design.Rows; row++)
        {
            int firstCell = starts[row];
            starts[row] = kept;
            for (int cell = firstCell; cell < starts[row + 1]; cell++)
            {
                short exit = exits[cell];
                if (lastKept[exit] >= starts[row])
                {
                    weights[lastKept[exit]] += weights[cell];
                }
                else if (weights[cell] != 0)
                {
                    lastKept[exit] = kept;
                    exits[kept] = exit;
                    weights[kept] = weights[cell];
                    kept++;
                }
            }
        }

        starts[Design.Rows] = kept;
    }

    /// <summary>The spells of one group.</summary>
    private readonly ref struct Members(List<Spell> spells, Group group)
    {
        /// <summary>Empty if the group is all the spells.</summary>
        private readonly ReadOnlySpan<int> places = group.Members.GetValueOrDefault().Span;

        public int Count { get; } = group.Members?.Length ?? spells.Count;

        public Spell this[int member] => spells[places.IsEmpty ? member : places[member]];
    }
}
