namespace Birthspan;

/// <summary>How an outcome is modelled.</summary>
/// <param name="Link">The form.</param>
/// <param name="Origin">A linear fit sees (y − origin)/range, so that its steps have the size of any other's.</param>
/// <param name="Range">It is 1 for the other forms, whose origin is 0.</param>
internal sealed record OutcomeForm(OutcomeLink Link, double Origin = 0, double Range = 1)
{
    public double Standardised(double outcome) => (outcome - Origin) / Range;
}

/// <summary>A logistic, Poisson or linear model of some records' outcomes.</summary>
internal sealed class OutcomeModel<T> : Model<T>
    where T : struct, IRecord
{
    private readonly OutcomeSample<T> sample;
    private readonly Covariate[] covariates;
    private readonly OutcomeForm form;

    public OutcomeModel(OutcomeSample<T> sample, ModelFormula formula, Covariate[] covariates, OutcomeForm form)
    {
        this.sample = sample;
        this.covariates = Array.FindAll(covariates, covariate => formula.Has(covariate.Name));
        this.form = form;
        Patterns = new Patterns<T>(sample.Scope.Histories, sample.Records, this.covariates, [], formula.Products());
    }

    public Patterns<T> Patterns { get; }

    public override ModelTerms Terms => Patterns.Terms;

    public override Func<T, bool>? IsEvent =>
        sample.IsTest || form.Link == OutcomeLink.Logistic ? record => sample.Outcome.ValueOf(record) == 1 : null;

    public override Model<T> With(ModelFormula part) => new OutcomeModel<T>(sample, part, covariates, form);

    public override Fit FitTo(Group group, FitStart start)
    {
        var totals = new PatternTotals(Patterns, new double[Patterns.Count], new double[Patterns.Count]);
        var members = new Members<T>(sample.Records, group);
        var weightOf = new FitWeights(sample.Scope, start.Replicate);
        double lowest = double.PositiveInfinity;
        double highest = double.NegativeInfinity;
        for (int member = 0; member < members.Count; member++)
        {
            var record = members[member];
            int pattern = Patterns.Of(record);
            double weight = weightOf[record.Woman];
            double outcome = OutcomeOf(record);
            totals.Weights[pattern] += weight;
            totals.Sums[pattern] += weight * outcome;
            if (weight > 0)
            {
                lowest = double.MinNative(lowest, outcome);
                highest = double.MaxNative(highest, outcome);
            }
        }

        return new OutcomeFit(form, totals, varies: lowest < highest, start, sample.Scope.Analysis.Run.Cancellation);
    }

    public override Action<T, Tally> ScorerOf(Fit fit)
    {
        var likelihood = (OutcomeLikelihood)fit.Maximum.Likelihood;
        int parameters = likelihood.Parameters.Length;
        return (record, tally) =>
        {
            likelihood.AddScore(Patterns.Of(record), OutcomeOf(record), tally.Weight, tally.Scores(parameters));
            CountLevels(record, tally, firstCell: parameters);
        };
    }

    public override void CountLevels(T record, Tally tally, int firstCell)
    {
        foreach (ref readonly var entry in Patterns.EntriesOf(Patterns.Of(record)))
        {
            tally.Add(firstCell + entry.Level);
        }
    }

    private double OutcomeOf(in T record) => form.Standardised(sample.Outcome.ValueOf(record));
}
