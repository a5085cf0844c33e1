namespace Birthspan.Files;

/// <summary>The refusals and warnings that one column of dates can bring.</summary>
/// <remarks>Warnings reach the report, so they give a date's place and never the date.</remarks>
internal sealed class DateDoubts(RoleReader reader, string role, Column column)
{
    private readonly Table table = reader.Table;
    private readonly string name = column.Info.Name;

    private static Phrase EitherOrder => $"{Mention.Option("dates", "dmy")} or {Mention.Option("dates", "mdy")}";

    private static Phrase EitherImputation =>
        $"{Mention.Option("impute", "mid-year")} or {Mention.Option("impute", "random")}";

    private string Outcome =>
        role switch
        {
            _ when reader.Layout.HasIntervals => "those dates count as unknown",
            RoleNames.UnionDate => "those unions count as unknown",
            _ => "those women are left out",
        };

    public void RefuseIfTooCoarse(DateStyle style, bool takesYears)
    {
        if (!takesYears && style.OnlyYears is { } year)
        {
            throw TooCoarse($"only years, such as {year}");
        }

        if (column.Info.Dates == DateUnit.TooCoarse && !column.IsEmpty)
        {
            throw TooCoarse($"weeks, quarters or years", canBeImputed: false);
        }
    }

    public void RefuseIfHalfConverted(DateStyle style)
    {
        if (style.IsHalfConverted)
        {
            var leftAsText = style.DayFirst ?? style.MonthFirst;
            throw new SurveyDataException(
                id: "dates-half-converted",
                table.File,
                table.Place(column, leftAsText!.Value),
                cause: $"dates like this one are text, and all the others have a day up to 12, "
                    + $"so a spreadsheet has probably swapped their day and month",
                remedy: $"Enter or import the dates again, with the column formatted as text."
            );
        }
    }

    public void RefuseIfBothOrders(DateStyle style)
    {
        if (style is { DayFirst: { } day, MonthFirst: { } month })
        {
            throw new SurveyDataException(
                id: "dates-in-both-orders",
                table.File,
                place: $"column {name}",
                cause: $"{day.Quoted()} in {RowOf(day)} has the day first, "
                    + $"but {month.Quoted()} in {RowOf(month)} has the month first",
                remedy: $"Write them all one way. With {EitherOrder}, the women whose dates do not fit are left out."
            );
        }
    }

    public SurveyDataException UnknownOrder(Cell example) =>
        new(
            id: "date-order-unknown",
            table.File,
            table.Place(column, example),
            cause: $"every date, such as {example}, could have either the day or the month first",
            remedy: $"Add {EitherOrder}."
        );

    public void WarnOfBorrowedOrder(bool isDayFirst)
    {
        string first = isDayFirst ? "day" : "month";
        reader.Warn(
            role,
            id: "date-order-borrowed",
            $"The dates of {name} are read with the {first} first, as the file's other dates are written."
        );
    }

    public void WarnOfEarlySerials(DateStyle style, int[] interviews)
    {
        if (style.HasSerials && interviews.Max() < CenturyMonth.Of(year: 1975, month: 1).Code)
        {
            reader.Warn(
                role,
                id: "early-serial-dates",
                $"The numbers of {name} are read as a spreadsheet's days since 1900, which puts the interviews "
                    + $"before 1975. If they are Stata's days since 1960 or R's since 1970, the dates are wrong: "
                    + $"use the original file, or save them as dates."
            );
        }
    }

    public void WarnOfEarlyMonthCounts(DateStyle style, int[] interviews)
    {
        if (style.HasMonthCounts && new CenturyMonth(interviews.Max()).Year is >= 1935 and < 1972)
        {
            reader.Warn(
                role,
                id: "early-month-counts",
                $"The numbers of {name} are read as century-month codes, which puts the interviews before 1972. "
                    + $"If they are Stata's months since 1960, add {Mention.Option("month-offset", "721")}; "
                    + $"if pandas's since 1970, {Mention.Option("month-offset", "841")}. No length changes."
            );
        }
    }

    public void WarnOfUnreadable(Cell? example)
    {
        if (example is not { } cell)
        {
            return;
        }

        Phrase words = $"Some values of {name} give no month and year, as in {RowOf(cell)}; {Outcome}.";
        if (cell == Cell.Uncalculated)
        {
            words = $"{words} They are formulas with no saved result: open the workbook in a spreadsheet, and save it.";
        }

        if (
            NumberStyle.Whole.Read(cell).Number is >= DateStyle.FirstYear and <= DateStyle.LastYear and var year
            && double.IsInteger(year)
        )
        {
            words = $"{words} To have a month imputed where only the year is known, add {EitherImputation}.";
        }

        reader.Warn(role, id: "unreadable-dates", words);
    }

    public void WarnOfStray(Cell? example)
    {
        if (example is { } cell)
        {
            reader.Warn(
                role,
                id: "date-in-another-form",
                $"A few values of {name} are bare numbers unlike its other dates, as in "
                    + $"{RowOf(cell)}{Phrase.OfRecord($" ({cell})")}. They are not believed, and {Outcome}."
            );
        }
    }

    public void WarnOfDash(Cell? example)
    {
        if (example is { } cell)
        {
            reader.Warn(role, id: "dash-for-no-date", $"In {name}, {cell.Quoted()} is taken as an empty cell.");
        }
    }

    public void WarnOfShortYears(Cell? example)
    {
        if (example is { } cell)
        {
            string years =
                role == RoleNames.Interview ? "1950-2049" : "the latest such year that is not after the interview";
            reader.Warn(
                role,
                id: "two-digit-years",
                $"Column {name} has two-digit years, as in {RowOf(cell)}; they are read as {years}."
            );
        }
    }

    public UsageException AgesAmongIntervals() =>
        MapEntry.Wrong(
            role,
            cause: $"a table of intervals takes her age when each began",
            remedy: $"Write {Mention.Option("map", $"{IntervalRoles.AgeAtStart}={name}")}."
        );

    public SurveyDataException TooCoarse(Phrase contents, bool canBeImputed = true)
    {
        Phrase advice = $"Use a column with the month too";
        if (role == RoleNames.UnionDate)
        {
            advice = $"{advice}, or add {Mention.Option("map", "union_date=none")}";
        }

        if (canBeImputed)
        {
            advice = $"{advice}. To have the months imputed, add {EitherImputation}";
        }

        return new SurveyDataException(
            id: "dates-without-months",
            table.File,
            place: $"column {name}",
            cause: $"it holds {contents}, and intervals need months",
            remedy: $"{advice}. If these are century-month codes, add {Mention.Option("dates", "cmc")}."
        );
    }

    private Phrase RowOf(Cell cell) => table.RowOf(column, cell);
}
