namespace Birthspan;

/// <summary>Statistics as functions of weighted totals. Groups, domains and errors come with no more code.</summary>
/// <remarks>One instance serves every group, on several threads, so it keeps no state that changes.</remarks>
internal abstract class Estimator<TRecord>
{
    public abstract int Cells { get; }

    /// <summary>Adds a record to its few cells. The tally applies the weight.</summary>
    public abstract void Count(TRecord record, Tally tally);

    /// <summary>Adds a run of records, each in its own block of cells.</summary>
    public virtual void Count(Run<TRecord> run, Tally tally)
    {
        var records = run.Records;
        for (int at = 0; at < records.Length; at++)
        {
            tally.Next(run.Clusters[at], run.Weights[at]);
            tally.Offset = run.Offsets[at];
            Count(records[at], tally);
        }
    }

    /// <summary>
    /// The same statistics in the same order, whatever the totals: even if all are 0, and in every replicate.
    /// </summary>
    public abstract IEnumerable<Statistic> Estimate(Totals totals);
}
