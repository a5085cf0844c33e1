namespace Birthspan;

/// <summary>Hands a group's records to an estimator, each with its woman's cluster and weight.</summary>
/// <remarks>
/// A group's records are scattered through the list. They go in runs of <see cref="Tally.Run"/>, and each run is
/// fetched in a loop of its own, so that the waits for memory overlap.
/// </remarks>
internal static class GroupCounter
{
    /// <summary>Clears a tally, and counts one group in it.</summary>
    public static void Count<T>(Scope scope, Span<T> records, Group group, Estimator<T> estimator, Tally tally)
        where T : struct, IRecord
    {
        int[] clusterOf = scope.Histories.Cluster;
        double[]? weightOf = scope.Weights;
        var places = group.Members.GetValueOrDefault().Span;
        int count = group.Members?.Length ?? records.Length;

        // Plain counts need neither clusters nor weights: all the records go in cluster 0.
        bool isPlainCount = weightOf is null && scope.Analysis.WantsValuesOnly && estimator is Histogram<T>;
        long mostEntries = (long)estimator.Cells * (isPlainCount ? 1 : scope.Precision.Design.Clusters);
        tally.Clear(estimator.Cells, likelyEntries: (int)Math.Min(count, mostEntries));

        int longestRun = Math.Min(count, Tally.Run);
        var gathered = new T[longestRun];
        var clusters = new int[longestRun];
        var weights = new double[longestRun];
        var offsets = new int[longestRun];
        Array.Fill(weights, 1);
        for (int first = 0; first < count; first += Tally.Run)
        {
            int length = Math.Min(Tally.Run, count - first);
            var run = places.IsEmpty
                ? records.Slice(first, length)
                : Gather(records, places.Slice(first, length), gathered);
            for (int at = 0; at < run.Length && !isPlainCount; at++)
            {
                int woman = run[at].Woman;
                clusters[at] = clusterOf[woman];
                weights[at] = weightOf is null ? 1 : weightOf[woman];
            }

            var counted = new Run<T>
            {
                Records = run,
                Clusters = clusters,
                Weights = weights,
                Offsets = offsets,
            };
            estimator.Count(counted, tally);
        }
    }

    private static Span<T> Gather<T>(Span<T> records, ReadOnlySpan<int> places, Span<T> into)
    {
        into = into[..places.Length];
        for (int at = 0; at < places.Length; at++)
        {
            into[at] = records[places[at]];
        }

        return into;
    }
}
