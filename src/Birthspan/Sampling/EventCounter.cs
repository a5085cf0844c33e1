namespace Birthspan;

/// <summary>An estimator in which a record adds its weight to a cell for each event, such as a birth.</summary>
/// <remarks>
/// Neighbouring records mostly have one cluster, group and weight. Their events are counted in whole numbers, and go to
/// the tally together. So it suits tables of few cells.
/// </remarks>
internal abstract class EventCounter<TRecord> : Estimator<TRecord>
{
    public sealed override void Count(TRecord record, Tally tally)
    {
        var events = new int[Cells];
        CountEvents([record], events);
        tally.AddAlike(firstCell: 0, events);
    }

    public sealed override void Count(Run<TRecord> run, Tally tally)
    {
        var events = new int[Cells];
        int first = 0;
        while (first < run.Records.Length)
        {
            int count = EqualValues.LengthOfFirst(run.Offsets[first..run.EndOfAlike(first)]);
            tally.NextAlike(run.Clusters[first], run.Weights[first], run.Groups[first], records: count);
            tally.Offset = run.Offsets[first];
            CountEvents(run.Records.Slice(first, count), events);
            tally.AddAlike(firstCell: 0, events);
            Array.Clear(events);
            first += count;
        }
    }

    /// <summary>Adds the number of some records' events in each cell.</summary>
    protected abstract void CountEvents(ReadOnlySpan<TRecord> records, Span<int> events);
}
