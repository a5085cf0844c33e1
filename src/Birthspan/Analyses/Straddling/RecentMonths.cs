using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>The weighted months and births of some recent waits in each of the <see cref="HazardCells"/>.</summary>
/// <remarks>
/// The plain way adds each <see cref="Stay"/> to its cell. Here a wait's months in one class of age are taken in one
/// step: only its first and last classes of duration are partly lived, and those between are filled in afterwards.
/// </remarks>
internal sealed class RecentMonths
{
    public RecentMonths(WaitPool pool, ReadOnlySpan<SeenLength> lengths)
    {
        // The weight that goes from each cell to each last class of duration.
        var passing = new double[HazardCells.Count * HazardCells.Durations];
        Deliveries = Count(pool, lengths, passing);
        for (int place = 0; place < passing.Length; place++)
        {
            if (passing[place] != 0)
            {
                AddWholeClasses(place / HazardCells.Durations, place % HazardCells.Durations, passing[place]);
            }
        }
    }

    public double[] Months { get; } = new double[HazardCells.Count];

    public double[] Births { get; } = new double[HazardCells.Count];

    /// <summary>The unweighted number of deliveries.</summary>
    public int Deliveries { get; }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Count(WaitPool pool, ReadOnlySpan<SeenLength> lengths, double[] passing)
    {
        var (weights, months, births) = (pool.Weights, Months, Births);
        int deliveries = 0;
        foreach (ref readonly var length in lengths)
        {
            double weight = weights?[length.Woman] ?? 1;
            var wait = pool.WaitOf(length);
            int lastCell = 0;
            for (int from = wait.From; from < wait.End; )
            {
                var (column, end) = wait.AgeClassFrom(from);
                int firstClass = HazardCells.DurationClassOf(from);
                int lastClass = HazardCells.DurationClassOf(end - 1);
                int firstCell = ((wait.FirstRow + firstClass) * HazardCells.Columns) + column;
                lastCell = ((wait.FirstRow + lastClass) * HazardCells.Columns) + column;

                int endOfFirst = Unbranched.Min(end, HazardCells.DurationEnds[firstClass]);
                int startOfLast = Unbranched.Max(endOfFirst, HazardCells.DurationStarts[lastClass]);
                months[firstCell] += weight * (endOfFirst - from);
                months[lastCell] += weight * (end - startOfLast);
                passing[(firstCell * HazardCells.Durations) + lastClass] += weight;
                from = end;
            }

            births[lastCell] += weight * wait.Births;
            deliveries += wait.Births;
        }

        return deliveries;
    }

    private void AddWholeClasses(int firstCell, int lastClass, double weight)
    {
        int firstClass = firstCell / HazardCells.Columns % HazardCells.Durations;
        for (int between = firstClass + 1; between < lastClass; between++)
        {
            int cell = firstCell + ((between - firstClass) * HazardCells.Columns);
            Months[cell] += weight * HazardCells.WidthOf(between);
        }
    }
}
