namespace Birthspan.Files;

/// <summary>Reads a survey's date roles. Where one column does not show whether the day or the month is first, the others may.</summary>
internal sealed class DateRoles(RoleReader women, RoleReader births, Layout layout, ReadOptions options)
{
    private const string AskOrder = "Add --dates dmy or --dates mdy.";

    /// <summary>The codes of a role's rows. Two-digit years await <see cref="SettleCenturies"/>.</summary>
    public int[]? Read(string role)
    {
        var reader = role == RoleNames.BirthDate ? births : women;
        return reader.Choose<int[]>(
            role,
            (source, columns) =>
            {
                int[] dates = source.IsYearAndMonth
                    ? ReadParts(reader, role, source, columns)
                    : ReadColumn(reader, role, source, columns[0]);
                return (
                    dates,
                    dates.AsSpan().ContainsAnyExcept(SurveyRecords.NoDate) ? null
                    : Array.TrueForAll(columns, column => column.IsEmpty) ? "is empty"
                    : "holds no date"
                );
            },
            takesAny: role != RoleNames.UnionDate
        );
    }

    /// <summary>Gives each two-digit year its century: the latest that is not after the interview, or for an interview 1950-2049.</summary>
    public static void SettleCenturies(int[] dates, Func<int, int>? interviewOf)
    {
        for (int at = DateColumn.FirstShortYear(dates); at >= 0 && at < dates.Length; at++)
        {
            if (DateColumn.HasShortYear(dates[at]))
            {
                int interview = interviewOf?.Invoke(at) ?? SurveyRecords.NoDate;
                dates[at] = DateColumn.Settle(
                    dates[at],
                    interview == SurveyRecords.NoDate ? 2049 : new CenturyMonth(interview).Year
                );
            }
        }
    }

    private static void WarnOfShortYears(RoleReader reader, string role, Column column, Cell example) =>
        reader.Warn(
            role,
            $"Column {column.Info.Name} has two-digit years, as in {reader.Table.Place(column.FirstRowOf(example))}; they are read as "
                + (role == RoleNames.Interview ? "1950-2049." : "the latest such year that is not after the interview.")
        );

    /// <summary>A built-in layout knows that its own columns hold century-month codes, but not that one named by <c>--map</c> does.</summary>
    private DateOrder OrderOf(string role) =>
        options.Dates != DateOrder.Auto || (layout.IsBuiltIn && layout.Mapped.Contains(role))
            ? options.Dates
            : layout.Dates;

    private int[] ReadColumn(RoleReader reader, string role, Source source, Column column)
    {
        var (table, order) = (reader.Table, OrderOf(role));
        var dates = new DateColumn(column, order, [.. layout.MissingDates, .. source.Missing]);
        if (dates.OnlyYears is not null || (column.Info.Dates == DateUnit.TooCoarse && !column.IsEmpty))
        {
            throw new SurveyDataException(
                table.File,
                $"column {column.Info.Name}",
                $"it holds {(dates.OnlyYears is { } year ? $"only years, such as {year}" : "weeks, quarters or years")}, and intervals need months",
                $"Use a column with the month too{(role == RoleNames.UnionDate ? ", or add --map union_date=none" : "")}. If these are century-month codes, add --dates cmc."
            );
        }

        if (dates.IsHalfConverted)
        {
            throw new SurveyDataException(
                table.File,
                table.Place(column, (dates.DayFirst ?? dates.MonthFirst)!.Value),
                "dates like this one are text, and all the others have a day up to 12, so a spreadsheet has probably swapped their day and month",
                "Enter or import the dates again, with the column formatted as text."
            );
        }

        int[] codes = dates.Read(
            order == DateOrder.Dmy || (order != DateOrder.Mdy && IsDayFirst(reader, role, column, dates))
        );
        if (role == RoleNames.Interview && dates.HasSerials && codes.Max() < CenturyMonth.Of(1975, 1).Code)
        {
            reader.Warn(
                role,
                $"The numbers of {column.Info.Name} are read as a spreadsheet's days since 1900, which puts the interviews before 1975. "
                    + "If they are Stata's days since 1960 or R's since 1970, the dates are wrong: use the original file, or save them as dates."
            );
        }

        if (
            role == RoleNames.Interview
            && order == DateOrder.Auto
            && (options.MonthOffset ?? layout.MonthOffset) == 0
            && dates.HasMonthCounts
            && new CenturyMonth(codes.Max()).Year is >= 1935 and < 1972
        )
        {
            reader.Warn(
                role,
                $"The numbers of {column.Info.Name} are read as century-month codes, which puts the interviews before 1972. "
                    + "If they are Stata's months since 1960, add --month-offset 721; if pandas's since 1970, --month-offset 841. No length changes."
            );
        }

        // Warnings reach the report, so they give the place and not the date.
        if (dates.Unreadable is { } unreadable)
        {
            reader.Warn(
                role,
                $"Some values of {column.Info.Name} give no month and year, as in {table.Place(column.FirstRowOf(unreadable))}; "
                    + (role == RoleNames.UnionDate ? "those unions count as unknown." : "those women are left out.")
                    + (
                        unreadable == XlsxSheet.Uncalculated
                            ? " They are formulas with no saved result: open the workbook in a spreadsheet, and save it."
                            : ""
                    )
            );
        }

        if (dates.ShortYear is { } example)
        {
            WarnOfShortYears(reader, role, column, example);
        }

        return codes;
    }

    private bool IsDayFirst(RoleReader reader, string role, Column column, DateColumn dates)
    {
        var table = reader.Table;
        if (dates is { DayFirst: { } day, MonthFirst: { } month })
        {
            throw new SurveyDataException(
                table.File,
                $"column {column.Info.Name}",
                $"{day.Quoted()} in {table.Place(column.FirstRowOf(day))} has the day first, but {month.Quoted()} in {table.Place(column.FirstRowOf(month))} has the month first",
                "Write them all one way. With --dates dmy or --dates mdy, the women whose dates do not fit are left out."
            );
        }

        if (dates.DayFirst is not null || dates.MonthFirst is not null || dates.EitherWay is not { } doubtful)
        {
            return dates.MonthFirst is null;
        }

        var others = (
            from side in new[] { women, births }
            from other in side.Roles
            where RoleNames.IsDate(other.Key)
            from source in other.Value
            where !source.IsYearAndMonth && side.Table.File == table.File && side.Table.ColumnsOf(source) is not null
            select new DateColumn(side.Table.ColumnsOf(source)![0], OrderOf(other.Key), layout.MissingDates)
        ).ToList();
        bool isDayFirst = others.Any(other => other.DayFirst is not null);
        if (isDayFirst == others.Any(other => other.MonthFirst is not null))
        {
            throw new SurveyDataException(
                table.File,
                table.Place(column, doubtful),
                $"every date, such as {doubtful}, could have either the day or the month first",
                AskOrder
            );
        }

        reader.Warn(
            role,
            $"The dates of {column.Info.Name} are read with the {(isDayFirst ? "day" : "month")} first, as the file's other dates are written."
        );
        return isDayFirst;
    }

    private int[] ReadParts(RoleReader reader, string role, Source source, Column[] columns)
    {
        Cell Plain(Cell raw) =>
            NumberStyle.Whole.Read(raw) is var cell && Coding.Holds(layout.MissingDates, cell)
                ? Cell.Missing
                : Coding.Recode(source, cell);

        Cell? shortYear = null;
        int[] dates = columns[0]
            .Map(raw =>
            {
                double year = Plain(raw).Number;
                shortYear ??= year is >= 0 and < 100 ? raw : null;
                return !double.IsInteger(year) ? SurveyRecords.NoDate
                    : year is >= 0 and < 100 ? DateColumn.WithShortYear((int)year, 1)
                    : year is >= 1000 and <= 3000 ? CenturyMonth.Of((int)year, 1).Code
                    : SurveyRecords.NoDate;
            });
        int[] months = columns[1]
            .Map(raw =>
                Plain(raw) is var cell && cell.Text is { } name ? WrittenDate.MonthNamed(name)
                : cell.Number is >= 1 and <= 12 && double.IsInteger(cell.Number) ? (int)cell.Number
                : 0
            );
        for (int row = 0; row < dates.Length; row++)
        {
            dates[row] =
                dates[row] == SurveyRecords.NoDate || months[row] == 0
                    ? SurveyRecords.NoDate
                    : dates[row] + months[row] - 1;
        }

        if (shortYear is { } example)
        {
            WarnOfShortYears(reader, role, columns[0], example);
        }

        return dates;
    }
}
