namespace Birthspan;

/// <summary>An estimator that counts each spell once, in the month of its exit.</summary>
internal abstract class ByExit(int months) : Histogram<Spell>
{
    public sealed override int Cells => SurvivalCurve.Cells(months);

    protected int Months => months;

    protected sealed override int CellOf(in Spell spell) =>
        SurvivalCurve.CellOf(spell.Months, spell.EndsInBirth, months);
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
        [new SurvivalCurve(totals, method, FiveYears).ShareBy("quintum", FiveYears)];
}

/// <summary>Summaries of the wait to the next birth. The quintum and trimean are those of Rodríguez and Hobcraft (1980).</summary>
internal sealed class WaitSummary(LifeTableMethod method, int months) : ByExit(months)
{
    private const int FiveYears = Quintum.FiveYears;
    private const int TrapezoidWidth = 6;

    /// <summary>Whether the survival in each month follows the summaries.</summary>
    public bool HasCurve { get; init; }

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var table = new SurvivalCurve(totals, method, Months);
        var curve = table.Cumulative();
        yield return table.Quantile("q1", curve, 0.25);
        yield return table.Quantile("median", curve, 0.5);
        yield return table.Quantile("q3", curve, 0.75);
        yield return table.ShareBy("quintum", FiveYears);
        yield return new Resampled("trimean", Unit.Months, Trimean, totals) { Support = table.Followed(FiveYears) };
        double followed = table.Followed(Months);
        yield return new(
            "restricted-mean",
            Unit.Months,
            Linearized.Sum(Enumerable.Range(1, Months).Select(table.Survival))
        )
        {
            Support = followed,
        };
        if (Months % TrapezoidWidth == 0)
        {
            var mean = table.TrapezoidMean(TrapezoidWidth);
            yield return new("trapezoid-mean", Unit.Months, mean) { Support = followed };
            yield return new("implied-rate", Unit.Rate, 12 / mean) { Support = followed };
        }

        foreach (var row in HasCurve ? table.Rows(survivalOnly: true) : [])
        {
            yield return row;
        }
    }

    /// <summary>Tukey's trimean of the waits of those who have a birth within five years.</summary>
    private Linearized Trimean(Totals totals)
    {
        if (Months < FiveYears)
        {
            return Linearized.None(Status.NotReached);
        }

        Span<Linearized> shares = stackalloc Linearized[FiveYears + 1];
        SurvivalCurve.FillCumulative(totals, method, shares);
        double quintum = shares[^1].Value;
        if (!(quintum > 0))
        {
            return Linearized.None(quintum == 0 ? Status.NotIdentified : Status.NotReached);
        }

        static Linearized At(ReadOnlySpan<Linearized> shares, double share) =>
            CumulativeCurve.DurationAt(shares, CumulativeCurve.CalendarMonths, share);
        return (At(shares, 0.25 * quintum) + (2 * At(shares, 0.5 * quintum)) + At(shares, 0.75 * quintum)) / 4;
    }
}
