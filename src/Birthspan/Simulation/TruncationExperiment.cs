namespace Birthspan;

/// <summary>The mean closed interval that a survey sees in one plan, order and duration, and the mean in the complete histories.</summary>
internal sealed record TruncationCell(Key[] Keys, Linearized Seen, Linearized Complete);

/// <summary>Sets one simulated survey's closed intervals beside all that its women will ever have.</summary>
internal static class TruncationExperiment
{
    private static readonly Classes Years = new([0, 5, 10, 15, 20, 25]);

    public static TruncationCell[] Run(SimulationOptions options)
    {
        Key[] durations = [.. Enumerable.Range(0, Years.Count).Select(Years.KeyOf), Key.All];
        var means = Array.ConvertAll(durations, _ => new Means());
        foreach (var lives in Simulator.Run(options, Shift.None))
        {
            foreach (var woman in lives.Women.Where(woman => woman.HasUnion))
            {
                means[Years.Of((woman.Interview - woman.Union) / 12)].Add(woman, lives.ChildrenOf(woman));
                means[^1].Add(woman, lives.ChildrenOf(woman));
            }
        }

        return
        [
            .. from plan in (Plan[])[Plan.Closed, Plan.LastClosed]
            from order in ByOrder.Keys.Index()
            from duration in durations.Zip(means)
            let seen = plan == Plan.Closed ? duration.Second.Closed : duration.Second.LastClosed
            select new TruncationCell(
                [new(Wording.Name(plan)), order.Item, duration.First],
                seen[order.Index].Estimate.Figure(),
                duration.Second.Complete[order.Index].Estimate.Figure()
            ),
        ];
    }

    private sealed class Means
    {
        public ByOrder Closed { get; } = new();

        public ByOrder LastClosed { get; } = new();

        public ByOrder Complete { get; } = new();

        public void Add(in Life woman, ReadOnlySpan<Child> children)
        {
            for (int order = 1; order < children.Length; order++)
            {
                Complete.Add(order, children[order].Date - children[order - 1].Date, woman.Weight);
                int reported = children[order].ReportedDate - children[order - 1].ReportedDate;
                if (order < woman.Reported)
                {
                    Closed.Add(order, reported, woman.Weight);
                }

                if (order == woman.Reported - 1)
                {
                    LastClosed.Add(order, reported, woman.Weight);
                }
            }
        }
    }
}
