namespace Birthspan;

/// <summary>Weighted means over complete lives, gathered as they stream past.</summary>
internal sealed class TrueValues
{
    private readonly ByOrder closed = new(),
        ratio = new(),
        straddling = new();
    private RunningMean children,
        fecundability,
        users;

    public void Add(Lives lives)
    {
        foreach (var woman in lives.Women)
        {
            children.Add(woman.Children, woman.Weight);
            fecundability.Add(woman.Fecundability, woman.Weight);
            users.Add(woman.IsUser ? 1 : 0, woman.Weight);
            var own = lives.ChildrenOf(woman);
            for (int order = 1; order <= own.Length; order++)
            {
                ratio.Add(order, order < own.Length ? 1 : 0, woman.Weight);
                if (order < own.Length)
                {
                    int start = own[order - 1].Date,
                        end = own[order].Date;
                    closed.Add(order, end - start, woman.Weight);
                    if (start <= woman.Interview && end > woman.Interview)
                    {
                        straddling.Add(order, end - start, woman.Weight);
                    }
                }
            }
        }
    }

    public ResultTable Table()
    {
        var rows = new List<ResultRow>();
        for (int group = 0; group < ByOrder.Keys.Count; group++)
        {
            Key[] order = [ByOrder.Keys[group]];
            rows.Add(new(order, "mean-closed", Unit.Months, closed[group].Estimate));
            rows.Add(new(order, "ratio", Unit.Share, ratio[group].Estimate));
            rows.Add(new(order, "mean-straddling", Unit.Months, straddling[group].Estimate));
        }

        rows.Add(new([Key.All], "children", Unit.Children, children.Estimate));
        rows.Add(new([Key.All], "mean-fecundability", Unit.Number, fecundability.Estimate));
        rows.Add(new([Key.All], "users", Unit.Share, users.Estimate));
        return new("simulate", "truth", "True values of the simulated women's complete histories", [new("order")], rows)
        {
            Methods =
                "Each figure is a weighted mean over the simulated women, followed to the later of the interview and age 50, with no heaping of dates. "
                + "The ratio is the share of births followed by another, and a straddling interval is one that was open at the end of the month of interview and later closed.",
        };
    }
}

/// <summary>A weighted mean with no sampling error.</summary>
internal struct RunningMean
{
    private double total;
    private double weight;
    private int count;

    public readonly Estimate Estimate =>
        new(
            count > 0 ? total / weight : null,
            null,
            null,
            null,
            count,
            weight,
            count == 0 ? Status.Empty
                : count < Estimate.FewRecords ? Status.Few
                : Status.Ok
        );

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
