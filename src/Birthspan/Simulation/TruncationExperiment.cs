namespace Birthspan;

/// <summary>
/// The mean closed interval that a survey sees in one plan, order and duration, and the mean in the complete histories.
/// </summary>
internal sealed record TruncationCell(Key[] Keys, Linearized Seen, Linearized Complete);

/// <summary>Sets one simulated survey's closed intervals beside all that its women will ever have.</summary>
internal static class TruncationExperiment
{
    private static readonly Classes Years = new([0, 5, 10, 15, 20, 25]);

    public static TruncationCell[] Run(SimulationOptions options)
    {
        Means[] byDuration = [.. Enumerable.Range(0, Years.Count).Select(place => new Means(Years.KeyOf(place)))];
        var overall = new Means(Key.All);
        foreach (var lives in Simulator.Run(options, Shift.None))
        {
            foreach (var woman in lives.Women.Where(woman => woman.HasUnion))
            {
                int years = (woman.Interview - woman.Union) / 12;
                byDuration[Years.Of(years)].Add(woman, lives.ChildrenOf(woman));
                overall.Add(woman, lives.ChildrenOf(woman));
            }
        }

        Means[] durations = [.. byDuration, overall];
        return [.. CellsOf(Plan.Closed, durations), .. CellsOf(Plan.LastClosed, durations)];
    }

    private static IEnumerable<TruncationCell> CellsOf(Plan plan, Means[] durations)
    {
        foreach (var (group, order) in ByOrder.Keys.Index())
        {
            foreach (var means in durations)
            {
                var seen = plan == Plan.Closed ? means.Closed : means.LastClosed;
                Key[] keys = [new Key(Wording.Name(plan)), order, means.Duration];
                yield return new TruncationCell(
                    keys,
                    seen[group].Estimate.Figure(),
                    means.Complete[group].Estimate.Figure()
                );
            }
        }
    }

    /// <summary>The mean intervals of the women of one duration.</summary>
    private sealed class Means(Key duration)
    {
        public Key Duration => duration;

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
