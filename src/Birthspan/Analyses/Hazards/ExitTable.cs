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

    private ExitTable(ModelDesign design, int[] starts)
    {
        Design = design;
        Births = new int[design.Months];
        BirthWeight = new double[design.Months];
        this.starts = starts;
        exits = GC.AllocateUninitializedArray<short>(starts[^1]);
        weights = GC.AllocateUninitializedArray<double>(starts[^1]);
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

    /// <summary>With a replicate, the weights are those of the jackknife.</summary>
    public static ExitTable Of<T>(WaitModel<T> model, Scope scope, List<T> waits, Group group, Replicate? replicate)
        where T : struct, IWait
    {
        var weights = new FitWeights(scope, replicate);
        var table = new ExitTable(
            model.Design,
            starts: PlanRows(model.Design, new GroupStretches<T>(model, waits, group, weights))
        );
        table.Fill(new GroupStretches<T>(model, waits, group, weights));
        table.Collapse();
        return table;
    }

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
    private static int[] PlanRows<T>(ModelDesign design, GroupStretches<T> stretches)
        where T : struct, IWait
    {
        var places = new int[design.Rows + 2];
        while (stretches.Next() is { IsEmpty: false } some)
        {
            foreach (ref readonly var stretch in some)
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

    /// <summary>The cells lie far apart. This loop does nothing else, so that its waits for memory overlap.</summary>
    private static void Place(ReadOnlySpan<Stretch> stretches, int[] starts, short[] exits, double[] weights)
    {
        foreach (ref readonly var stretch in stretches)
        {
            int cell = starts[stretch.Row + 1];
            starts[stretch.Row + 1] = cell + 1;
            exits[cell] = (short)stretch.Exit;
            weights[cell] = stretch.Weight;
        }
    }

    /// <summary>Gives each stretch a cell in its row.</summary>
    private void Fill<T>(GroupStretches<T> stretches)
        where T : struct, IWait
    {
        var ofExit = new (int Stretches, double Weight)[Exit.CountIn(Design.Months)];
        while (stretches.Next() is { IsEmpty: false } some)
        {
            Place(some, starts, exits, weights);
            foreach (ref readonly var stretch in some)
            {
                ref var own = ref ofExit[stretch.Exit];
                own.Stretches += stretch.Weight != 0 ? 1 : 0;
                own.Weight += stretch.Weight;
            }
        }

        LastMonth = Array.FindLastIndex(ofExit, exit => exit.Stretches > 0) is var last and >= 0
            ? Exit.Month(last)
            : -1;
        for (int month = 0; month < Design.Months; month++)
        {
            (Births[month], BirthWeight[month]) = ofExit[Exit.Birth(month)];
        }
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
}
