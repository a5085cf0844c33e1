namespace Birthspan;

/// <summary>
/// Estimates from independent simulated surveys, each of which stands as one cluster of a simple design.
/// </summary>
internal static class ReplicateMeans
{
    private const double Level = 0.95;

    /// <summary>
    /// Functions of some figures' means. A figure that a replicate lacks has that replicate's status.
    /// </summary>
    /// <param name="keys">The keys of every row.</param>
    /// <param name="replicates">Each replicate's figures.</param>
    /// <param name="statisticsOf">What to estimate from the means.</param>
    public static ResultRow[] Rows(
        Key[] keys,
        IReadOnlyList<Linearized[]> replicates,
        Func<Linearized[], Statistic[]> statisticsOf
    )
    {
        int figures = replicates[0].Length;
        var faults = new Status?[figures];
        var tally = new Tally(figures, groups: 1, records: replicates.Count, clusters: replicates.Count);
        foreach (var (replicate, values) in replicates.Index())
        {
            // A replicate is a cluster of one record, whose weight is 1.
            tally.Next(replicate, 1);
            for (int figure = 0; figure < figures; figure++)
            {
                var value = values[figure];
                tally.Add(figure, value.IsNone ? 0 : value.Value);
                if (value.IsNone)
                {
                    faults[figure] ??= value.Status;
                }
            }
        }

        tally.Finish();

        Linearized MeanOf(Totals totals, int figure) =>
            faults[figure] is { } reason ? Linearized.None(reason) : totals[figure] / replicates.Count;

        IEnumerable<Statistic> Statistics(Totals totals) =>
            statisticsOf([.. Enumerable.Range(0, figures).Select(figure => MeanOf(totals, figure))]);

        var oneStratum = new SampleDesign(new int[replicates.Count]);
        var precision = new Precision(oneStratum, VarianceMethod.Linearized, Level);
        var inference = new Inference(new ClusterTotals([tally], group: null), Statistics, precision);
        return [.. inference.Run().Select(result => RowOf(keys, result.Statistic, result.Estimate))];
    }

    /// <summary>An estimate's value, or the reason why it has none.</summary>
    public static Linearized Figure(this Estimate estimate) => estimate.Value ?? Linearized.None(estimate.Status);

    private static ResultRow RowOf(Key[] keys, Statistic statistic, Estimate estimate)
    {
        // A replicate is a whole survey, so ten of them are not few records.
        var status = estimate.Status == Status.Few ? Status.Ok : estimate.Status;
        return new ResultRow(keys, statistic.Name, statistic.Unit, estimate with { WeightedN = null, Status = status });
    }
}
