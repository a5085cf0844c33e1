namespace Birthspan;

/// <summary>Statistics as functions of weighted totals. Groups, domains and errors come with no more code.</summary>
/// <remarks>One instance serves every group, on several threads, so it keeps no state that changes.</remarks>
internal abstract class Estimator<TRecord>
{
    public abstract int Cells { get; }

    /// <summary>Adds a record to its few cells. The tally applies the weight.</summary>
    public abstract void Count(TRecord record, Tally tally);

    /// <summary>Adds a run of up to <see cref="Tally.Run"/> records, with the cluster and weight of each.</summary>
    public virtual void Count(
        ReadOnlySpan<TRecord> records,
        ReadOnlySpan<int> clusters,
        ReadOnlySpan<double> weights,
        Tally tally
    )
    {
        for (int at = 0; at < records.Length; at++)
        {
            tally.Next(clusters[at], weights[at]);
            Count(records[at], tally);
        }
    }

    /// <summary>
    /// The same statistics in the same order, whatever the totals: even if all are 0, and in every replicate.
    /// </summary>
    public abstract IEnumerable<Statistic> Estimate(Totals totals);
}
