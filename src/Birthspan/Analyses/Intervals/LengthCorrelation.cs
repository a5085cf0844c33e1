namespace Birthspan;

/// <summary>Pearson's r of length with order, and with order per month of union.</summary>
/// <remarks>Srinivasan (1980), section 2.2. Each correlation has a block of six sums, in which x is length.</remarks>
internal sealed class LengthCorrelation(BirthHistories histories) : Estimator<Interval>
{
    private const int Weight = 0;
    private const int X = 1;
    private const int Y = 2;
    private const int XX = 3;
    private const int YY = 4;
    private const int XY = 5;
    private const int Sums = 6;

    private const int OrderBlock = 0;
    private const int RateBlock = Sums;

    /// <summary>A constant leaves a variance of up to this share of its mean square, and not of 0.</summary>
    private const double Rounding = 1e-10;

    public override int Cells => 2 * Sums;

    /// <summary>Null for a woman with no union, or none before the month of interview.</summary>
    public int? MonthsInUnion(int woman)
    {
        int? months = histories.UnionOf(woman) is { } union ? histories.Interview[woman] - union : null;
        return months > 0 ? months : null;
    }

    public override void Count(Interval interval, Tally tally)
    {
        Add(tally, OrderBlock, x: interval.Months, y: interval.Order);
        if (MonthsInUnion(interval.Woman) is { } months)
        {
            Add(tally, RateBlock, x: interval.Months, y: (double)interval.Order / months);
        }
    }

    public override IEnumerable<Statistic> Estimate(Totals totals) =>
        [Pearson(LengthMeasures.WithOrder, totals, OrderBlock), Pearson(LengthMeasures.WithRate, totals, RateBlock)];

    private static void Add(Tally tally, int block, double x, double y)
    {
        tally.Add(block + Weight);
        tally.Add(block + X, x);
        tally.Add(block + Y, y);
        tally.Add(block + XX, x * x);
        tally.Add(block + YY, y * y);
        tally.Add(block + XY, x * y);
    }

    private static Statistic Pearson(Measure measure, Totals totals, int block)
    {
        var varianceX = Mean(XX) - (Mean(X) * Mean(X));
        var varianceY = Mean(YY) - (Mean(Y) * Mean(Y));
        bool bothVary = varianceX.Value > Rounding * Mean(XX).Value && varianceY.Value > Rounding * Mean(YY).Value;
        var covariance = Mean(XY) - (Mean(X) * Mean(Y));
        var r = covariance / Linearized.Sqrt(varianceX * varianceY);
        return new Statistic(measure, r.If(bothVary, Status.NotIdentified)) { Needs = Needs.Tail }.Of(
            block..(block + 1)
        );

        Linearized Mean(int sum) => totals[block + sum] / totals[block + Weight];
    }
}
