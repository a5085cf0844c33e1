namespace Birthspan.Files;

/// <summary>Turns a column's dates into century-month codes, after a look at all of them to see how they are written.</summary>
internal sealed class DateColumn
{
    /// <summary>A date with a two-digit year is this much below its code in the 1900s, until the interview settles its century.</summary>
    private const int ShortYearShift = 1 << 30;
    private const int LargestCode = 9999;

    /// <summary>So many dates all fall on the first twelve days of a month by a chance of 1 in 100.</summary>
    private const int EnoughEarlyDays = 5;

    private readonly Column column;
    private readonly bool isCmc;
    private readonly IReadOnlyList<Cell> missing;
    private readonly HashSet<string> earlyDays = [];
    private bool hasLateDay;
    private bool hasTwoReadings;
    private bool hasLateCodes;
    private bool hasOtherThanYears;

    public DateColumn(Column column, DateOrder declared, IReadOnlyList<Cell> missing)
    {
        (this.column, isCmc, this.missing) = (column, declared == DateOrder.Cmc, missing);
        if (column.HasText || (!isCmc && !IsMarked))
        {
            column.Visit(Note);
        }
    }

    /// <summary>A cell that can only have the day first.</summary>
    public Cell? DayFirst { get; private set; }

    public Cell? MonthFirst { get; private set; }

    /// <summary>A cell whose month depends on the order.</summary>
    public Cell? EitherWay { get; private set; }

    /// <summary>A cell of a column that holds nothing but years.</summary>
    public Cell? OnlyYears => hasOtherThanYears ? null : Year;

    /// <summary>Whether its numbers are taken for a spreadsheet's days.</summary>
    public bool HasSerials { get; private set; }

    /// <summary>Whether it has unmarked numbers that are taken for century-month codes.</summary>
    public bool HasMonthCounts { get; private set; }

    /// <summary>
    /// Whether a spreadsheet has taken the dates in the wrong order: it made dates of those that it could, all of which then have
    /// a day up to 12, and left the others as text.
    /// </summary>
    public bool IsHalfConverted =>
        (DayFirst ?? MonthFirst) is not null && !hasTwoReadings && !hasLateDay && earlyDays.Count >= EnoughEarlyDays;

    /// <summary>After <see cref="Read"/>: the first cell that is neither a date nor missing.</summary>
    public Cell? Unreadable { get; private set; }

    public Cell? ShortYear { get; private set; }

    private Cell? Year { get; set; }

    private bool IsMarked => column.Info.Dates is not (DateUnit.None or DateUnit.SerialsSince1904);

    public static bool HasShortYear(int code) => code is < -ShortYearShift / 2 and not SurveyRecords.NoDate;

    public static int FirstShortYear(ReadOnlySpan<int> codes) =>
        codes.IndexOfAnyInRange(SurveyRecords.NoDate + 1, -ShortYearShift / 2);

    public static int WithShortYear(int year, int month) => CenturyMonth.Of(1900 + year, month).Code - ShortYearShift;

    /// <summary>The date in the latest century that does not put it after <paramref name="latestYear"/>.</summary>
    public static int Settle(int code, int latestYear)
    {
        var date = new CenturyMonth(code + ShortYearShift);
        return date.Code + (1200 * (int)Math.Floor((latestYear - date.Year) / 100.0));
    }

    public int[] Read(bool isDayFirst) =>
        column.Map(raw =>
        {
            var cell = Plain(raw);
            if (cell.IsMissing)
            {
                return SurveyRecords.NoDate;
            }

            int? code =
                cell.Text is not { } text ? OfNumber(cell.Number)
                : WrittenDate.Parse(text) is { } date
                && (isDayFirst ? date.MonthIfDayFirst : date.MonthIfMonthFirst) is > 0 and var month
                    ? date.IsYearShort ? WithShortYear(date.Year, month)
                        : CenturyMonth.Of(date.Year, month).Code
                : null;
            Unreadable ??= code is null ? raw : null;
            ShortYear ??= code is { } known && HasShortYear(known) ? raw : null;
            return code ?? SurveyRecords.NoDate;
        });

    private static int? AfterDays(int year, int month, int day, double days) =>
        new DateOnly(year, month, day).DayNumber + Math.Floor(days) is >= 0 and < 3_000_000 and var number
        && DateOnly.FromDayNumber((int)number) is var date
            ? CenturyMonth.Of(date.Year, date.Month).Code
            : null;

    private static int? OfDigits(double yearAndMonth) =>
        Math.DivRem((int)yearAndMonth, 100)
            is (>= WrittenDate.FirstYear and <= WrittenDate.LastYear and var year, >= 1 and <= 12 and var month)
            ? CenturyMonth.Of(year, month).Code
            : null;

    /// <summary>Text that is a number becomes one, except <c>2010.06</c> and <c>06.2010</c>, which are dates.</summary>
    private Cell Plain(Cell cell)
    {
        if (cell.Text?.Trim() is { } text)
        {
            bool isDate =
                text
                is [_, _, _, _, '.', _, _]
                    and not [.., '0', '0']
                    or [_, '.', not '0', _, _, _]
                    or [_, _, '.', not '0', _, _, _];
            cell =
                !isDate && NumberText.Parse(text, commaIsDecimal: false, pointGroups: true) is { } number
                    ? Cell.Of(number)
                    : Cell.Of(text);
        }

        return Coding.Holds(missing, cell) ? Cell.Missing : cell;
    }

    private void Note(Cell raw)
    {
        var cell = Plain(raw);
        if (cell.Text is { } text && WrittenDate.Parse(text) is { } date)
        {
            hasOtherThanYears = true;
            DayFirst ??= date.MonthIfMonthFirst == 0 ? raw : null;
            MonthFirst ??= date.MonthIfDayFirst == 0 ? raw : null;
            EitherWay ??= date.MonthIfDayFirst != date.MonthIfMonthFirst ? raw : null;
            hasTwoReadings |=
                date.MonthIfDayFirst != date.MonthIfMonthFirst
                && date is { MonthIfDayFirst: > 0, MonthIfMonthFirst: > 0 };
            if (
                text is [_, _, _, _, '-', _, _, '-', >= '0' and <= '3', >= '0' and <= '9']
                && (10 * (text[8] - '0')) + text[9] - '0' is > 1 and var day
            )
            {
                hasLateDay |= day > 12;
                earlyDays.UnionWith(earlyDays.Count < EnoughEarlyDays ? [text] : []);
            }
        }
        else if (!double.IsNaN(cell.Number) && !isCmc)
        {
            bool isYear = cell.Number is >= 1800 and <= 2100;
            Year ??= isYear ? raw : null;
            hasOtherThanYears |= !isYear;
            HasSerials |= cell.Number is > LargestCode and < 80_000;
            HasMonthCounts |= cell.Number < 1800;
            hasLateCodes |= cell.Number is >= 1700 and < 1800;
        }
    }

    private int? OfNumber(double number) =>
        column.Info.Dates switch
        {
            DateUnit.DaysSince1960 => AfterDays(1960, 1, 1, number),
            DateUnit.MillisecondsSince1960 => AfterDays(1960, 1, 1, number / 86_400_000),
            DateUnit.SecondsSince1582 => AfterDays(1582, 10, 14, number / 86_400),
            DateUnit.MonthsSince1960 => Math.Abs(number) <= LargestCode
                ? CenturyMonth.Of(1960, 1).Code + (int)Math.Floor(number)
                : null,
            DateUnit.TooCoarse => null,
            _ when isCmc => OfCode(number),
            _ => number switch
            {
                >= 1800 and <= 2100 => hasLateCodes && !HasSerials ? OfCode(number) : null,
                >= 10_000_000 and < 100_000_000 => double.IsInteger(number) && number % 100 <= 31
                    ? OfDigits(number / 100)
                    : null,
                >= 100_000 and < 1_000_000 => double.IsInteger(number) ? OfDigits(number) : null,

                // Four digits among serials are a date before 1927 only if they are too many for a century-month code.
                > 2100 and < 80_000 when HasSerials => column.Info.Dates == DateUnit.SerialsSince1904
                    ? AfterDays(1904, 1, 1, number)
                    : AfterDays(1899, 12, 30, number),
                _ => OfCode(number),
            },
        };

    private static int? OfCode(double number) =>
        double.IsInteger(number) && Math.Abs(number) <= LargestCode ? (int)number : null;
}
