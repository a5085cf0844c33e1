namespace Birthspan;

/// <summary>
/// A form of regression, with the design matrix of some records. It can be fitted to any group of them.
/// </summary>
internal abstract class Model<T>
    where T : struct, IRecord
{
    public abstract ModelTerms Terms { get; }

    /// <summary>Tells the records that had the event; null if the outcome is no event.</summary>
    public abstract Func<T, bool>? IsEvent { get; }

    /// <summary>The same form and records, with only some of the covariates.</summary>
    public abstract Model<T> With(ModelFormula part);

    /// <summary>Maximises the likelihood.</summary>
    /// <param name="group">The records.</param>
    /// <param name="start">Their weights, and where to begin.</param>
    public abstract Fit FitTo(Group group, FitStart start);

    /// <summary>
    /// Gives a way to add a record's scores to a tally's first cells, and to count it at its levels in the next. It
    /// serves one thread.
    /// </summary>
    public abstract Action<T, Tally> ScorerOf(Fit fit);

    /// <summary>Scores a run of one group's records, and hands each to <paramref name="countOwn"/>.</summary>
    public virtual void Score(Fit fit, Run<T> run, Tally tally, Action<T, Tally>? countOwn)
    {
        var score = ScorerOf(fit);
        for (int at = 0; at < run.Records.Length; at++)
        {
            run.Begin(at, tally);
            score(run.Records[at], tally);
            countOwn?.Invoke(run.Records[at], tally);
        }
    }

    /// <summary>Counts a record at its level of every covariate and product, references too.</summary>
    public abstract void CountLevels(T record, Tally tally, int firstCell);
}

/// <summary>How a fit is to be made. By default it takes the whole sample, and every term is free.</summary>
internal sealed record FitStart
{
    /// <summary>The jackknife's weights.</summary>
    public Replicate? Replicate { get; init; }

    /// <summary>An earlier fit of the same model, from whose estimates to begin.</summary>
    public Fit? Near { get; init; }

    /// <summary>The terms that are held at 0.</summary>
    public IReadOnlyList<int> Held { get; init; } = [];
}
