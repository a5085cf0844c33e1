namespace Birthspan;

/// <summary>The form of a hazard model, apart from its covariates.</summary>
/// <param name="Model">Its baseline.</param>
/// <param name="Months">The length at which waits are censored.</param>
/// <param name="NoEvents">What is said of a group in which no wait ends in the event.</param>
internal sealed record HazardForm(HazardModel Model, int Months, Message NoEvents)
{
    /// <summary>The months at which the pieces of a baseline begin.</summary>
    public int[] Breaks { get; init; } = [0];
}

/// <summary>A hazard model of some waits: those to the next birth, or to a child's death.</summary>
internal sealed class WaitModel<T> : Model<T>
    where T : struct, IWait
{
    private readonly Scope scope;
    private readonly List<T> waits;
    private readonly Covariate[] covariates;
    private readonly Clock[] clocks;
    private readonly HazardForm form;

    /// <param name="scope">Gives the weights.</param>
    /// <param name="waits">The <see cref="CompleteCases"/>.</param>
    /// <param name="formula">Says which of the variables are taken, and in which products.</param>
    /// <param name="covariates">The variables that are fixed throughout a wait.</param>
    /// <param name="clocks">Those that change.</param>
    /// <param name="form">The baseline.</param>
    /// <param name="whole">The patterns of a model of which this is a part.</param>
    public WaitModel(
        Scope scope,
        List<T> waits,
        ModelFormula formula,
        Covariate[] covariates,
        Clock[] clocks,
        HazardForm form,
        Patterns<T>? whole = null
    )
    {
        this.scope = scope;
        this.waits = waits;
        this.covariates = Array.FindAll(covariates, covariate => formula.Has(covariate.Name));
        this.clocks = Array.FindAll(clocks, clock => formula.Has(clock.Coding.Name));
        this.form = form;
        var changing = this.clocks.Select(clock => clock.Coding);
        Patterns = new Patterns<T>(scope.Histories, waits, this.covariates, changing, formula.Products(), whole);
        Design = new ModelDesign(Patterns, this.clocks, form.Months);
    }

    public Patterns<T> Patterns { get; }

    public ModelDesign Design { get; private set; }

    public override ModelTerms Terms => Patterns.Terms;

    public override Func<T, bool> IsEvent => Design.HasEvent;

    public override Model<T> With(ModelFormula part) =>
        new WaitModel<T>(scope, waits, part, covariates, clocks, form, Patterns);

    /// <summary>The same model, with one of its terms added again for long durations.</summary>
    public WaitModel<T> Testing(int term)
    {
        var testing = (WaitModel<T>)MemberwiseClone();
        testing.Design = new ModelDesign(Patterns, clocks, form.Months, tested: term);
        return testing;
    }

    /// <summary>The stretches of one wait, as if its weight were 1. The first ends at its own exit.</summary>
    public ReadOnlySpan<Stretch> StretchesOf(T wait, Span<Stretch> buffer) => StretchesOf([wait], [1], buffer);

    /// <inheritdoc cref="ModelDesign.Stretches"/>
    public ReadOnlySpan<Stretch> StretchesOf(
        scoped ReadOnlySpan<T> some,
        scoped ReadOnlySpan<double> weights,
        Span<Stretch> buffer
    ) => Design.Stretches(Patterns, some, weights, buffer);

    public override Fit FitTo(Group group, FitStart start)
    {
        var exits = ExitTable.Of(this, scope, waits, group, start.Replicate);
        return new HazardFit(form, exits, start, scope.Analysis.Run.Cancellation);
    }

    public override Action<T, Tally> ScorerOf(Fit fit) => WaitScorerOf(fit).Add;

    public override void Score(Fit fit, Run<T> run, Tally tally, Action<T, Tally>? countOwn) =>
        WaitScorerOf(fit).Add(run, tally, countOwn);

    /// <summary>A wait counts at the levels that it has when it ends.</summary>
    public override void CountLevels(T record, Tally tally, int firstCell)
    {
        var stretches = StretchesOf(record, stackalloc Stretch[Design.MostStretches]);
        Design.CountLevels(stretches[0].Row, tally, firstCell);
    }

    private WaitScorer<T> WaitScorerOf(Fit fit) => new(this, (HazardLikelihood)fit.Maximum.Likelihood);
}
