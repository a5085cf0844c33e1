namespace Birthspan;

/// <summary>An estimator of two totals: the records' weight, and the weighted sum of one amount.</summary>
/// <remarks>Means are compared and standardised many times in a report, so they have a tighter loop.</remarks>
internal abstract class MeanOf<TRecord> : Estimator<TRecord>
{
    /// <summary>The cell that counts the records.</summary>
    protected const int Weight = 0;
    protected const int Sum = 1;

    public sealed override int Cells => 2;

    public sealed override bool CountsByParts => true;

    public sealed override void Count(TRecord record, Tally tally)
    {
        tally.Add(Weight);
        tally.Add(Sum, AmountOf(record));
    }

    public sealed override void Count(Run<TRecord> run, Tally tally)
    {
        Span<double> amounts = stackalloc double[run.Records.Length];
        AmountsOf(run.Records, amounts);
        tally.AddAmounts(run.Offsets, amounts, run.Parts, run.Weights);
    }

    protected abstract double AmountOf(in TRecord record);

    /// <summary>
    /// The same for each of some records. The busiest estimators repeat this, to spare a call for each.
    /// </summary>
    protected virtual void AmountsOf(ReadOnlySpan<TRecord> records, Span<double> amounts)
    {
        for (int at = 0; at < amounts.Length; at++)
        {
            amounts[at] = AmountOf(records[at]);
        }
    }
}
