namespace Birthspan;

/// <summary>Pearson's r of length with order, and with order per month of union: Srinivasan (1980), section 2.2.</summary>
internal sealed class LengthCorrelation(BirthHistories histories) : Estimator<Interval>
{
    private const int Moments = 6;

    public override int Cells => 2 * Moments;

    /// <summary>Null for a woman with no union, or none before the month of interview.</summary>
    public static int? MonthsInUnion(BirthHistories histories, int woman) =>
        histories.Interview[woman] - histories.UnionOf(woman) is { } months and > 0 ? months : null;

    public override void Count(Interval interval, Tally tally)
    {
        Add(tally, 0, interval.Months, interval.Spell.Order);
        if (MonthsInUnion(histories, interval.Woman) is { } months)
        {
            Add(tally, Moments, interval.Months, (double)interval.Spell.Order / months);
        }
    }

    public override IEnumerable<Statistic> Estimate(Totals totals) =>
        [Pearson("with-order", totals, 0), Pearson("with-rate", totals, Moments)];

    private static void Add(Tally tally, int first, double x, double y)
    {
        ReadOnlySpan<double> moments = [1, x, y, x * x, y * y, x * y];
        for (int moment = 0; moment < Moments; moment++)
        {
            tally.Add(first + moment, moments[moment]);
        }
    }

    private static Statistic Pearson(string name, Totals totals, int first)
    {
        Linearized Mean(int moment) => totals[first + moment] / totals[first];
        var (varianceX, varianceY) = (Mean(3) - (Mean(1) * Mean(1)), Mean(4) - (Mean(2) * Mean(2)));

        // A constant leaves a variance of rounding error, not of 0.
        bool bothVary = varianceX.Value > 1e-10 * Mean(3).Value && varianceY.Value > 1e-10 * Mean(4).Value;
        var r = (Mean(5) - (Mean(1) * Mean(2))) / Linearized.Sqrt(varianceX * varianceY);
        return new Statistic(name, Unit.Number, r.If(bothVary, Status.NotIdentified)).Of(first..(first + 1));
    }
}
