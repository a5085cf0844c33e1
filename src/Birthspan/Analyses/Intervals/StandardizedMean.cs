using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>The mean that a group would have at a fixed distribution of categories: direct standardisation.</summary>
/// <remarks>Means of 30 and 40 months, in categories with shares of ¾ and ¼, give 32.5 months.</remarks>
internal sealed class StandardizedMean(double[] shares, Categoriser<Interval> categorise, SixMonthGrouping? grouping)
    : InBlocks<Interval>(shares.Length, categorise, new MeanLength(grouping))
{
    /// <summary>Takes the shares that some intervals have in the crossed groups of some variables.</summary>
    public static StandardizedMean AtDistributionOf(
        List<Interval> intervals,
        Scope scope,
        CrossedCategories categories,
        SixMonthGrouping? grouping
    )
    {
        double[] Weigh() => WeightsOf(CollectionsMarshal.AsSpan(intervals), scope.Weights, categories);

        // The tables of one list by different variables have one standard.
        var cache = scope.Analysis.Cache;
        double[] weights = cache?.KeyOf(intervals) is { } list
            ? cache.Get((list, categories.Recipe, scope.Weights), Weigh, kept => (long)sizeof(double) * kept.Length)
            : Weigh();

        // Only the categories that have intervals get cells.
        double total = weights.Sum();
        int[] filled = [.. Enumerable.Range(0, weights.Length).Where(category => weights[category] > 0)];
        double[] shares = Array.ConvertAll(filled, category => weights[category] / total);
        return new StandardizedMean(shares, categories.PlacesAmong(filled), grouping);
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

    private static double[] WeightsOf(
        ReadOnlySpan<Interval> intervals,
        double[]? weightOf,
        CrossedCategories categories
    )
    {
        var weights = new double[categories.Count];
        Span<int> categoryOf = stackalloc int[Tally.Run];
        for (int first = 0; first < intervals.Length; first += Tally.Run)
        {
            var run = intervals.Slice(first, Math.Min(Tally.Run, intervals.Length - first));
            categories.Of(run, categoryOf);
            for (int at = 0; at < run.Length; at++)
            {
                weights[categoryOf[at]] += weightOf?[run[at].Woman] ?? 1;
            }
        }

        return weights;
    }
}
