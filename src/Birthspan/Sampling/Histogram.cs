namespace Birthspan;

/// <summary>
/// An estimator in which each record adds its weight to exactly one cell. Most are, and they are tallied in a tighter
/// loop.
/// </summary>
internal abstract class Histogram<TRecord> : Estimator<TRecord>
{
    public sealed override bool CountsByParts => true;

    public sealed override void Count(TRecord record, Tally tally) => tally.Add(CellOf(record));

    public sealed override void Count(Run<TRecord> run, Tally tally)
    {
        var records = run.Records;
        var offsets = run.Offsets;
        Span<int> cells = stackalloc int[records.Length];
        CellsOf(records, offsets, cells);

        tally.AddEach(cells, run.Parts, run.Weights);
    }

    protected abstract int CellOf(in TRecord record);

    /// <summary>
    /// Each record's offset plus its cell. The busiest estimators repeat this, to spare a call for each.
    /// </summary>
    protected virtual void CellsOf(ReadOnlySpan<TRecord> records, ReadOnlySpan<int> offsets, Span<int> cells)
    {
        for (int at = 0; at < cells.Length; at++)
        {
            cells[at] = offsets[at] + CellOf(records[at]);
        }
    }
}
