namespace Birthspan.Files;

/// <summary>Dates with two-digit years, whose century is not known until the interview's is.</summary>
/// <remarks>
/// Until then such a date is held as its code in the 1900s less <see cref="Shift"/>, far below any real code.
/// With an interview in 2010, the year 05 becomes 2005, and 85 becomes 1985.
/// </remarks>
internal static class ShortYears
{
    private const int Shift = 1 << 30;
    private const int AboveAllShifted = -Shift / 2;
    private const int MonthsInCentury = 1200;
    private const int LatestInterviewYear = 2049;

    public static int Code(int year, int month) => CenturyMonth.Of(1900 + year, month).Code - Shift;

    public static bool IsShort(int code) => code is < AboveAllShifted and not SurveyRecords.NoDate;

    /// <summary>Puts each such date in the latest century that does not make it later than its interview.</summary>
    /// <param name="dates">The dates, which are changed.</param>
    /// <param name="interviewOf">The interview of each place. Where there is none, years are 1950-2049.</param>
    public static void Settle(int[] dates, Func<int, int> interviewOf)
    {
        bool HasShort(int first, int end) =>
            dates.AsSpan(first..end).ContainsAnyInRange(SurveyRecords.NoDate + 1, AboveAllShifted);

        if (!Threads.InBlocks(dates.Length, HasShort).Contains(true))
        {
            return;
        }

        for (int at = 0; at < dates.Length; at++)
        {
            if (IsShort(dates[at]))
            {
                dates[at] = Settled(dates[at], interviewOf(at));
            }
        }
    }

    private static int Settled(int code, int interview)
    {
        int latestYear = interview == SurveyRecords.NoDate ? LatestInterviewYear : new CenturyMonth(interview).Year;
        var date = new CenturyMonth(code + Shift);
        int centuries = (int)Math.Floor((latestYear - date.Year) / 100.0);
        return date.Code + (MonthsInCentury * centuries);
    }
}
