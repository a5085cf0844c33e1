namespace Birthspan;

/// <summary>
/// A group's intervals, collapsed to the total weight of each exit under each row of the design. A fit reads nothing
/// else.
/// </summary>
/// <remarks>Each row's cells lie together, in the order of the rows.</remarks>
internal sealed class ExitTable
{
    private const int MostParts = 8;
    private const int CellsWorthAThread = 20_000;

    /// <summary>The first cell of each row, and after those the number of cells.</summary>
    private readonly int[] starts;
    private readonly ExitCell[] cells;

    private ExitTable(ModelDesign design, int[] starts, ExitCell[] cells, ExitTotal[] ofExit)
    {
        Design = design;
        this.starts = starts;
        this.cells = cells;
        Births = [.. Enumerable.Range(0, design.Months).Select(month => ofExit[Exit.Birth(month)].Stretches)];
        BirthWeight = [.. Enumerable.Range(0, design.Months).Select(month => ofExit[Exit.Birth(month)].Weight)];
        int lastExit = Array.FindLastIndex(ofExit, exit => exit.Stretches > 0);
        LastMonth = lastExit >= 0 ? Exit.Month(lastExit) : -1;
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
    public int LastMonth { get; }

    /// <summary>With a replicate, the weights are those of the jackknife.</summary>
    public static ExitTable Of<T>(WaitModel<T> model, Scope scope, List<T> waits, Group group, Replicate? replicate)
        where T : struct, IWait
    {
        var design = model.Design;
        var stretches = new GroupStretches<T>(model, waits, group, new FitWeights(scope, replicate));
        var ofExit = new ExitTotal[Exit.CountIn(design.Months)];
        bool isGridSmall = (long)design.Rows * ofExit.Length <= (group.Members?.Length ?? waits.Count);
        var (starts, cells) = isGridSmall
            ? ExitCells.ByGrid(design.Rows, stretches, ofExit)
            : ExitCells.BySorting(design.Rows, stretches, ofExit);
        return new ExitTable(design, starts, cells, ofExit);
    }

    public ReadOnlySpan<ExitCell> CellsOf(int row) => cells.AsSpan(starts[row]..starts[row + 1]);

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
}
