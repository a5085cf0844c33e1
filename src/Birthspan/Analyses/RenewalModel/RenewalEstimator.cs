namespace Birthspan;

/// <summary>Gives the statistics of a renewal model that has been fitted to one group.</summary>
/// <remarks>
/// The cells are the scores, some counts of women, and any classes of length. It serves one group once, since it keeps
/// its place among the women.
/// </remarks>
/// <param name="histories">The survey.</param>
/// <param name="fit">The group's fit.</param>
/// <param name="figures">The statistics that are made of the parameters.</param>
/// <param name="lengths">The observed and fitted lengths, if they are wanted.</param>
internal sealed class RenewalEstimator(
    CensoredHistories histories,
    RenewalFit fit,
    Func<FittedRenewal, IEnumerable<Statistic>> figures,
    LengthShares? lengths
) : Estimator<Woman>
{
    private int next;

    /// <summary>Whether the women who reached each class of order are counted.</summary>
    public bool CountsOrders { get; init; }

    public override int Cells => FirstLengthCell + (lengths?.Cells ?? 0);

    public override bool CountsInOrder => true;

    /// <summary>The present cluster's women, or intervals, in each cell that counts them.</summary>
    private RecordSums[] InCluster => field ??= new RecordSums[Cells];

    private int MothersCell => fit.Scores;

    private int RecentCell => MothersCell + 1;

    private int FirstOrderCell => RecentCell + 1;

    private int FirstLengthCell => FirstOrderCell + RenewalPoint.Orders;

    public override void Count(Woman woman, Tally tally) => CountInCluster([woman], [tally.Weight], tally);

    /// <summary>Every statistic names the cells that count its women, so a cluster's are begun as one record.</summary>
    public override void Count(Run<Woman> run, Tally tally)
    {
        int first = 0;
        double weight = 0;
        for (int at = 0; at < run.Records.Length; at++)
        {
            weight += run.Weights[at];
            int end = at + 1;
            if (end == run.Records.Length || run.Clusters[end] != run.Clusters[at])
            {
                tally.Next(run.Clusters[at], weight);
                CountInCluster(run.Records[first..end], run.Weights[first..end], tally);
                first = end;
                weight = 0;
            }
        }
    }

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        Range[] orders = [.. Enumerable.Range(FirstOrderCell, RenewalPoint.Orders).Select(Only)];
        Range? recent = histories.HasCurrentStatus ? Only(RecentCell) : null;
        var fitted = new FittedRenewal(
            fit,
            fit.Parameters(totals),
            histories.Options,
            Only(MothersCell),
            recent,
            orders
        );
        return [.. figures(fitted), .. lengths?.Statistics(totals, FirstLengthCell) ?? []];
    }

    private static Range Only(int cell) => cell..(cell + 1);

    private void CountInCluster(ReadOnlySpan<Woman> women, ReadOnlySpan<double> weights, Tally tally)
    {
        var scores = tally.Scores(fit.Scores);
        if (histories.Status is { } status)
        {
            CountRecent(women, weights, status, scores);
        }

        fit.AddHistoryScores(next, weights, scores);
        next += women.Length;
        CountHistories(women, weights);
        for (int cell = MothersCell; cell < InCluster.Length; cell++)
        {
            tally.AddMany(cell, InCluster[cell], InCluster[cell].Weight);
        }

        Array.Clear(InCluster);
    }

    private void CountRecent(
        ReadOnlySpan<Woman> women,
        ReadOnlySpan<double> weights,
        RecentStatus status,
        Span<double> scores
    )
    {
        RecordSums recent = default;
        for (int at = 0; at < women.Length; at++)
        {
            if (status.CellsOf(women[at].Number) is { IsEmpty: false } cells)
            {
                recent.Add(weights[at]);
                foreach (byte cell in cells)
                {
                    fit.AddStatusScores(cell, weights[at], scores);
                }
            }
        }

        InCluster[RecentCell] = recent;
    }

    private void CountHistories(ReadOnlySpan<Woman> women, ReadOnlySpan<double> weights)
    {
        var ofOrders = InCluster.AsSpan(FirstOrderCell);
        var ofLengths = InCluster.AsSpan(FirstLengthCell);
        RecordSums mothers = default;
        for (int at = 0; at < women.Length; at++)
        {
            var history = histories.Of(women[at].Number);
            if (history.Deliveries.IsEmpty)
            {
                continue;
            }

            double weight = weights[at];
            int firstClass = histories.FirstClassOf(women[at].Number);
            mothers.Add(weight);
            lengths?.Count(history, firstClass, weight, ofLengths);
            for (int order = firstClass; CountsOrders && order <= Pattern.ClassAt(firstClass, history.Open); order++)
            {
                ofOrders[order].Add(weight);
            }
        }

        InCluster[MothersCell] = mothers;
    }
}
