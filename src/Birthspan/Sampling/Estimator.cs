namespace Birthspan;

/// <summary>Statistics as functions of weighted totals. Groups, domains and errors come with no more code.</summary>
/// <remarks>One instance serves every group, on several threads, unless it <see cref="CountsInOrder"/>.</remarks>
internal abstract class Estimator<TRecord>
{
    public abstract int Cells { get; }

    /// <summary>True for one that is made for a single group, and must count all its records on one thread.</summary>
    public virtual bool CountsInOrder => false;

    /// <summary>True for one that takes a run's clusters and weights from its parts, which is quicker.</summary>
    public virtual bool CountsByParts => false;

    /// <summary>Adds a record to its few cells. The tally applies the weight.</summary>
    public abstract void Count(TRecord record, Tally tally);

    /// <summary>Adds a run of records, each in its own block of cells.</summary>
    public virtual void Count(Run<TRecord> run, Tally tally)
    {
        var records = run.Records;
        for (int at = 0; at < records.Length; at++)
        {
            run.Begin(at, tally);
            Count(records[at], tally);
        }
    }

    /// <summary>
    /// The same statistics in the same order, whatever the totals: even if all are 0, and in every replicate.
    /// </summary>
    public abstract IEnumerable<Statistic> Estimate(Totals totals);
}
