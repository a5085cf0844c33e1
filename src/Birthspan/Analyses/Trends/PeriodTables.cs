namespace Birthspan;

/// <summary>
/// A life table for each period, in one tally, so that the errors of differences allow for shared women and clusters.
/// </summary>
/// <remarks>It remembers the whole sample's medians for the jackknife, so each group needs its own instance.</remarks>
internal sealed class PeriodTables(CalendarPeriods periods, bool isChange) : Histogram<Spell>
{
    private const int Months = 120;
    private const int FiveYears = 60;
    private const double Half = 0.5;

    /// <summary>A median's slope is measured no further out than the quartiles.</summary>
    private const double WidestReach = 0.25;

    private readonly Dictionary<(int Period, Measure Measure), Tangent> tangents = [];

    /// <summary>For each month from the start of the first period, the first cell of its own.</summary>
    private readonly int[] firstCellOfMonth =
    [
        .. Enumerable
            .Range(0, periods.Months)
            .Select(month => CellsOf(periods.Of(periods.Start(0) + month)).Start.Value),
    ];

    public override int Cells => periods.Count * SurvivalCurve.Cells(Months);

    public override IEnumerable<Statistic> Estimate(Totals totals) => isChange ? Changes(totals) : ByPeriod(totals);

    protected override int CellOf(in Spell spell) =>
        firstCellOfMonth[spell.Start - periods.Start(0)]
        + SurvivalCurve.CellOf(spell.Months, spell.EndsInBirth, Months);

    protected override void CellsOf(ReadOnlySpan<Spell> records, ReadOnlySpan<int> offsets, Span<int> cells)
    {
        var first = periods.Start(0);
        for (int at = 0; at < cells.Length; at++)
        {
            ref readonly var spell = ref records[at];
            int inPeriod = SurvivalCurve.CellOf(spell.Months, spell.EndsInBirth, Months);
            cells[at] = offsets[at] + firstCellOfMonth[spell.Start - first] + inPeriod;
        }
    }

    private static Range CellsOf(int period)
    {
        int size = SurvivalCurve.Cells(Months);
        return (period * size)..((period + 1) * size);
    }

    private static Statistic[] Measures(Totals totals, int period)
    {
        var table = new SurvivalCurve(totals.Block(CellsOf(period)), LifeTableMethod.Actuarial, Months);
        var ratio = table.ShareBy(TrendMeasures.Ratio, FiveYears);

        // The curve of those who have a birth within five years.
        var shares = new Linearized[FiveYears + 1];
        for (int month = 0; month < shares.Length; month++)
        {
            shares[month] = (1 - table.Survival(month)) / ratio.Value;
        }

        var within = new CumulativeCurve(shares, CumulativeCurve.CalendarMonths);
        return
        [
            table.Quantile(TrendMeasures.Median, table.Cumulative(), Half),
            ratio,
            new Quantile(TrendMeasures.MedianWithin, within, Half) { Support = ratio.Support },
        ];
    }

    /// <summary>
    /// Heaped dates make one month's slope erratic, so it is measured over about the median's limits.
    /// </summary>
    private static Tangent TangentTo(Quantile quantile, int records)
    {
        double median = quantile.Value.Value;
        double reach = Math.Min(WidestReach, 1 / Math.Sqrt(records));
        double lower = quantile.Curve.DurationAt(Half - reach).Value;
        double upper = quantile.Curve.DurationAt(Half + reach).Value;
        double slope = double.IsNaN(upper) ? (median - lower) / reach : (upper - lower) / (2 * reach);
        return new Tangent(median, slope);
    }

    private IEnumerable<Statistic> ByPeriod(Totals totals)
    {
        for (int period = 0; period < periods.Count; period++)
        {
            foreach (var measure in Measures(totals, period))
            {
                yield return measure.At(periods.KeyOf(period)).Of(CellsOf(period));
            }
        }
    }

    private IEnumerable<Statistic> Changes(Totals totals)
    {
        var inFirst = Measures(totals, period: 0);
        var inLast = Measures(totals, periods.Last);
        Range[] parts = [CellsOf(0), CellsOf(periods.Last)];
        foreach (var (first, last) in inFirst.Zip(inLast))
        {
            var before = Smooth(totals, period: 0, first);
            var after = Smooth(totals, periods.Last, last);
            Key[] keys = [new Key(first.Name)];
            Statistic[] compared = [first.Of(parts[0]), last.Of(parts[1])];
            yield return new Statistic(ComparisonMeasures.Difference, after - before)
            {
                Unit = first.Unit,
                Scale = Scale.Linear,
                Keys = keys,
                Parts = parts,
                Compared = compared,
            };
            yield return new ZeroTest(after - before)
            {
                Keys = keys,
                Parts = parts,
                Compared = compared,
            };
        }
    }

    /// <summary>A median as a straight line in its curve's height there (Francisco and Fuller 1991).</summary>
    /// <remarks>
    /// If the median is 30 months and the slope is 40 months per unit of share, a sample whose curve stands at 0.55 at
    /// 30 months has a median of about 30 − 40 × 0.05 = 28.
    /// </remarks>
    private Linearized Smooth(Totals totals, int period, Statistic statistic)
    {
        if (statistic is not Quantile quantile)
        {
            return statistic.Value;
        }

        if (totals.Replicate is null)
        {
            if (quantile.Value.IsNone)
            {
                return quantile.Value;
            }

            tangents[(period, quantile.Measure)] = TangentTo(quantile, totals.Count(CellsOf(period)));
        }

        if (!tangents.TryGetValue((period, quantile.Measure), out var tangent))
        {
            return Linearized.None(Status.NotReached);
        }

        var excess = quantile.Curve.ShareAt(tangent.Median) - Half;
        return tangent.Median - (tangent.Slope * excess);
    }

    private readonly record struct Tangent(double Median, double Slope);
}
