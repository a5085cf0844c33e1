using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>The mean that a group would have at a fixed distribution of categories: direct standardisation.</summary>
/// <remarks>Means of 30 and 40 months, in categories with shares of ¾ and ¼, give 32.5 months.</remarks>
internal sealed class StandardizedMean(double[] shares, Func<Interval, int> categoryOf, SixMonthGrouping? grouping)
    : InBlocks<Interval>(shares.Length, categoryOf, new MeanLength(grouping))
{
    private const int MostCategories = 1_000_000;

    /// <summary>Takes the shares that some intervals have in the crossed groups of some variables.</summary>
    public static StandardizedMean AtDistributionOf(
        List<Interval> intervals,
        Scope scope,
        Grouping[] variables,
        SixMonthGrouping? grouping
    )
    {
        var weights = new double[CountCategories(variables)];
        double[]? weightOf = scope.Weights;
        foreach (ref var interval in CollectionsMarshal.AsSpan(intervals))
        {
            weights[CategoryOf(variables, ref interval)] += weightOf?[interval.Woman] ?? 1;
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

        return new StandardizedMean([.. shares], interval => placeOf[CategoryOf(variables, ref interval)], grouping);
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

    private static int CountCategories(Grouping[] variables)
    {
        double count = variables.Aggregate(1.0, (product, variable) => product * variable.Groups.Length);
        if (count > MostCategories)
        {
            throw new UsageException(
                id: "too-many-categories",
                place: Mention.Option("standardize"),
                cause: $"these variables cross into more than {Wording.Count(MostCategories)} categories",
                remedy: $"Name fewer, or cut a number into classes, like v012:15,25,35."
            );
        }

        return (int)count;
    }

    private static int CategoryOf(Grouping[] variables, ref Interval interval)
    {
        int category = 0;
        foreach (var variable in variables)
        {
            category = (category * variable.Groups.Length) + variable.GroupOf(ref interval);
        }

        return category;
    }
}
