using System.Buffers;

namespace Birthspan;

/// <summary>Adds waits' scores to a tally's first cells, and counts them at their levels in the next.</summary>
/// <remarks>Scores are sums, so all a cluster's stretches go to the likelihood together.</remarks>
internal sealed class WaitScorer<T>(WaitModel<T> model, HazardLikelihood likelihood)
    where T : struct, IWait
{
    private readonly ModelDesign design = model.Design;
    private readonly int parameters = likelihood.Parameters.Length;

    /// <summary>Adds the tally's present record.</summary>
    public void Add(T wait, Tally tally)
    {
        var stretches = model.StretchesOf([wait], [tally.Weight], new Stretch[design.MostStretches]);
        design.CountLevels(stretches[0].Row, tally, firstCell: parameters);
        likelihood.AddScores(stretches, tally.Scores(parameters));
    }

    /// <summary>Adds a run of one group's waits. Each is also handed to <paramref name="countOwn"/>.</summary>
    public void Add(Run<T> run, Tally tally, Action<T, Tally>? countOwn)
    {
        var waits = run.Records;
        var buffer = ArrayPool<Stretch>.Shared.Rent(waits.Length * design.MostStretches);
        int first = 0;
        while (first < waits.Length)
        {
            int end = first + EqualValues.LengthOfFirst(run.Clusters[first..waits.Length]);
            var stretches = model.StretchesOf(waits[first..end], run.Weights[first..end], buffer);
            int from = first;
            while (from < end)
            {
                int to = run.EndOfAlike(from);
                tally.NextAlike(run.Clusters[from], run.Weights[from], run.Groups[from], records: to - from);
                tally.Offset = run.Offsets[from];
                design.CountLevels(stretches[(from - first)..(to - first)], tally, firstCell: parameters);
                for (int at = from; countOwn is not null && at < to; at++)
                {
                    countOwn(waits[at], tally);
                }

                from = to;
            }

            likelihood.AddScores(stretches, tally.Scores(parameters));
            first = end;
        }

        ArrayPool<Stretch>.Shared.Return(buffer);
    }
}
