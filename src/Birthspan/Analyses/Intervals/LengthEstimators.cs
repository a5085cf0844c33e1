using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>An estimator whose cells are single months of length.</summary>
internal abstract class ByMonth : Histogram<Interval>
{
    protected ByMonth(List<Interval> intervals) =>
        Longest = Threads
            .InBlocks(intervals.Count, (first, end) =>
            {
                int longest = 0;
                foreach (ref var interval in CollectionsMarshal.AsSpan(intervals)[first..end])
                {
                    longest = Math.Max(longest, interval.Months);
                }

                return longest;
            })
            .DefaultIfEmpty()
            .Max();

    public sealed override int Cells => Longest + 1;

    private int Longest { get; }

    protected sealed override int CellOf(in Interval interval) => interval.Months;
}

/// <summary>The mean, standard deviation and median of lengths. With a grouping, the first two use its midpoints.</summary>
internal sealed class LengthSummary(List<Interval> intervals, SixMonthGrouping? grouping) : ByMonth(intervals)
{
    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var (mean, sd) = MeanAndSd(totals, month => grouping?.Midpoint(month) ?? month);
        yield return new("mean", Unit.Months, mean);
        yield return new("sd", Unit.Months, sd) { HasError = totals.Count(..) > 2 };
        yield return new Quantile("median", CumulativeCurve.Of(totals, .., CumulativeCurve.CalendarMonths), 0.5);
    }

    /// <summary>For totals by month. The variance is Σw(x − mean)²/Σw · n/(n − 1).</summary>
    public static (Linearized Mean, Linearized Sd) MeanAndSd(Totals totals, Func<int, double> lengthOf)
    {
        Linearized weight = 0,
            sum = 0,
            squares = 0;
        for (int month = 0; month < totals.Cells; month++)
        {
            weight += totals[month];
            sum += totals[month] * lengthOf(month);
        }

        // The sum of squares is least at the mean, so holding the mean fixed leaves its derivatives as they are.
        var mean = sum / weight;
        for (int month = 0; month < totals.Cells; month++)
        {
            double deviation = lengthOf(month) - mean.Value;
            squares += totals[month] * (deviation * deviation);
        }

        int n = totals.Count(..);
        return (mean, Linearized.Sqrt(squares / weight * (n / (n - 1.0))).If(n > 1, Status.NotIdentified));
    }
}

/// <summary>The number and share of lengths in each single month.</summary>
internal sealed class MonthShares(List<Interval> intervals) : ByMonth(intervals)
{
    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var all = totals.Sum(..);
        for (int month = 0; month < Cells; month++)
        {
            Key[] keys = [Key.Of(month)];
            yield return new("count", Unit.Count, totals[month]) { Keys = keys, HasError = false };
            yield return new("share", Unit.Share, totals[month] / all) { Keys = keys };
        }
    }
}

/// <summary>The share of lengths in each class.</summary>
internal sealed class ClassShares(Classes classes) : Histogram<Interval>
{
    public override int Cells => classes.Count;

    protected override int CellOf(in Interval interval) => classes.Of(interval.Months);

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var all = totals.Sum(..);
        return Enumerable
            .Range(0, Cells)
            .Select(place => new Statistic("share", Unit.Share, totals[place] / all) { Keys = [classes.KeyOf(place)] });
    }
}
