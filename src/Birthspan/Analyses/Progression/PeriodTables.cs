namespace Birthspan;

/// <summary>Consecutive runs of calendar years.</summary>
internal sealed record CalendarPeriods(int FirstYear, int Years, int Count)
{
    public CenturyMonth Start(int period) => CenturyMonth.Of(FirstYear + (period * Years), 1);

    public int Of(CenturyMonth date) => (date - Start(0)) / (12 * Years);

    public Key KeyOf(int period) => Classes.Span(Start(period).Year, Start(period + 1).Year);
}

/// <summary>A life table for each period, in one tally, so that the errors of differences allow for shared women and clusters.</summary>
/// <remarks>It remembers the whole sample's medians for the jackknife, so each group needs its own instance.</remarks>
internal sealed class PeriodTables(CalendarPeriods periods, bool isChange) : Histogram<Spell>
{
    private const int Months = 120;
    private const int FiveYears = 60;

    private readonly Dictionary<(int Period, string Measure), (double Median, double Slope)> tangents = [];

    public override int Cells => periods.Count * SurvivalCurve.Cells(Months);

    protected override int CellOf(in Spell spell) =>
        CellsOf(periods.Of(spell.Start)).Start.Value + SurvivalCurve.CellOf(spell.Months, spell.EndsInBirth, Months);

    public override IEnumerable<Statistic> Estimate(Totals totals) =>
        isChange
            ? Measures(totals, 0)
                .Zip(Measures(totals, periods.Count - 1))
                .SelectMany(pair => Change(totals, pair.First, pair.Second))
            : Enumerable
                .Range(0, periods.Count)
                .SelectMany(period =>
                    Measures(totals, period).Select(measure => measure.At(periods.KeyOf(period)).Of(CellsOf(period)))
                );

    private static Range CellsOf(int period) =>
        (period * SurvivalCurve.Cells(Months))..((period + 1) * SurvivalCurve.Cells(Months));

    private static Statistic[] Measures(Totals totals, int period)
    {
        var table = new SurvivalCurve(totals.Block(CellsOf(period)), LifeTableMethod.Actuarial, Months);
        var ratio = table.ShareBy("ratio", FiveYears);
        var within = new CumulativeCurve(
            [.. Enumerable.Range(0, FiveYears + 1).Select(month => (1 - table.Survival(month)) / ratio.Value)],
            CumulativeCurve.CalendarMonths
        );
        return
        [
            table.Quantile("median", table.Cumulative(), 0.5),
            ratio,
            new Quantile("median-within", within, 0.5) { Support = ratio.Support },
        ];
    }

    private Statistic[] Change(Totals totals, Statistic first, Statistic last)
    {
        Linearized before = Smooth(totals, 0, first),
            after = Smooth(totals, periods.Count - 1, last);
        Range[] parts = [CellsOf(0), CellsOf(periods.Count - 1)];
        return
        [
            new("difference", first.Unit, after - before)
            {
                Keys = [new(first.Name)],
                Parts = parts,
                Scale = Scale.Linear,
                Support = Math.Min(first.Support, last.Support),
            },
            new EqualityTest([before, after]) { Keys = [new(first.Name)], Parts = parts },
        ];
    }

    /// <summary>
    /// A median as a straight line in its curve's height there (Francisco and Fuller 1991). Heaped dates make one month's
    /// slope erratic, so it is measured over about the span of the median's own limits.
    /// </summary>
    private Linearized Smooth(Totals totals, int period, Statistic measure)
    {
        if (measure is not Quantile { Curve: var curve } || (totals.Replicate is null && measure.Value.IsNone))
        {
            return measure.Value;
        }

        if (totals.Replicate is null)
        {
            double median = measure.Value.Value,
                reach = Math.Min(0.25, 1 / Math.Sqrt(totals.Count(CellsOf(period))));
            double lower = curve.DurationAt(0.5 - reach).Value,
                upper = curve.DurationAt(0.5 + reach).Value;
            tangents[(period, measure.Name)] = (
                median,
                double.IsNaN(upper) ? (median - lower) / reach : (upper - lower) / (2 * reach)
            );
        }

        return tangents.TryGetValue((period, measure.Name), out var tangent)
            ? tangent.Median - (tangent.Slope * (curve.ShareAt(tangent.Median) - 0.5))
            : Linearized.None(Status.NotReached);
    }
}
