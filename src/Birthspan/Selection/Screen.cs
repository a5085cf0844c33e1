namespace Birthspan;

/// <summary>Gives each of some records <see cref="Screen.Passes"/>, or the number of a reason, from 1.</summary>
internal delegate void Judge<T>(ReadOnlySpan<T> records, Span<int> verdicts);

/// <summary>A test of records that takes a run of them at once, and so needs no call and no branch for each.</summary>
/// <param name="Reasons">What the ledger says of those that fail it.</param>
/// <param name="Judge">It is given up to <see cref="Tally.Run"/> records, on any thread.</param>
internal sealed record Screen<T>(string[] Reasons, Judge<T> Judge)
{
    /// <summary>Room to count the records of each verdict.</summary>
    public int[] NewCounts() => new int[Reasons.Length + 1];

    /// <summary>Moves the records that pass to the front, and says how many they are.</summary>
    public int Sift(Span<T> records, int[] counts)
    {
        Span<int> verdicts = stackalloc int[Tally.Run];
        int kept = 0;
        for (int first = 0; first < records.Length; first += Tally.Run)
        {
            var run = records.Slice(first, Math.Min(Tally.Run, records.Length - first));
            var own = verdicts[..run.Length];
            Judge(run, own);
            if (kept == first && !own.ContainsAnyExcept(Screen.Passes))
            {
                kept += run.Length;
                continue;
            }

            int keptBefore = kept;

            // Every record is moved down, and kept only if it passes: a branch here would often be guessed wrongly.
            for (int at = 0; at < own.Length; at++)
            {
                records[kept] = run[at];
                kept += own[at] == Screen.Passes ? 1 : 0;
            }

            int uncounted = own.Length - (kept - keptBefore);
            for (int reason = 1; uncounted > 0; reason++)
            {
                int failed = reason == Reasons.Length ? uncounted : own.Count(reason);
                counts[reason] += failed;
                uncounted -= failed;
            }
        }

        return kept;
    }

    /// <summary>Some counts of verdicts, in order of reason.</summary>
    public IEnumerable<(string Reason, int Count)> Failures(IEnumerable<int[]> counts) =>
        Reasons
            .Select((reason, at) => (reason, counts.Sum(some => some[at + 1])))
            .OrderBy(entry => entry.reason, StringComparer.Ordinal);
}

/// <summary>The verdicts of a <see cref="Screen{T}"/>.</summary>
internal static class Screen
{
    public const int Passes = 0;

    /// <summary>
    /// A reason's number if it applies, and otherwise the verdict of the later reasons, with no branch.
    /// </summary>
    public static int If(bool applies, int reason, int otherwise = Passes) => Unbranched.If(applies, reason, otherwise);
}
