namespace Birthspan;

/// <summary>A weighted mean with no sampling error.</summary>
internal struct RunningMean
{
    private double total;
    private double weight;
    private int count;

    public readonly Estimate Estimate
    {
        get
        {
            if (count == 0)
            {
                return Estimate.None(Status.Empty) with { N = 0, WeightedN = 0 };
            }

            var status = count < Estimate.FewRecords ? Status.Few : Status.Ok;
            return new Estimate(total / weight, Se: null, Lower: null, Upper: null, count, weight, status);
        }
    }

    public void Add(double value, double itsWeight)
    {
        total += value * itsWeight;
        weight += itsWeight;
        count++;
    }
}

/// <summary>A mean for each of the orders 1 to 4, for 5+, and for all.</summary>
internal sealed class ByOrder
{
    private const int LastGroup = 5;

    private readonly RunningMean[] means = new RunningMean[Keys.Count];

    public static IReadOnlyList<Key> Keys { get; } = [new("1"), new("2"), new("3"), new("4"), new("5+"), Key.All];

    public RunningMean this[int group] => means[group];

    public void Add(int order, double value, double weight)
    {
        means[Math.Min(order, LastGroup) - 1].Add(value, weight);
        means[^1].Add(value, weight);
    }
}
