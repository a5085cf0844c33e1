namespace Birthspan;

/// <summary>An <see cref="OutcomeModel{T}"/> fitted to one group.</summary>
internal sealed class OutcomeFit : Fit
{
    private static readonly Message Constant = new(
        "constant-outcome",
        $"The outcome is the same for every record, so there is nothing to fit."
    );

    private readonly OutcomeForm form;

    public OutcomeFit(
        OutcomeForm form,
        PatternTotals totals,
        bool varies,
        FitStart start,
        CancellationToken cancellation
    )
    {
        this.form = form;
        Design = totals.Patterns.Terms;
        Trouble = varies ? null : Constant;

        double weight = totals.Weights.Sum();
        var parameters = new double[FirstTerm + Design.Terms.Count];
        parameters[0] = varies ? OutcomeLikelihood.PredictorOf(form.Link, totals.Sums.Sum() / weight) : 0;
        if (varies && start.Near is { Trouble: null } near && near.Fates.All(fate => fate == Fate.Estimated))
        {
            parameters = near.Maximum.Estimates;
        }

        var held = varies ? start.Held.Select(term => FirstTerm + term) : Enumerable.Range(0, parameters.Length);
        Maximum = Maximum.Find(new OutcomeLikelihood(form.Link, totals, parameters), weight, held, cancellation);
    }

    public override Maximum Maximum { get; }

    public override ModelTerms Design { get; }

    public override int FirstTerm => OutcomeLikelihood.FirstTerm;

    public override Message? Trouble { get; }

    /// <summary>A linear model compares means, which may be of a skewed outcome.</summary>
    public override Needs Needs => form.Link == OutcomeLink.Linear ? Needs.Term.AtLeast(Needs.Mean) : Needs.Term;

    public override Linearized CoefficientOf(Term term, Linearized[] parameters) =>
        form.Range * base.CoefficientOf(term, parameters);

    public override Linearized? InterceptOf(Linearized[] parameters) =>
        form.Origin + (form.Range * (parameters[0] + Design.AtZero(parameters.AsSpan(FirstTerm))));
}
