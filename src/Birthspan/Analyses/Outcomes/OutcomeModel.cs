using System.Runtime.CompilerServices;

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
    private readonly Lazy<(PatternTotals Totals, bool Varies)> ofAllRecords;

    public OutcomeModel(
        OutcomeSample<T> sample,
        ModelFormula formula,
        Covariate[] covariates,
        OutcomeForm form,
        OutcomeModel<T>? whole = null
    )
    {
        this.sample = sample;
        this.covariates = Array.FindAll(covariates, covariate => formula.Has(covariate.Name));
        this.form = form;
        Patterns = new Patterns<T>(
            sample.Scope.Histories,
            sample.Records,
            this.covariates,
            [],
            formula.Products(),
            whole?.Patterns
        );
        ofAllRecords = new(() =>
            whole is null ? TotalsOf(new Group(Keys: [], Members: null), replicate: null) : MergedFrom(whole)
        );
    }

    public Patterns<T> Patterns { get; }

    public override ModelTerms Terms => Patterns.Terms;

    public override Func<T, bool>? IsEvent =>
        sample.IsTest || form.Link == OutcomeLink.Logistic ? record => sample.Outcome.ValueOf(record) == 1 : null;

    public override Model<T> With(ModelFormula part) =>
        new OutcomeModel<T>(sample, part, covariates, form, whole: this);

    public override Fit FitTo(Group group, FitStart start)
    {
        bool isOfAll = group.Members is null && start.Replicate is null;
        var (totals, varies) = isOfAll ? ofAllRecords.Value : TotalsOf(group, start.Replicate);
        return new OutcomeFit(form, totals, varies, start, sample.Scope.Analysis.Run.Cancellation);
    }

    public override Action<T, Tally> ScorerOf(Fit fit)
    {
        var likelihood = (OutcomeLikelihood)fit.Maximum.Likelihood;
        int parameters = likelihood.Parameters.Length;
        return (record, tally) =>
        {
            int pattern = Patterns.Of(record);
            likelihood.AddScore(pattern, OutcomeOf(record), tally.Weight, tally.Scores(parameters));
            CountLevelsOf(pattern, tally, firstCell: parameters);
        };
    }

    public override void CountLevels(T record, Tally tally, int firstCell) =>
        CountLevelsOf(Patterns.Of(record), tally, firstCell);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CountLevelsOf(int pattern, Tally tally, int firstCell)
    {
        foreach (ref readonly var entry in Patterns.EntriesOf(pattern))
        {
            tally.Add(firstCell + entry.Level);
        }
    }

    private double OutcomeOf(in T record) => form.Standardised(sample.Outcome.ValueOf(record));

    private (PatternTotals Totals, bool Varies) TotalsOf(Group group, Replicate? replicate)
    {
        var totals = NewTotals();
        var members = new Members<T>(sample.Records, group);
        var weightOf = new FitWeights(sample.Scope, replicate);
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

        return (totals, lowest < highest);
    }

    /// <summary>The totals of all the records, from those of a model that has more covariates.</summary>
    private (PatternTotals Totals, bool Varies) MergedFrom(OutcomeModel<T> whole)
    {
        var (finer, varies) = whole.ofAllRecords.Value;
        var totals = NewTotals();
        foreach (var (own, example) in whole.Patterns.Examples.Index())
        {
            totals.Weights[Patterns.Of(example)] += finer.Weights[own];
            totals.Sums[Patterns.Of(example)] += finer.Sums[own];
        }

        return (totals, varies);
    }

    private PatternTotals NewTotals() => new(Patterns, new double[Patterns.Count], new double[Patterns.Count]);
}
