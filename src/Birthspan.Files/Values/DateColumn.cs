namespace Birthspan.Files;

/// <summary>Turns a column's dates into century-month codes, after a look at how all of them are written.</summary>
internal sealed class DateColumn
{
    private const int FewInOneOf = 10;
    private const double SecondsInDay = 86_400;
    private const double MillisecondsInDay = 86_400_000;

    /// <summary>Counted from the year 1, this is in the year 8214.</summary>
    private const int DayLimit = 3_000_000;

    private static readonly DateOnly StataOrigin = new(1960, 1, 1);
    private static readonly DateOnly SpssOrigin = new(1582, 10, 14);

    private readonly Column column;
    private readonly bool isCmc;
    private readonly bool isMarked;
    private readonly IReadOnlyList<Cell> missing;
    private readonly Form strayForm;

    public DateColumn(Column column, DateOrder declared, IReadOnlyList<Cell> missing)
    {
        this.column = column;
        this.missing = missing;
        isCmc = declared == DateOrder.Cmc;

        isMarked = column.Info.Dates is not (DateUnit.None or DateUnit.SerialsSince1904);
        if (column.HasText || (!isCmc && !isMarked))
        {
            column.Visit(Note);
        }

        strayForm = isCmc || isMarked ? Form.Other : StrayForm();
    }

    /// <summary>
    /// A bare number is a date only by its size, so among dates of another form it is likelier a slip.
    /// </summary>
    private enum Form
    {
        Other,
        Calendar,
        MonthCount,
        Serial,
    }

    public DateStyle Style { get; } = new();

    /// <summary>Whether a year alone is read, as one of the <see cref="RoughDates"/>.</summary>
    public bool TakesYears { get; init; }

    /// <summary>
    /// After <see cref="Read"/>: the first number that is not believed, since the other dates differ in form.
    /// </summary>
    public Cell? Stray { get; private set; }

    /// <summary>
    /// After <see cref="Read"/>: the first cell that says, by a dash or a word, that there is no date.
    /// </summary>
    public Cell? Dash { get; private set; }

    /// <summary>After <see cref="Read"/>: the first cell that is neither a date nor missing.</summary>
    public Cell? Unreadable { get; private set; }

    /// <summary>After <see cref="Read"/>: the first cell whose year has two digits.</summary>
    public Cell? ShortYear { get; private set; }

    public int[] Read(bool isDayFirst) => column.MapKeeping(raw => CodeOf(raw, isDayFirst), AreOwnCodes);

    private static int? OfText(string text, bool isDayFirst)
    {
        if (WrittenDate.Parse(text) is not { } date)
        {
            return null;
        }

        int month = isDayFirst ? date.MonthIfDayFirst : date.MonthIfMonthFirst;
        if (month == 0)
        {
            return null;
        }

        return date.IsYearShort ? ShortYears.Code(date.Year, month) : CenturyMonth.Of(date.Year, month).Code;
    }

    private static int? AfterDays(DateOnly origin, double days)
    {
        double dayNumber = origin.DayNumber + Math.Floor(days);
        if (dayNumber is not (>= 0 and < DayLimit))
        {
            return null;
        }

        var date = DateOnly.FromDayNumber((int)dayNumber);
        return CenturyMonth.Of(date.Year, date.Month).Code;
    }

    private static int? AfterMonths(DateOnly origin, double months)
    {
        int start = CenturyMonth.Of(origin.Year, origin.Month).Code;
        return Math.Abs(months) <= DateStyle.LargestCode ? start + (int)Math.Floor(months) : null;
    }

    /// <summary>201006 is June 2010.</summary>
    private static int? OfDigits(double yearAndMonth)
    {
        var (year, month) = Math.DivRem((int)yearAndMonth, 100);
        bool isDate = year is >= WrittenDate.FirstYear and <= WrittenDate.LastYear && month is >= 1 and <= 12;
        return isDate ? CenturyMonth.Of(year, month).Code : null;
    }

    private static int? OfCode(double number) =>
        double.IsInteger(number) && Math.Abs(number) <= DateStyle.LargestCode ? (int)number : null;

    /// <summary><c>2010.06</c>, <c>6.2010</c> and <c>06.2010</c> are dates, but <c>1386.00</c> is a number.</summary>
    private static bool IsDateWithPoint(string text)
    {
        bool hasYearFirst = text is [_, _, _, _, '.', _, _] and not [.., '0', '0'];
        bool hasMonthFirst = text is [_, '.', not '0', _, _, _] or [_, _, '.', not '0', _, _, _];
        return hasYearFirst || hasMonthFirst;
    }

    /// <summary>The cell without padding, as a number if it is one, and missing if it is a missing code.</summary>
    private Cell Plain(Cell cell)
    {
        if (cell.Text?.Trim() is { } text)
        {
            double? number = IsDateWithPoint(text)
                ? null
                : NumberText.Parse(text, commaIsDecimal: false, pointGroups: true);
            cell = number is null ? Cell.Of(text) : Cell.Of(number.Value);
        }

        return Coding.Holds(missing, cell) ? Cell.Missing : cell;
    }

    private void Note(Cell raw)
    {
        var cell = Plain(raw);
        if (cell.Text is { } text && WrittenDate.Parse(text) is { } date)
        {
            Style.NoteWritten(raw, text, date);
        }
        else if (!double.IsNaN(cell.Number) && !isCmc)
        {
            Style.NoteNumber(raw, cell.Number);
        }
    }

    private Form FormOf(Cell raw) =>
        Plain(raw) switch
        {
            { Text: { } text } => WrittenDate.Parse(text) is null ? Form.Other : Form.Calendar,
            { Number: < DateStyle.FirstYear } => Form.MonthCount,
            { Number: > DateStyle.LargestCode and < DateStyle.SerialLimit } => Form.Serial,
            { Number: >= DateStyle.SerialLimit } => Form.Calendar,
            _ => Form.Other,
        };

    /// <summary>Serials among written dates are a spreadsheet's work, and mean what they seem to.</summary>
    private Form StrayForm()
    {
        if (!Style.HasMonthCounts || !(Style.HasSerials || Style.HasCalendarDates))
        {
            return Form.Other;
        }

        var forms = column.Map(FormOf).AsSpan();
        long monthCounts = forms.Count(Form.MonthCount);
        long serials = forms.Count(Form.Serial);
        long dates = monthCounts + serials + forms.Count(Form.Calendar);
        if (monthCounts * FewInOneOf <= dates)
        {
            return Form.MonthCount;
        }

        return (dates - monthCounts) * FewInOneOf <= dates ? Form.Serial : Form.Other;
    }

    /// <summary>Whether every whole number from one to another is a century-month code as it stands.</summary>
    private bool AreOwnCodes(int least, int most) =>
        isCmc
        && !isMarked
        && least >= -DateStyle.LargestCode
        && most <= DateStyle.LargestCode
        && !missing.Any(code => code.Number >= least && code.Number <= most);

    private int CodeOf(Cell raw, bool isDayFirst)
    {
        var cell = Plain(raw);
        if (cell.IsMissing)
        {
            return SurveyRecords.NoDate;
        }

        if (Nothing.IsSaidBy(cell))
        {
            Dash ??= raw;
            return SurveyRecords.NoDate;
        }

        if (TakesYears && !isCmc && !isMarked && Style.IsYear(cell.Number))
        {
            return RoughDates.OfYear((int)cell.Number);
        }

        if (strayForm != Form.Other && FormOf(raw) == strayForm)
        {
            Stray ??= raw;
            return SurveyRecords.NoDate;
        }

        int? found = cell.Text is { } text ? OfText(text, isDayFirst) : OfNumber(cell.Number);
        if (found is not { } code)
        {
            Unreadable ??= raw;
            return SurveyRecords.NoDate;
        }

        if (ShortYears.IsShort(code))
        {
            ShortYear ??= raw;
        }

        return code;
    }

    private int? OfNumber(double number) =>
        column.Info.Dates switch
        {
            DateUnit.DaysSince1960 => AfterDays(StataOrigin, number),
            DateUnit.MillisecondsSince1960 => AfterDays(StataOrigin, number / MillisecondsInDay),
            DateUnit.SecondsSince1582 => AfterDays(SpssOrigin, number / SecondsInDay),
            DateUnit.MonthsSince1960 => AfterMonths(StataOrigin, number),
            DateUnit.TooCoarse => null,
            _ => isCmc ? OfCode(number) : OfUnmarked(number),
        };

    /// <summary>A number that the file does not explain is judged by its size.</summary>
    private int? OfUnmarked(double number)
    {
        switch (number)
        {
            case >= DateStyle.FirstYear and <= DateStyle.LastYear:
                return Style.HasLateCodes && !Style.HasSerials ? OfCode(number) : null;

            // Eight digits: 20100614.
            case >= 10_000_000
            and < 100_000_000:
                return double.IsInteger(number) && number % 100 <= 31 ? OfDigits(number / 100) : null;

            // Six digits: 201006.
            case >= 100_000
            and < 1_000_000:
                return double.IsInteger(number) ? OfDigits(number) : null;

            // Four digits among serials are a date before 1927 only if they are too many for a century-month code.
            case > DateStyle.LastYear
            and < DateStyle.SerialLimit when Style.HasSerials:
                return AfterDays(SerialDays.Origin(is1904: column.Info.Dates == DateUnit.SerialsSince1904), number);

            default:
                return OfCode(number);
        }
    }
}
