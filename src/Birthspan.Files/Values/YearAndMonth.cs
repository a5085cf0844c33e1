namespace Birthspan.Files;

/// <summary>Turns a column of years and a column of months into century-month codes.</summary>
internal sealed class YearAndMonth(Source source, IReadOnlyList<Cell> missing)
{
    private const int NoMonth = 0;

    /// <summary>Whether a year with no month is read, as one of the <see cref="RoughDates"/>.</summary>
    public bool TakesYears { get; init; }

    /// <summary>After <see cref="Read"/>: the first year that has only two digits.</summary>
    public Cell? ShortYear { get; private set; }

    /// <summary>Whether a column has a year of four digits.</summary>
    public static bool HoldsYears(Column column) =>
        column.Map(cell => NumberStyle.Whole.Read(cell).Number is >= 1000 and <= 3000).Contains(true);

    public int[] Read(Column years, Column months)
    {
        int[] dates = years.Map(JanuaryOf);
        int[] monthOf = months.Map(MonthOf);
        for (int row = 0; row < dates.Length; row++)
        {
            if (dates[row] != SurveyRecords.NoDate)
            {
                dates[row] = monthOf[row] == NoMonth ? YearAlone(dates[row]) : dates[row] + monthOf[row] - 1;
            }
        }

        return dates;
    }

    private int YearAlone(int january) =>
        TakesYears && !ShortYears.IsShort(january)
            ? RoughDates.OfYear(new CenturyMonth(january).Year)
            : SurveyRecords.NoDate;

    private Cell Plain(Cell raw)
    {
        var cell = NumberStyle.Whole.Read(raw);
        return Coding.Holds(missing, cell) ? Cell.Missing : Coding.Recode(source, cell);
    }

    private int JanuaryOf(Cell raw)
    {
        double year = Plain(raw).Number;
        if (year is >= 0 and < 100)
        {
            ShortYear ??= raw;
        }

        return year switch
        {
            _ when !double.IsInteger(year) => SurveyRecords.NoDate,
            >= 0 and < 100 => ShortYears.Code((int)year, month: 1),
            >= 1000 and <= 3000 => CenturyMonth.Of((int)year, month: 1).Code,
            _ => SurveyRecords.NoDate,
        };
    }

    private int MonthOf(Cell raw)
    {
        var cell = Plain(raw);
        if (cell.Text is { } name)
        {
            return MonthNames.Find(name);
        }

        return cell.Number is >= 1 and <= 12 && double.IsInteger(cell.Number) ? (int)cell.Number : NoMonth;
    }
}
