using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>The mean length alone, which needs only a weight and a sum of months.</summary>
internal sealed class MeanLength(SixMonthGrouping? grouping) : Estimator<Interval>
{
    public override int Cells => 2;

    public override void Count(Interval interval, Tally tally)
    {
        tally.Add(0);
        tally.Add(1, grouping?.Midpoint(interval.Months) ?? interval.Months);
    }

    public override IEnumerable<Statistic> Estimate(Totals totals) => [new("mean", Unit.Months, totals[1] / totals[0]) { Counted = ..1 }];
}

/// <summary>The mean that a group would have at a fixed distribution of categories: direct standardisation.</summary>
internal sealed class StandardizedMean(double[] shares, Func<Interval, int> categoryOf, SixMonthGrouping? grouping)
    : InBlocks<Interval>(shares.Length, categoryOf, new MeanLength(grouping))
{
    public static StandardizedMean AtDistributionOf(List<Interval> intervals, Scope scope, Grouping[] variables, SixMonthGrouping? grouping)
    {
        long Crossed(Interval interval)
        {
            long code = 0;
            foreach (var variable in variables)
            {
                code = (code * variable.Groups.Length) + variable.GroupOf(interval.Episode);
            }

            return code;
        }

        var weights = new Dictionary<long, double>();
        foreach (var interval in intervals)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(weights, Crossed(interval), out _) += scope.Weights?[interval.Woman] ?? 1;
        }

        long[] codes = [.. weights.Keys.Order()];
        double total = codes.Sum(code => weights[code]);
        return new([.. codes.Select(code => weights[code] / total)], interval => Array.BinarySearch(codes, Crossed(interval)), grouping);
    }

    public override IEnumerable<Statistic> Estimate(Totals totals) =>
    [
        new("mean", Unit.Months, Linearized.Sum(shares.Select((share, category) => share * In(totals, category).Value))),
    ];
}
