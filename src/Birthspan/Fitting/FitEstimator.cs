namespace Birthspan;

/// <summary>A model, its fit to one group, and the way to make that fit again for a jackknife replicate.</summary>
internal sealed record GroupFit<T>(Model<T> Model, Group Group, Fit Whole)
    where T : struct, IRecord
{
    public Fit Refit(Replicate replicate) => Model.FitTo(Group, new FitStart { Replicate = replicate, Near = Whole });
}

/// <summary>
/// Tallies a fitted model's scores, from which the sandwich gives the errors of whatever is worked out from its
/// parameters.
/// </summary>
/// <remarks>
/// It belongs to one group. The cells are a score for each parameter, a count for each level, and then the subclass's
/// own.
/// </remarks>
internal abstract class FitEstimator<T>(GroupFit<T> group) : Estimator<T>
    where T : struct, IRecord
{
    public override int Cells => FirstOwnCell;

    /// <summary>The fit to the whole sample.</summary>
    protected Fit Whole => group.Whole;

    protected int FirstOwnCell => FirstLevelCell + Whole.Design.Levels;

    private int FirstLevelCell => Whole.Fates.Count;

    public sealed override void Count(T record, Tally tally)
    {
        group.Model.ScorerOf(Whole)(record, tally);
        CountOwn(record, tally);
    }

    public sealed override void Count(Run<T> run, Tally tally) =>
        group.Model.Score(Whole, run, tally, countOwn: Cells > FirstOwnCell ? CountOwn : null);

    public sealed override IEnumerable<Statistic> Estimate(Totals totals)
    {
        if (totals.Replicate is { } replicate)
        {
            var refitted = group.Refit(replicate);
            return Rows(refitted, refitted.Parameters(scores: null), totals: null);
        }

        var rows = Rows(Whole, Whole.Parameters(totals), totals);
        return rows.Select(row => row with { Needs = row.Needs.AtLeast(Whole.Needs) });
    }

    /// <summary>Adds a record to the subclass's own cells, if it has any.</summary>
    protected virtual void CountOwn(T record, Tally tally) { }

    /// <summary>The table's rows. A replicate has no totals, since its fit was made afresh.</summary>
    protected abstract IEnumerable<Statistic> Rows(Fit fitted, Linearized[] parameters, Totals? totals);

    /// <summary>The cells that count the records of the levels that a term compares.</summary>
    protected Range[] PartsOf(Term term) => CellsOf(term.Compared);

    /// <summary>A statistic of the intercept, which rests on the records of the reference groups.</summary>
    protected Statistic OfIntercept(Statistic statistic) =>
        statistic with
        {
            Parts = CellsOf(
                Whole.Design.Effects.Select(effect => effect.LevelWith(each => Math.Max(0, each.Reference)))
            ),
        };

    /// <summary>A statistic of one term, which rests on the records that the term compares.</summary>
    protected Statistic OfTerm(Term term, Statistic statistic) =>
        statistic with
        {
            Parts = PartsOf(term),
            Needs = term.IsLinear ? Needs.Slope : Needs.Term,
        };

    private Range[] CellsOf(IEnumerable<int> levels) =>
        [.. levels.Select(level => FirstLevelCell + level).Select(cell => cell..(cell + 1))];
}
