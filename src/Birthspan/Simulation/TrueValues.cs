namespace Birthspan;

/// <summary>Weighted means over complete lives, gathered as they stream past.</summary>
internal sealed class TrueValues
{
    private static readonly Message[] Methods =
    [
        new(
            "true-means",
            $"Each figure is a weighted mean over the simulated women, "
                + $"followed to the later of the interview and age 50, with no heaping of dates."
        ),
        new(
            "true-ratio-and-straddling",
            $"The ratio is the share of births followed by another, and a straddling interval is one that was open "
                + $"at the end of the month of interview and later closed."
        ),
    ];

    private readonly ByOrder closed = new();
    private readonly ByOrder ratio = new();
    private readonly ByOrder straddling = new();
    private RunningMean children;
    private RunningMean fecundability;
    private RunningMean users;

    public void Add(Lives lives)
    {
        foreach (var woman in lives.Women)
        {
            children.Add(woman.Children, woman.Weight);
            fecundability.Add(woman.Fecundability, woman.Weight);
            users.Add(woman.IsUser ? 1 : 0, woman.Weight);
            AddIntervals(woman, lives.ChildrenOf(woman));
        }
    }

    public ResultTable Table()
    {
        var rows = new List<ResultRow>();
        foreach (var (group, order) in ByOrder.Keys.Index())
        {
            rows.Add(new ResultRow([order], TruthMeasures.MeanClosed, closed[group].Estimate));
            rows.Add(new ResultRow([order], TruthMeasures.Ratio, ratio[group].Estimate));
            rows.Add(new ResultRow([order], TruthMeasures.MeanStraddling, straddling[group].Estimate));
        }

        rows.Add(new ResultRow([Key.All], TruthMeasures.Children, children.Estimate));
        rows.Add(new ResultRow([Key.All], TruthMeasures.MeanFecundability, fecundability.Estimate));
        rows.Add(new ResultRow([Key.All], TruthMeasures.Users, users.Estimate));

        const string Title = "True values of the simulated women's complete histories";
        return new ResultTable(command: "simulate", name: "truth", Title, [new KeyColumn("order")], rows)
        {
            MethodSentences = Methods,
        };
    }

    private void AddIntervals(in Life woman, ReadOnlySpan<Child> births)
    {
        for (int order = 1; order <= births.Length; order++)
        {
            bool goesOn = order < births.Length;
            ratio.Add(order, goesOn ? 1 : 0, woman.Weight);
            if (!goesOn)
            {
                return;
            }

            int start = births[order - 1].Date;
            int end = births[order].Date;
            closed.Add(order, end - start, woman.Weight);
            if (start <= woman.Interview && end > woman.Interview)
            {
                straddling.Add(order, end - start, woman.Weight);
            }
        }
    }
}
