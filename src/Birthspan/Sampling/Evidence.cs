namespace Birthspan;

/// <summary>Weighs what one group's statistics rest on: enough records and clusters, or few.</summary>
internal sealed class Evidence(ClusterTotals tally, SampleDesign design)
{
    /// <summary>Equal weights give an effective number that is short of the true one by rounding.</summary>
    private const double Rounding = 1e-9;

    private readonly ClusterSets clusters = new(tally, design);

    /// <summary>The degrees of freedom of a statistic's limits: the least of those of the groups in it.</summary>
    public int FreedomOf(Statistic statistic)
    {
        int freedom = clusters.Of(cells: null).Freedom;
        foreach (var part in statistic.HasOwnFreedom ? statistic.Parts : [])
        {
            freedom = Math.Min(freedom, clusters.Of(part).Freedom);
        }

        return freedom;
    }

    /// <summary>Whether a statistic, a part of it, or one that it compares rests on too little.</summary>
    public bool IsThin(Statistic statistic)
    {
        var counted = RecordsOf(statistic.Counted);
        double deciding = statistic.Support * counted.Effective / Math.Max(1, counted.N);
        return IsShort(deciding, statistic.Needs.Deciding)
            || IsThin(statistic.Counted, statistic.Needs)
            || IsAllOrNone(statistic)
            || Array.Exists(statistic.Parts, part => IsThin(part, statistic.Needs))
            || Array.Exists(statistic.Compared, other => other.Value.IsNone || IsThin(other));
    }

    /// <summary>Whether the records, and those of each part of a statistic, lie in more than one cluster.</summary>
    public bool SpansClusters(Statistic statistic) =>
        tally.Clusters > 1 && Array.TrueForAll(statistic.Parts, part => clusters.Of(part).Clusters > 1);

    public RecordCount RecordsOf(Range? cells) => cells is { } run ? tally.RecordsIn(run) : tally.Records;

    /// <summary>A share of exactly 0 or 1 has no limits, and adds no error to a difference.</summary>
    private static bool IsAllOrNone(Statistic statistic) =>
        statistic is { Scale: Scale.Logit, HasError: true, MayBeCertain: false, Value.Value: 0 or 1 };

    private static bool IsShort(double effective, int needed) => effective < needed - Rounding;

    private bool IsThin(Range? cells, Needs needs) =>
        IsShort(RecordsOf(cells).Effective, needs.Records) || IsShort(clusters.Of(cells).Effective, needs.Clusters);
}
