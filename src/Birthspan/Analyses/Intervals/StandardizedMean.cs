using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>The mean that a group would have at a fixed distribution of categories: direct standardisation.</summary>
/// <remarks>Means of 30 and 40 months, in categories with shares of ¾ and ¼, give 32.5 months.</remarks>
internal sealed class StandardizedMean(double[] shares, Func<Interval, int> categoryOf, SixMonthGrouping? grouping)
    : InBlocks<Interval>(shares.Length, categoryOf, new MeanLength(grouping))
{
    /// <summary>Takes the shares that some intervals have in the crossed groups of some variables.</summary>
    public static StandardizedMean AtDistributionOf(
        List<Interval> intervals,
        Scope scope,
        CrossedCategories categories,
        SixMonthGrouping? grouping
    )
    {
        var weights = new double[categories.Count];
        double[]? weightOf = scope.Weights;
        foreach (ref var interval in CollectionsMarshal.AsSpan(intervals))
        {
            weights[categories.Of(interval)] += weightOf?[interval.Woman] ?? 1;
        }

        // Only the categories that have intervals get cells.
        double total = weights.Sum();
        var shares = new List<double>();
        var placeOf = new int[weights.Length];
        for (int category = 0; category < weights.Length; category++)
        {
            if (weights[category] > 0)
            {
                placeOf[category] = shares.Count;
                shares.Add(weights[category] / total);
            }
        }

        return new StandardizedMean([.. shares], interval => placeOf[categories.Of(interval)], grouping);
    }

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        Linearized mean = 0;
        for (int category = 0; category < shares.Length; category++)
        {
            mean += shares[category] * In(totals, category).Value;
        }

        return [new Statistic(LengthMeasures.Mean, mean) { Needs = Needs.Composite }];
    }
}
