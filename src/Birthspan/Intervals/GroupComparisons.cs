namespace Birthspan;

/// <summary>An estimator that keeps the weight and the months of each of some categories, to compare or combine their means.</summary>
internal abstract class CategoryMeans(int categories, Func<Interval, int> categoryOf, SixMonthGrouping? grouping) : Estimator<Interval>
{
    public sealed override int Cells => 2 * categories;

    public sealed override void Count(Interval interval, Tally tally)
    {
        int category = categoryOf(interval);
        tally.Add(category);
        tally.Add(categories + category, grouping?.Midpoint(interval.Months) ?? interval.Months);
    }

    protected static Range Records(int category) => category..(category + 1);

    protected Linearized Mean(Totals totals, int category) => totals[categories + category] / totals[category];
}

/// <summary>The mean that a group would have at a fixed distribution of categories: direct standardisation.</summary>
internal sealed class StandardizedMean(double[] shares, Func<Interval, int> categoryOf, SixMonthGrouping? grouping)
    : CategoryMeans(shares.Length, categoryOf, grouping)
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

        var weights = new SortedDictionary<long, double>();
        foreach (var interval in intervals)
        {
            long code = Crossed(interval);
            weights[code] = weights.GetValueOrDefault(code) + (scope.Weights?[interval.Woman] ?? 1);
        }

        long[] codes = [.. weights.Keys];
        double total = weights.Values.Sum();
        return new([.. weights.Values.Select(weight => weight / total)], interval => Array.BinarySearch(codes, Crossed(interval)), grouping);
    }

    public override IEnumerable<Statistic> Estimate(Totals totals) =>
    [
        new("mean", Unit.Months, Linearized.Sum(shares.Select((share, category) => share * Mean(totals, category).If(totals[category].Value > 0, Status.NotIdentified)))),
    ];
}

/// <summary>Each group's mean, its difference from the first group that has intervals, and a test that all are equal.</summary>
/// <param name="variable">The groups.</param>
/// <param name="shown">Those that have rows.</param>
/// <param name="keysOf">A row's keys, given its group.</param>
/// <param name="grouping">The classes whose midpoints stand for the lengths, if any.</param>
internal sealed class MeanDifferences(Grouping variable, Key[] shown, Func<Key, Key[]> keysOf, SixMonthGrouping? grouping)
    : CategoryMeans(variable.Groups.Length, interval => variable.GroupOf(interval.Episode), grouping)
{
    /// <summary>The test inverts a matrix of this size.</summary>
    public const int MostGroups = 2000;

    private readonly (int Group, Key[] Keys)[] rows = [.. shown.Select(key => (Array.IndexOf(variable.Groups, key), keysOf(key)))];

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        int[] filled = [.. rows.Select(row => row.Group).Where(group => totals.Count(Records(group)) > 0)];
        int reference = filled.FirstOrDefault();
        yield return new EqualityTest([.. filled.Select(group => Mean(totals, group))]) { Keys = keysOf(Key.All), Parts = [.. filled.Select(Records)] };
        foreach (var (group, keys) in rows)
        {
            yield return new Statistic("mean", Unit.Months, Mean(totals, group)) { Keys = keys }.Of(Records(group));
            if (group != reference)
            {
                yield return new("difference", Unit.Months, Mean(totals, group) - Mean(totals, reference))
                {
                    Keys = keys,
                    Counted = Records(group),
                    Parts = [Records(group), Records(reference)],
                };
            }
        }
    }
}
