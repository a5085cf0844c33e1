using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>Works out the <see cref="ClusterResiduals"/> of successive clusters. It serves one thread.</summary>
/// <remarks>
/// <para>
/// The plain way takes weight × months × rate, for each <see cref="Stay"/>, from its row and from its column. But a
/// rate is a factor of the row times one of the column, so a wait's months in one class of age take one step.
/// </para>
/// <para>
/// The column loses its own factor times the rise of the rows' cumulative factor. For the rows, the months from one
/// duration to another are those up to the second less those up to the first. Each of the two is noted in its own row,
/// and the rows under it, which it has lived whole, are filled in when the cluster ends.
/// </para>
/// </remarks>
internal sealed class ResidualSums
{
    private const int LargestPage = 1 << 15;
    private const int UsualMarginsOfWait = 8;

    private readonly WaitPool pool;
    private readonly double[] ofColumn;
    private readonly Row[] rows = new Row[HazardCells.Rows];

    /// <summary>The cluster's sum in each margin. A row has only its births, until the cluster ends.</summary>
    private readonly double[] sums = new double[HazardCells.Margins];

    /// <summary>For each class of order, the least duration that the cluster has lived in it.</summary>
    private readonly int[] leastDuration = new int[HazardCells.Orders];

    private ResidualPage page = new(size: 0);
    private int used;

    public ResidualSums(WaitPool pool, RecentHazards hazards)
    {
        this.pool = pool;
        ofColumn = hazards.OfColumn;
        for (int row = 0; row < rows.Length; row++)
        {
            int durationClass = row % HazardCells.Durations;
            rows[row].Start = HazardCells.DurationStarts[durationClass];
            rows[row].Width = HazardCells.WidthOf(durationClass);
            rows[row].Factor = hazards.OfRow[row];
            if (durationClass > 0)
            {
                var before = rows[row - 1];
                rows[row].FactorBefore = before.FactorBefore + (before.Width * before.Factor);
            }
        }
    }

    /// <summary>Sums some recent waits by cluster.</summary>
    public List<ClusterResiduals> Of(ReadOnlySpan<SeenLength> lengths)
    {
        var clusters = new List<ClusterResiduals>();
        while (!lengths.IsEmpty)
        {
            if (used + HazardCells.Margins > page.Margins.Length)
            {
                page = new ResidualPage(
                    HazardCells.Margins + Math.Min(LargestPage, UsualMarginsOfWait * lengths.Length)
                );
                used = 0;
            }

            var (waits, weight) = AddFirstCluster(lengths);
            TakeExpectedFromRows();
            int count = MoveToPage();
            clusters.Add(new ClusterResiduals(lengths[0].Woman, weight, page, First: used, (byte)count));
            used += count;
            lengths = lengths[waits..];
        }

        return clusters;
    }

    /// <summary>Notes some weight up to a duration in its row, and gives the sum of the factors up to there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double NoteUpTo(ref Row row, int duration, double weight)
    {
        double months = duration - row.Start;
        row.Reached += weight;
        row.Months += weight * months;
        return row.FactorBefore + (months * row.Factor);
    }

    /// <summary>Adds the waits of the first cluster, and gives their number and their weight.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private (int Waits, double Weight) AddFirstCluster(ReadOnlySpan<SeenLength> lengths)
    {
        var (weights, clusterOf) = (pool.Weights, pool.Histories.Cluster);
        var (ownRows, ownSums) = (rows, sums);
        int cluster = clusterOf[lengths[0].Woman];
        Array.Fill(leastDuration, HazardCells.Endless);
        double total = 0;
        int at = 0;
        for (; at < lengths.Length && clusterOf[lengths[at].Woman] == cluster; at++)
        {
            double weight = weights?[lengths[at].Woman] ?? 1;
            var wait = pool.WaitOf(lengths[at]);
            int lastColumn = 0;
            for (int from = wait.From; from < wait.End; )
            {
                var (column, end) = wait.AgeClassFrom(from);
                double atAge = weight * ofColumn[column];
                double before = NoteUpTo(ref ownRows[wait.FirstRow + HazardCells.DurationClassOf(from)], from, -atAge);
                double after = NoteUpTo(ref ownRows[wait.FirstRow + HazardCells.DurationClassOf(end)], end, atAge);
                ownSums[HazardCells.Rows + column] -= atAge * (after - before);
                lastColumn = column;
                from = end;
            }

            double births = weight * wait.Births;
            ownSums[wait.FirstRow + HazardCells.DurationClassOf(Unbranched.Max(0, wait.End - 1))] += births;
            ownSums[HazardCells.Rows + lastColumn] += births;
            ref int least = ref leastDuration[wait.FirstRow / HazardCells.Durations];
            least = Unbranched.Min(least, wait.From);
            total += weight;
        }

        return (at, total);
    }

    private void TakeExpectedFromRows()
    {
        for (int order = 0; order < HazardCells.Orders; order++)
        {
            var ownRows = rows.AsSpan(order * HazardCells.Durations, HazardCells.Durations);
            var ownSums = sums.AsSpan(order * HazardCells.Durations, ownRows.Length);
            int lowest = HazardCells.DurationClassOf(leastDuration[order]);
            double beyond = 0;
            for (int place = ownRows.Length - 1; place >= lowest; place--)
            {
                ref var row = ref ownRows[place];
                ownSums[place] -= row.Factor * (row.Months + (beyond * row.Width));
                beyond += row.Reached;
                row.Reached = 0;
                row.Months = 0;
            }
        }
    }

    /// <summary>Writes the sums that are not 0, clears them, and says how many they were.</summary>
    private int MoveToPage()
    {
        var margins = page.Margins.AsSpan(used);
        var residuals = page.Residuals.AsSpan(used, margins.Length);
        double[] ownSums = sums;
        int count = 0;
        for (int margin = 0; margin < ownSums.Length; margin++)
        {
            double sum = ownSums[margin];
            margins[count] = (byte)margin;
            residuals[count] = sum;
            count += Unbranched.OneIf(sum != 0);
        }

        Array.Clear(ownSums);
        return count;
    }

    /// <summary>A class of duration within an order, and what the present cluster has noted there.</summary>
    private struct Row
    {
        public int Start;
        public int Width;
        public double Factor;

        /// <summary>The sum of the factors of all the months before its start.</summary>
        public double FactorBefore;

        /// <summary>The weight that was noted up to some duration in this row.</summary>
        public double Reached;

        /// <summary>That weight times its months in the row.</summary>
        public double Months;
    }
}
