namespace Birthspan;

// The part of a tally that gives a coarser one, for which no record is read again.
internal sealed partial class Tally
{
    /// <summary>A tally of one group, each of whose cells is the sum of some of these.</summary>
    /// <remarks>This one must be finished, and its estimator must count by parts.</remarks>
    /// <param name="cells">The cells of the new tally.</param>
    /// <param name="placeOf">For each group here, the new cell that takes each of its own.</param>
    public Tally Merged(int cells, int[][] placeOf)
    {
        int records = Enumerable.Range(0, Groups).Sum(group => RecordsOf(group).Count);
        var merged = new Tally(cells, groups: 1, records, Book.Clusters, Book.Lender) { cellsOfRecord = cellsOfRecord };
        for (int index = 0; index < Book.Clusters; index++)
        {
            merged.Reach(Book.ClusterAt(index));
            for (int group = 0; group < Groups; group++)
            {
                merged.AddEntries(Book.EntriesOf(index, group), placeOf[group]);
            }
        }

        merged.Finish();
        for (int group = 0; group < Groups; group++)
        {
            for (int cell = 0; cell < Cells; cell++)
            {
                // The totals have come with the entries.
                merged.counts[placeOf[group][cell]].Add(counts[(group * Width) + cell] with { Total = 0 });
            }
        }

        return merged;
    }

    private void AddEntries(ReadOnlySpan<CellTotal> entries, int[] placeOf)
    {
        foreach (ref readonly var entry in entries)
        {
            int cell = placeOf[entry.Cell];
            sums[cell] += entry.Total;
            Touch(cell);
        }
    }
}
