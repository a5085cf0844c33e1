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

    public override IEnumerable<Statistic> Estimate(Totals totals) =>
        [new("mean", Unit.Months, totals[1] / totals[0]) { Counted = ..1 }];
}

/// <summary>The mean that a group would have at a fixed distribution of categories: direct standardisation.</summary>
internal sealed class StandardizedMean(double[] shares, Func<Interval, int> categoryOf, SixMonthGrouping? grouping)
    : InBlocks<Interval>(shares.Length, categoryOf, new MeanLength(grouping))
{
    private const int MostCategories = 1_000_000;

    public static StandardizedMean AtDistributionOf(
        List<Interval> intervals,
        Scope scope,
        Grouping[] variables,
        SixMonthGrouping? grouping
    )
    {
        int Crossed(ref Interval interval)
        {
            int code = 0;
            foreach (var variable in variables)
            {
                code = (code * variable.Groups.Length) + variable.GroupOf(ref interval);
            }

            return code;
        }

        double crossed = variables.Aggregate(1.0, (product, variable) => product * variable.Groups.Length);
        if (crossed > MostCategories)
        {
            throw new UsageException(
                "--standardize",
                $"these variables cross into more than {Wording.Count(MostCategories)} categories",
                "Name fewer, or cut a number into classes, like v012:15,25,35."
            );
        }

        var weights = new double[(int)crossed];
        double[]? weightOf = scope.Weights;
        foreach (ref var interval in CollectionsMarshal.AsSpan(intervals))
        {
            weights[Crossed(ref interval)] += weightOf?[interval.Woman] ?? 1;
        }

        int used = 0;
        int[] placeOf = Array.ConvertAll(weights, weight => weight > 0 ? used++ : -1);
        double total = weights.Sum();
        return new(
            [.. weights.Where(weight => weight > 0).Select(weight => weight / total)],
            interval => placeOf[Crossed(ref interval)],
            grouping
        );
    }

    public override IEnumerable<Statistic> Estimate(Totals totals) =>
        [
            new(
                "mean",
                Unit.Months,
                Linearized.Sum(shares.Select((share, category) => share * In(totals, category).Value))
            ),
        ];
}
