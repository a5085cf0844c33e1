namespace Birthspan;

/// <summary>
/// An estimator in which each record adds its weight to exactly one cell. Most are, and they are tallied in a tighter
/// loop.
/// </summary>
internal abstract class Histogram<TRecord> : Estimator<TRecord>
{
    public sealed override void Count(TRecord record, Tally tally) => tally.Add(CellOf(record));

    public sealed override void Count(
        ReadOnlySpan<TRecord> records,
        ReadOnlySpan<int> clusters,
        ReadOnlySpan<double> weights,
        Tally tally
    )
    {
        Span<int> cells = stackalloc int[records.Length];
        for (int at = 0; at < cells.Length; at++)
        {
            cells[at] = CellOf(records[at]);
        }

        tally.AddEach(cells, clusters, weights);
    }

    protected abstract int CellOf(in TRecord record);
}
