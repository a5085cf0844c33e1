namespace Birthspan;

/// <summary>A group's mean, less what its mix of categories explains: indirect standardisation.</summary>
/// <remarks>
/// Each interval is compared with the mean of all the intervals of its category, so a group need not have every
/// category. If young women's intervals average 20 months and old women's 40, with 30 in all, then a group of young
/// women whose intervals average 23 has a standardised mean of 33.
/// </remarks>
internal sealed class IndirectMean : MeanOf<Interval>
{
    private readonly CrossedCategories categories;
    private readonly SixMonthGrouping? grouping;

    /// <summary>How far each category's mean lies above that of all the intervals.</summary>
    private readonly double[] excess;

    public IndirectMean(List<Interval> intervals, Scope scope, CrossedCategories categories, SixMonthGrouping? grouping)
    {
        this.categories = categories;
        this.grouping = grouping;
        var weights = new double[categories.Count];
        var months = new double[categories.Count];
        foreach (var interval in intervals)
        {
            double weight = scope.Weights?[interval.Woman] ?? 1;
            int category = categories.Of(interval);
            weights[category] += weight;
            months[category] += weight * LengthOf(interval);
        }

        double mean = months.Sum() / weights.Sum();
        excess = [.. months.Zip(weights, (sum, weight) => (sum / weight) - mean)];
    }

    public override IEnumerable<Statistic> Estimate(Totals totals) =>
        [
            new Statistic(LengthMeasures.Mean, totals[Sum] / totals[Weight])
            {
                Counted = Weight..Sum,
                Needs = Needs.Mean,
            },
        ];

    protected override double AmountOf(in Interval interval) => LengthOf(interval) - excess[categories.Of(interval)];

    private double LengthOf(in Interval interval) => grouping?.Midpoint(interval.Months) ?? interval.Months;
}
