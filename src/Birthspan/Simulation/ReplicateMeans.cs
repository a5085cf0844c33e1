namespace Birthspan;

/// <summary>Estimates from independent simulated surveys, each of which stands as one cluster of a simple design.</summary>
internal static class ReplicateMeans
{
    /// <summary>Functions of the means of some figures. A figure that any replicate lacks has that replicate's status.</summary>
    public static ResultRow[] Rows(
        Key[] keys,
        IReadOnlyList<Linearized[]> replicates,
        Func<Linearized[], Statistic[]> statistics
    )
    {
        int figures = replicates[0].Length;
        var faults = new Status?[figures];
        var tally = new Tally();
        tally.Clear(figures);
        for (int replicate = 0; replicate < replicates.Count; replicate++)
        {
            tally.Next(replicate, 1);
            for (int figure = 0; figure < figures; figure++)
            {
                var value = replicates[replicate][figure];
                faults[figure] ??= value.IsNone ? value.Status : null;
                tally.Add(figure, value.IsNone ? 0 : value.Value);
            }
        }

        var inference = new Inference(
            tally,
            totals =>
                statistics([
                    .. faults.Select(
                        (fault, figure) =>
                            fault is { } reason ? Linearized.None(reason) : totals[figure] / replicates.Count
                    ),
                ]),
            new(new(new int[replicates.Count]), VarianceMethod.Linearized, 0.95)
        );

        // A replicate is a whole survey, so ten of them are not few records.
        return
        [
            .. inference
                .Run()
                .Select(result => new ResultRow(
                    keys,
                    result.Statistic.Name,
                    result.Statistic.Unit,
                    result.Estimate with
                    {
                        WeightedN = null,
                        Status = result.Estimate.Status == Status.Few ? Status.Ok : result.Estimate.Status,
                    }
                )),
        ];
    }

    /// <summary>An estimate's value, or the reason why it has none.</summary>
    public static Linearized Figure(this Estimate estimate) => estimate.Value ?? Linearized.None(estimate.Status);
}
