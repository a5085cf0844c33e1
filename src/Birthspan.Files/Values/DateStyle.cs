namespace Birthspan.Files;

/// <summary>How one column writes its dates, judged from all of them.</summary>
internal sealed class DateStyle
{
    /// <summary>Numbers in this range are years, unless smaller ones show them to be century-month codes.</summary>
    public const int FirstYear = 1800;
    public const int LastYear = 2100;
    public const int LargestCode = 9999;

    /// <summary>A spreadsheet's days since 1900 are below this.</summary>
    public const int SerialLimit = 80_000;
    private const int FirstLateCode = 1700;

    /// <summary>As a century-month code this is in 2033, which no survey has reached.</summary>
    private const int FirstUnreachedCode = 1600;

    /// <summary>So many dates all fall on the first twelve days of a month by a chance of 1 in 100.</summary>
    private const int EnoughEarlyDays = 5;

    private readonly HashSet<string> earlyDays = [];
    private Cell? year;
    private double leastNumber = double.PositiveInfinity;
    private double greatestNumber;
    private bool hasOtherThanYears;
    private bool hasLateDay;
    private bool hasTwoReadings;

    /// <summary>A cell that can only have the day first.</summary>
    public Cell? DayFirst { get; private set; }

    public Cell? MonthFirst { get; private set; }

    /// <summary>A cell whose month depends on the order.</summary>
    public Cell? EitherWay { get; private set; }

    /// <summary>A cell of a column that holds nothing but years.</summary>
    public Cell? OnlyYears => hasOtherThanYears ? null : year;

    /// <summary>Whether it has dates that spell out their year and month.</summary>
    public bool HasCalendarDates { get; private set; }

    /// <summary>Whether its numbers are taken for a spreadsheet's days.</summary>
    public bool HasSerials { get; private set; }

    /// <summary>Whether it has unmarked numbers that are taken for century-month codes.</summary>
    public bool HasMonthCounts { get; private set; }

    /// <summary>Whether it has century-month codes just below the numbers that look like years.</summary>
    public bool HasLateCodes { get; private set; }

    /// <summary>
    /// Whether a spreadsheet has taken the dates in the wrong order: it made dates of those that it could, all of
    /// which then have a day up to 12, and left the others as text.
    /// </summary>
    public bool IsHalfConverted =>
        (DayFirst ?? MonthFirst) is not null && !hasTwoReadings && !hasLateDay && earlyDays.Count >= EnoughEarlyDays;

    public void NoteWritten(Cell raw, string text, WrittenDate date)
    {
        hasOtherThanYears = true;
        HasCalendarDates = true;
        if (date.MonthIfMonthFirst == 0)
        {
            DayFirst ??= raw;
        }

        if (date.MonthIfDayFirst == 0)
        {
            MonthFirst ??= raw;
        }

        if (date.MonthIfDayFirst != date.MonthIfMonthFirst)
        {
            EitherWay ??= raw;
            hasTwoReadings |= date is { MonthIfDayFirst: > 0, MonthIfMonthFirst: > 0 };
        }

        // The 1st shows nothing, since it often stands for an unknown day.
        int day = IsoDayOf(text);
        hasLateDay |= day > 12;
        if (day > 1 && earlyDays.Count < EnoughEarlyDays)
        {
            earlyDays.Add(text);
        }
    }

    /// <summary>Whether a number of this column is a year alone, where the caller can use one.</summary>
    /// <remarks>
    /// A parish register's years before 1800 are told from codes by having no smaller number beside them.
    /// </remarks>
    public bool IsYear(double number)
    {
        bool mayAllBeYears = leastNumber >= WrittenDate.FirstYear && greatestNumber >= FirstUnreachedCode;
        int first = mayAllBeYears ? WrittenDate.FirstYear : FirstYear;
        return double.IsInteger(number) && number >= first && number <= LastYear && (mayAllBeYears || !HasLateCodes);
    }

    public void NoteNumber(Cell raw, double number)
    {
        leastNumber = Math.Min(leastNumber, number);
        greatestNumber = Math.Max(greatestNumber, number);
        if (number is >= FirstYear and <= LastYear)
        {
            year ??= raw;
            return;
        }

        hasOtherThanYears = true;
        HasSerials |= number is > LargestCode and < SerialLimit;
        HasMonthCounts |= number < FirstYear;
        HasCalendarDates |= number >= SerialLimit;
        HasLateCodes |= number is >= FirstLateCode and < FirstYear;
    }

    /// <summary>The day of a date such as <c>2010-06-14</c>; 0 for one that is written otherwise.</summary>
    private static int IsoDayOf(string text)
    {
        bool isIso = text is [_, _, _, _, '-', _, _, '-', >= '0' and <= '3', >= '0' and <= '9'];
        return isIso ? (10 * (text[8] - '0')) + (text[9] - '0') : 0;
    }
}
