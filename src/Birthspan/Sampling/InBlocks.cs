namespace Birthspan;

/// <summary>Gives each of some records the number of its category.</summary>
internal delegate void Categoriser<TRecord>(ReadOnlySpan<TRecord> records, Span<int> categories);

/// <summary>
/// Runs an estimator of one statistic in each of some categories, on one tape, so that they can be compared or
/// combined.
/// </summary>
internal abstract class InBlocks<TRecord>(int categories, Categoriser<TRecord> categorise, Estimator<TRecord> measure)
    : Estimator<TRecord>
{
    private readonly int width = measure.Cells;

    public sealed override int Cells => categories * width;

    public sealed override bool CountsByParts => measure.CountsByParts;

    public sealed override void Count(TRecord record, Tally tally)
    {
        int category = 0;
        categorise([record], new Span<int>(ref category));
        tally.Offset += width * category;
        measure.Count(record, tally);
        tally.Offset -= width * category;
    }

    public sealed override void Count(Run<TRecord> run, Tally tally)
    {
        var records = run.Records;
        Span<int> offsets = stackalloc int[records.Length];
        categorise(records, offsets);
        var ofGroups = run.Offsets[..offsets.Length];
        int cells = width;
        for (int at = 0; at < offsets.Length; at++)
        {
            offsets[at] = ofGroups[at] + (cells * offsets[at]);
        }

        scoped var inBlocks = run;
        measure.Count(inBlocks with { Offsets = offsets }, tally);
    }

    /// <summary>The statistic of all the categories together.</summary>
    protected Statistic InAll(Totals totals) => measure.Estimate(totals.Pool(categories)).First();

    /// <summary>The statistic in one category, resting on that category's records.</summary>
    protected Statistic In(Totals totals, int category)
    {
        var block = totals.Block((category * width)..((category + 1) * width));
        var statistic = measure.Estimate(block).First();
        var counted = statistic.Counted ?? Range.All;
        return statistic.Of(block.InTally(counted));
    }
}
