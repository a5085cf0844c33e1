using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>An estimator whose cells are single months of length.</summary>
/// <param name="longest">No interval is longer.</param>
internal abstract class ByMonth(int longest) : Histogram<Interval>
{
    public sealed override int Cells => longest + 1;

    public static int Longest(List<Interval> intervals)
    {
        int[] longestOfBlocks = Threads.InBlocks(intervals.Count, (first, end) =>
            Longest(CollectionsMarshal.AsSpan(intervals)[first..end])
        );
        return longestOfBlocks.DefaultIfEmpty(0).Max();
    }

    /// <summary>A length that no interval of dated histories can pass, found without making any.</summary>
    public static int LongestPossible(BirthHistories histories, IntervalSelection selection) =>
        selection.FromUnion
            ? Math.Min(histories.Fieldwork.Last - histories.WomanBirth.Earliest(), Screening.FirstImpossibleAge)
            : histories.Facts.LongestWait;

    protected sealed override int CellOf(in Interval interval) => interval.Months;

    protected sealed override void CellsOf(ReadOnlySpan<Interval> intervals, ReadOnlySpan<int> offsets, Span<int> cells)
    {
        for (int at = 0; at < cells.Length; at++)
        {
            cells[at] = offsets[at] + intervals[at].Months;
        }
    }

    private static int Longest(ReadOnlySpan<Interval> intervals)
    {
        int longest = 0;
        foreach (ref readonly var interval in intervals)
        {
            Prefetch.Beyond(interval);
            longest = Math.Max(longest, interval.Months);
        }

        return longest;
    }
}

/// <summary>The mean, standard deviation and median. With a grouping, the first two use its midpoints.</summary>
internal sealed class LengthSummary(int longest, SixMonthGrouping? grouping) : ByMonth(longest)
{
    /// <summary>If there are any, the rows that <see cref="ClassShares"/> would give them follow.</summary>
    public Classes? Classes { get; init; }

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var (mean, sd) = MeanAndSd(totals, month => grouping?.Midpoint(month) ?? month);
        yield return new Statistic(LengthMeasures.Mean, mean) { Needs = Needs.Mean };
        yield return new Statistic(LengthMeasures.Sd, sd)
        {
            HasError = totals.Count(..) > 2,
            Scale = Scale.Log,
            Needs = Needs.Tail,
        };

        var curve = CumulativeCurve.Of(totals, months: .., CumulativeCurve.CalendarMonths);
        yield return new Quantile(LengthMeasures.Median, curve, Share: 0.5);

        var all = totals.Sum(..);
        for (int place = 0; place < Classes?.Count; place++)
        {
            int first = Math.Min(Cells, Classes.LowerEnd(place));
            int end = place + 1 < Classes.Count ? Math.Min(Cells, Classes.LowerEnd(place + 1)) : Cells;
            yield return ClassShares.Share(Classes.KeyOf(place), totals.Sum(first..end) / all);
        }
    }

    /// <summary>For totals by month. The variance is Σw(x − mean)²/Σw · n/(n − 1).</summary>
    public static (Linearized Mean, Linearized Sd) MeanAndSd(Totals totals, Func<int, double> lengthOf)
    {
        Linearized weight = 0;
        Linearized sum = 0;
        for (int month = 0; month < totals.Cells; month++)
        {
            weight += totals[month];
            sum += totals[month] * lengthOf(month);
        }

        // The sum of squares is least at the mean, so holding the mean fixed leaves its derivatives as they are.
        var mean = sum / weight;
        Linearized squares = 0;
        for (int month = 0; month < totals.Cells; month++)
        {
            double deviation = lengthOf(month) - mean.Value;
            squares += totals[month] * (deviation * deviation);
        }

        int n = totals.Count(..);
        var variance = squares / weight * (n / (n - 1.0));
        return (mean, Linearized.Sqrt(variance).If(n > 1, Status.NotIdentified));
    }
}

/// <summary>The mean length alone, which needs only a weight and a sum of months.</summary>
internal sealed class MeanLength(SixMonthGrouping? grouping) : MeanOf<Interval>
{
    public override IEnumerable<Statistic> Estimate(Totals totals) =>
        [
            new Statistic(LengthMeasures.Mean, totals[Sum] / totals[Weight])
            {
                Counted = Weight..Sum,
                Needs = Needs.Mean,
            },
        ];

    protected override double AmountOf(in Interval interval) => grouping?.Midpoint(interval.Months) ?? interval.Months;

    protected override void AmountsOf(ReadOnlySpan<Interval> intervals, Span<double> amounts)
    {
        if (grouping is not null)
        {
            base.AmountsOf(intervals, amounts);
            return;
        }

        for (int at = 0; at < amounts.Length; at++)
        {
            amounts[at] = intervals[at].Months;
        }
    }
}

/// <summary>The number and share of lengths in each single month.</summary>
internal sealed class MonthShares(int longest) : ByMonth(longest)
{
    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var all = totals.Sum(..);
        for (int month = 0; month < Cells; month++)
        {
            Key[] keys = [Key.Of(month)];
            yield return new Statistic(LengthMeasures.Count, totals[month]) { Keys = keys, HasError = false };
            yield return new Statistic(LengthMeasures.Share, totals[month] / all)
            {
                Keys = keys,
                Support = Neighbours(totals, month),
            };
        }
    }

    /// <summary>
    /// The lengths in the months on either side tell whether a month is a rare one. Its own count would not do: the
    /// months that passed would be those that were high by chance.
    /// </summary>
    private int Neighbours(Totals totals, int month)
    {
        const int Reach = 3;
        int before = totals.Count(Math.Max(0, month - Reach)..month);
        int after = totals.Count((month + 1)..Math.Min(Cells, month + 1 + Reach));
        return before + after;
    }
}

/// <summary>The share of lengths in each class.</summary>
internal sealed class ClassShares(Classes classes) : Histogram<Interval>
{
    public override int Cells => classes.Count;

    public static Statistic Share(Key months, Linearized share) => new(LengthMeasures.Share, share) { Keys = [months] };

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var all = totals.Sum(..);
        for (int place = 0; place < Cells; place++)
        {
            yield return Share(classes.KeyOf(place), totals[place] / all);
        }
    }

    protected override int CellOf(in Interval interval) => classes.Of(interval.Months);

    protected override void CellsOf(ReadOnlySpan<Interval> intervals, ReadOnlySpan<int> offsets, Span<int> cells)
    {
        for (int at = 0; at < cells.Length; at++)
        {
            cells[at] = offsets[at] + classes.Of(intervals[at].Months);
        }
    }
}
