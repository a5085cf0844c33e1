namespace Birthspan;

/// <summary>The misreporting of simulated births as a whole number of years before the interview.</summary>
internal static class Heaping
{
    private const int ShortestGap = Pregnancy.Months;

    /// <summary>Rounds the dates that are marked for it, unless one would crowd her union or another birth.</summary>
    public static void RoundDates(in Life woman, Span<Child> reported)
    {
        for (int at = 0; at < reported.Length; at++)
        {
            if (!reported[at].IsRounded)
            {
                continue;
            }

            int nearestYears = (woman.Interview - reported[at].Date + 6) / 12;
            int rounded = woman.Interview - (12 * nearestYears);
            int previous = at == 0 ? woman.Union : reported[at - 1].ReportedDate;
            bool crowdsPrevious = rounded - previous < ShortestGap;
            bool crowdsNext = at + 1 < reported.Length && reported[at + 1].Date - rounded < ShortestGap;
            if (!crowdsPrevious && !crowdsNext)
            {
                reported[at].ReportedDate = rounded;
            }
        }
    }
}
