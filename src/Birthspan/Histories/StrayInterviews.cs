namespace Birthspan;

/// <summary>Finds the few women whose interviews lie years away from all the others.</summary>
/// <remarks>
/// A late one adds those years to her open interval, so it is believed only if births show that they were observed.
/// An early one is how a register ends the history of a woman who died or left, so only a survey's is disbelieved.
/// </remarks>
internal sealed class StrayInterviews
{
    /// <summary>No round of a survey pauses for longer.</summary>
    private const int LongestPause = 36;

    /// <summary>However long a register runs, it does not go so many months without ending a history.</summary>
    private const int LongestPauseOfRegister = 240;

    private readonly SurveyRecords records;
    private readonly bool[] kept;

    public StrayInterviews(SurveyRecords records, bool[] kept, Func<int, int> lastBirthOf)
    {
        this.records = records;
        this.kept = kept;
        if (Extent.Of(records.Interview).Width <= LongestPause)
        {
            return;
        }

        var counts = new MonthCounts();
        for (int woman = 0; woman < kept.Length; woman++)
        {
            if (kept[woman])
            {
                counts.Add(records.Interview[woman]);
            }
        }

        int[] rising = counts.Months;
        if (counts.EndOfBody([.. Enumerable.Reverse(rising)], LeastGap) is { } last)
        {
            int[] late = WomenInterviewed(month => month > last);
            bool wereObserved = late.Any(woman => lastBirthOf(woman) > last);
            (wereObserved ? Doubted : Disbelieved).AddRange(late);
            rising = Array.FindAll(rising, month => month <= last);
        }

        if (counts.EndOfBody(rising, LeastGap) is { } first)
        {
            int[] early = WomenInterviewed(month => month < first);
            bool areSlips = records.Source.IsOfKnownFamily && early.Length <= MostSlips;
            (areSlips ? Disbelieved : Doubted).AddRange(early);
        }
    }

    /// <summary>The women who are left out.</summary>
    public List<int> Disbelieved { get; } = [];

    /// <summary>The women who are kept, with a warning.</summary>
    public List<int> Doubted { get; } = [];

    /// <summary>More early interviews than this may be a small round that was pooled with a later one.</summary>
    private int MostSlips => Math.Max(1, records.Women / 100);

    private static int LeastGap(int span) => Math.Clamp(span, LongestPause, LongestPauseOfRegister);

    private int[] WomenInterviewed(Func<int, bool> isThen) =>
        [.. Enumerable.Range(0, kept.Length).Where(woman => kept[woman] && isThen(records.Interview[woman]))];
}
