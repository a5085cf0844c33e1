namespace Birthspan;

/// <summary>One group's fit, and the way to make it again for a jackknife replicate.</summary>
internal sealed record GroupFit(HazardFit Whole, Func<Replicate, HazardFit> Refit);

/// <summary>
/// Tallies a fitted model's scores, from which the sandwich gives the errors of whatever is worked out from its
/// parameters.
/// </summary>
/// <remarks>
/// It belongs to one group. The cells are a score for each parameter, a count for each level, and then the subclass's
/// own.
/// </remarks>
internal abstract class FitEstimator(GroupFit group) : Estimator<Spell>
{
    private readonly ModelDesign design = group.Whole.Table.Design;
    private readonly HazardLikelihood likelihood = group.Whole.Likelihood;

    // Room for the record in hand.
    private readonly double[] score = new double[group.Whole.Likelihood.Parameters.Length];
    private readonly Stretch[] stretchBuffer = new Stretch[ModelDesign.MostStretches];
    private readonly Entry[] rowBuffer = new Entry[group.Whole.Table.Design.Width];

    public override int Cells => FirstOwnCell;

    /// <summary>The fit to the whole sample.</summary>
    protected HazardFit Whole => group.Whole;

    protected int FirstOwnCell => FirstLevelCell + design.Levels;

    private int FirstLevelCell => score.Length;

    public sealed override void Count(Spell spell, Tally tally)
    {
        var stretches = design.Stretches(spell, stretchBuffer);
        Array.Clear(score);
        foreach (var stretch in stretches)
        {
            likelihood.AddScore(stretch, design.Row(stretch.Row, rowBuffer), score);
            Count(stretch, tally);
        }

        tally.AddScores(score);
        design.CountLevels(stretches[^1].Row, tally, FirstLevelCell);
    }

    public sealed override IEnumerable<Statistic> Estimate(Totals totals)
    {
        if (totals.Replicate is { } replicate)
        {
            var refitted = group.Refit(replicate);
            return Rows(refitted, refitted.Parameters(scores: null), totals: null);
        }

        var rows = Rows(Whole, Whole.Parameters(totals), totals);
        return rows.Select(row => row with { Needs = row.Needs.AtLeast(IsOfQuantity(row) ? Needs.Slope : Needs.Term) });
    }

    /// <summary>Adds a stretch to the subclass's own cells.</summary>
    protected virtual void Count(Stretch stretch, Tally tally) { }

    /// <summary>The table's rows. A replicate has no totals, since its fit was made afresh.</summary>
    protected abstract IEnumerable<Statistic> Rows(HazardFit fit, Linearized[] parameters, Totals? totals);

    /// <summary>The cells that count the records of the levels that a term compares.</summary>
    protected Range[] PartsOf(Term term) =>
        [.. term.Levels.Select(level => FirstLevelCell + level).Select(cell => cell..(cell + 1))];

    private bool IsOfQuantity(Statistic row) => Whole.Terms.Any(term => term.IsLinear && row.Keys.Contains(term.Key));
}
