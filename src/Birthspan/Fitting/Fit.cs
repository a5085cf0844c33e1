namespace Birthspan;

/// <summary>One model fitted to one group. Its parameters are those of its baseline, and then the terms.</summary>
internal abstract class Fit
{
    public abstract Maximum Maximum { get; }

    public abstract ModelTerms Design { get; }

    /// <summary>The design's terms, and any that the model adds to them.</summary>
    public virtual IReadOnlyList<Term> Terms => Design.Terms;

    /// <summary>The place of the first term among the parameters.</summary>
    public abstract int FirstTerm { get; }

    /// <summary>
    /// What leaves the fit with no coefficient at all, apart from a failure to converge; null if nothing.
    /// </summary>
    public abstract Message? Trouble { get; }

    /// <summary>What each group that a term compares must rest on, if the term is not to be flagged.</summary>
    public virtual Needs Needs => Needs.Term;

    public IReadOnlyList<Fate> Fates => Maximum.Fates;

    public bool HasConverged => !Fates.Contains(Fate.NotConverged);

    /// <summary>The parameters, each with the reason if it has no value.</summary>
    /// <param name="scores">The totals of their scores, if they are to carry the sandwich's errors.</param>
    public Linearized[] Parameters(Totals? scores)
    {
        var parameters = scores is null ? Maximum.WithoutErrors() : Maximum.WithErrors(scores);
        bool isIdentified = HasConverged && Trouble is null;
        for (int at = 0; at < parameters.Length; at++)
        {
            if (Fates[at] == Fate.NotConverged)
            {
                parameters[at] = Linearized.None(Status.NotConverged);
            }
            else
            {
                parameters[at] = parameters[at].If(isIdentified && Fates[at] == Fate.Estimated, Status.NotIdentified);
            }
        }

        return parameters;
    }

    /// <summary>A term's coefficient, in the units of its variables and of the outcome.</summary>
    public virtual Linearized CoefficientOf(Term term, Linearized[] parameters) =>
        Design.CoefficientOf(term, parameters.AsSpan(FirstTerm));

    /// <summary>The predictor when every term is 0; null for a model whose baseline is no single number.</summary>
    public virtual Linearized? InterceptOf(Linearized[] parameters) => null;
}
