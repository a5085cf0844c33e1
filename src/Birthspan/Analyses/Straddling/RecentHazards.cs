namespace Birthspan;

/// <summary>
/// The monthly chance of a birth in each of the <see cref="HazardCells"/>: a factor for duration and order, times one
/// for age.
/// </summary>
/// <remarks>
/// Iterative proportional fitting makes the expected births of each row and column equal the observed. That is the
/// maximum of a Poisson likelihood (Holford 1980), whose information gives the hazards their errors.
/// </remarks>
internal sealed class RecentHazards
{
    private const int MostRounds = 5000;
    private const double NoChange = 1e-13;

    /// <summary>A solution that moves by less than this share of itself gives errors that are good enough.</summary>
    private const double SlightChange = 1e-11;

    private readonly double[] months = new double[HazardCells.Count];
    private readonly double[] births = new double[HazardCells.Count];

    /// <summary>Fits the hazards of a pool of waits.</summary>
    public RecentHazards(WaitPool pool)
    {
        foreach (var block in pool.InBlocks(lengths => new RecentMonths(pool, lengths)))
        {
            Deliveries += block.Deliveries;
            for (int cell = 0; cell < HazardCells.Count; cell++)
            {
                months[cell] += block.Months[cell];
                births[cell] += block.Births[cell];
            }
        }

        IsSettled = Fit();
        var (monthsOfRow, monthsOfColumn) = MarginsOf(months);
        for (int cell = 0; cell < HazardCells.Count; cell++)
        {
            var (row, column) = Math.DivRem(cell, HazardCells.Columns);
            Rate[cell] = OfRow[row] * OfColumn[column];
            IsUnseen[cell] = monthsOfRow[row] == 0 || monthsOfColumn[column] == 0;
        }
    }

    public bool IsSettled { get; }

    /// <summary>The number of deliveries on which they rest.</summary>
    public int Deliveries { get; }

    /// <summary>The factor of each class of duration within an order.</summary>
    public double[] OfRow { get; } = new double[HazardCells.Rows];

    /// <summary>The factor of each class of age.</summary>
    public double[] OfColumn { get; } = new double[HazardCells.Columns];

    /// <summary>The product of each cell's two factors. In a thin cell it can be over 1.</summary>
    public double[] Rate { get; } = new double[HazardCells.Count];

    /// <summary>Whether a cell's rate is 0 only because no woman was seen at its age, or at its duration.</summary>
    public bool[] IsUnseen { get; } = new bool[HazardCells.Count];

    /// <summary>How much one more birth than expected, in each margin, moves a figure made of the rates.</summary>
    /// <remarks>
    /// It moves the log factors by the inverse information times its score, which is 1 for its row and its column.
    /// So solve information × λ = slopes, by turns for rows and columns as in the fit. A cell has the sum of its two λ.
    /// </remarks>
    /// <param name="slopes">The figure's derivative by the logarithm of each cell's rate.</param>
    /// <returns>Null if the figure depends on a ratio of factors that the data do not fix.</returns>
    public double[]? InfluenceOn(double[] slopes)
    {
        double[] expected = [.. months.Zip(Rate, (exposed, rate) => exposed * rate)];
        var (rows, columns) = (new double[HazardCells.Rows], new double[HazardCells.Columns]);
        var slope = MarginsOf(slopes);
        var information = MarginsOf(expected);
        for (int round = 0; round < MostRounds; round++)
        {
            for (int row = 0; row < rows.Length; row++)
            {
                rows[row] = Ratio(slope.Rows[row] - AlongRow(expected, row, columns), information.Rows[row]);
            }

            double change = 0;
            for (int column = 0; column < columns.Length; column++)
            {
                double left = slope.Columns[column] - DownColumn(expected, column, rows);
                double next = Ratio(left, information.Columns[column]);
                change = Math.Max(change, Math.Abs(next - columns[column]));
                columns[column] = next;
            }

            if (change <= SlightChange * rows.Concat(columns).Max(Math.Abs))
            {
                return [.. rows, .. columns];
            }
        }

        return null;
    }

    private static double Ratio(double top, double bottom) => bottom > 0 ? top / bottom : 0;

    private static double AlongRow(double[] cells, int row, double[] byColumn)
    {
        double sum = 0;
        for (int column = 0; column < byColumn.Length; column++)
        {
            sum += cells[(row * HazardCells.Columns) + column] * byColumn[column];
        }

        return sum;
    }

    private static double DownColumn(double[] cells, int column, double[] byRow)
    {
        double sum = 0;
        for (int row = 0; row < byRow.Length; row++)
        {
            sum += cells[(row * HazardCells.Columns) + column] * byRow[row];
        }

        return sum;
    }

    private static (double[] Rows, double[] Columns) MarginsOf(double[] cells)
    {
        var (rows, columns) = (new double[HazardCells.Rows], new double[HazardCells.Columns]);
        for (int cell = 0; cell < cells.Length; cell++)
        {
            rows[cell / HazardCells.Columns] += cells[cell];
            columns[cell % HazardCells.Columns] += cells[cell];
        }

        return (rows, columns);
    }

    private bool Fit()
    {
        var observed = MarginsOf(births);
        Array.Fill(OfColumn, 1);
        for (int round = 0; round < MostRounds; round++)
        {
            for (int row = 0; row < OfRow.Length; row++)
            {
                OfRow[row] = Ratio(observed.Rows[row], AlongRow(months, row, OfColumn));
            }

            bool hasChanged = false;
            for (int column = 0; column < OfColumn.Length; column++)
            {
                double next = Ratio(observed.Columns[column], DownColumn(months, column, OfRow));
                hasChanged |= Math.Abs(next - OfColumn[column]) > NoChange * next;
                OfColumn[column] = next;
            }

            if (!hasChanged)
            {
                return true;
            }
        }

        return false;
    }
}
