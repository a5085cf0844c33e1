namespace Birthspan;

/// <summary>An estimator in which each record adds its weight to one cell in each of several layers.</summary>
/// <remarks>
/// It is tallied in the tight loop of a <see cref="Histogram{TRecord}"/>. A record that has no place in some layer
/// must be given a spare cell, which no statistic reads.
/// </remarks>
internal abstract class LayeredHistogram<TRecord>(int layers) : Estimator<TRecord>
{
    public sealed override bool CountsByParts => true;

    public sealed override void Count(TRecord record, Tally tally)
    {
        Span<int> cells = stackalloc int[layers];
        CellsOf([record], offsets: [0], cells);
        foreach (int cell in cells)
        {
            tally.Add(cell);
        }
    }

    public sealed override void Count(Run<TRecord> run, Tally tally)
    {
        Span<int> cells = stackalloc int[layers * run.Records.Length];
        CellsOf(run.Records, run.Offsets, cells);
        tally.AddEach(cells, run.Parts, run.Weights, layers);
    }

    /// <summary>
    /// Each record's offset plus its cell in the first layer; then the same for the second, and so on.
    /// </summary>
    protected abstract void CellsOf(ReadOnlySpan<TRecord> records, ReadOnlySpan<int> offsets, Span<int> cells);
}
