namespace Birthspan;

/// <summary>An estimator that counts each spell once, in the month of its exit.</summary>
internal abstract class ByExit(int months) : Histogram<Spell>
{
    public sealed override int Cells => SurvivalCurve.Cells(months);

    protected int Months => months;

    protected sealed override int CellOf(in Spell spell) =>
        SurvivalCurve.CellOf(spell.Months, spell.EndsInBirth, months);

    protected sealed override void CellsOf(ReadOnlySpan<Spell> spells, ReadOnlySpan<int> offsets, Span<int> cells)
    {
        int horizon = months;
        for (int at = 0; at < cells.Length; at++)
        {
            cells[at] = offsets[at] + SurvivalCurve.CellOf(spells[at].Months, spells[at].EndsInBirth, horizon);
        }
    }
}

/// <summary>The life table itself.</summary>
internal sealed class WaitTable(LifeTableMethod method, int months) : ByExit(months)
{
    public override IEnumerable<Statistic> Estimate(Totals totals) => new SurvivalCurve(totals, method, Months).Rows();
}

/// <summary>The share who have a next birth within five years.</summary>
internal sealed class Quintum(LifeTableMethod method) : ByExit(FiveYears)
{
    public const int FiveYears = 60;

    public override IEnumerable<Statistic> Estimate(Totals totals) =>
        [new SurvivalCurve(totals, method, FiveYears).ShareBy(LifeTableMeasures.Quintum, FiveYears)];
}

/// <summary>
/// Summaries of the wait to the next birth. The quintum and trimean are those of Rodríguez and Hobcraft (1980).
/// </summary>
internal sealed class WaitSummary(LifeTableMethod method, int months) : ByExit(months)
{
    private const int FiveYears = Quintum.FiveYears;
    private const int TrapezoidWidth = 6;

    /// <summary>Whether the survival in each month follows the summaries.</summary>
    public bool HasCurve { get; init; }

    /// <summary>The trimean's jackknife takes as long as all the rest.</summary>
    public bool HasTrimean { get; init; } = true;

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var table = new SurvivalCurve(totals, method, Months);
        var curve = table.Cumulative();
        yield return table.Quantile(LifeTableMeasures.FirstQuartile, curve, share: 0.25);
        yield return table.Quantile(LifeTableMeasures.Median, curve, share: 0.5);
        yield return table.Quantile(LifeTableMeasures.ThirdQuartile, curve, share: 0.75);
        yield return table.ShareBy(LifeTableMeasures.Quintum, FiveYears);
        if (HasTrimean)
        {
            yield return new Resampled(LifeTableMeasures.Trimean, TrimeanOf, totals)
            {
                Shortcut = (tally, design) => TrimeanJackknife.Variance(tally, design, method, TrimeanOf(totals).Value),
                Support = table.Followed(FiveYears),
                Needs = Needs.Composite,
            };
        }

        Statistic OfWholeCurve(Measure measure, Linearized value) =>
            new(measure, value) { Support = table.Followed(Months), Needs = Needs.Composite };

        var restrictedMean = Linearized.Sum(Enumerable.Range(1, Months).Select(table.Survival));
        yield return OfWholeCurve(LifeTableMeasures.RestrictedMean, restrictedMean);
        if (Months % TrapezoidWidth == 0)
        {
            var mean = table.TrapezoidMean(TrapezoidWidth);
            yield return OfWholeCurve(LifeTableMeasures.TrapezoidMean, mean);
            yield return OfWholeCurve(LifeTableMeasures.ImpliedRate, 12 / mean);
        }

        if (HasCurve)
        {
            foreach (var row in table.Rows(survivalOnly: true))
            {
                yield return row;
            }
        }
    }

    private Linearized TrimeanOf(Totals totals) =>
        Months < FiveYears ? Linearized.None(Status.NotReached) : Trimean.Of(totals, method);
}
