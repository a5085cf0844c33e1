namespace Birthspan.Files;

/// <summary>Reads a survey's date roles.</summary>
/// <remarks>Where one column does not show whether the day or the month is first, the others may.</remarks>
internal sealed class DateRoles(RoleReader women, RoleReader births, DateOptions options)
{
    private readonly Layout layout = women.Layout;

    /// <summary>Whether a date that has been read has a day and a month that could be taken for each other.</summary>
    private volatile bool hasDayAndMonth;

    /// <summary>
    /// Lengths need no dates, so a table of them keeps its years for the analyses that can use years.
    /// </summary>
    private bool TakesYears => options.Imputes || layout.HasIntervals;

    /// <summary>The codes of a role's rows. Two-digit years await <see cref="ShortYears.Settle"/>.</summary>
    public int[]? Read(string role)
    {
        var reader = role == RoleNames.BirthDate ? births : women;
        return reader.Choose(
            role,
            (source, columns) => Read(reader, role, source, columns),
            takesAny: role != RoleNames.UnionDate && !layout.HasIntervals
        );
    }

    /// <summary>Once all the dates are read: says so if the caller gave an order that none of them has.</summary>
    public void WarnOfIdleOrder()
    {
        if (options.Order is DateOrder.Dmy or DateOrder.Mdy && !hasDayAndMonth)
        {
            women.Warn(
                RoleNames.Interview,
                id: "idle-dates",
                $"{Mention.Option("dates")} has no effect: no date is written like 03/04/2005."
            );
        }
    }

    private Attempt<int[]> Read(RoleReader reader, string role, Source source, Column[] columns)
    {
        var doubts = new DateDoubts(reader, role, columns[0]);
        int[] dates = source switch
        {
            { IsYearAndMonth: true } => ReadYearAndMonth(source, columns, doubts),
            { Age: not AgeKind.None } => ReadAges(source, columns[0], doubts),
            _ => ReadColumn(reader.Table, role, source, columns[0], doubts),
        };
        if (dates.AsSpan().ContainsAnyExcept(SurveyRecords.NoDate))
        {
            return new Attempt<int[]>(dates, Fault: null);
        }

        bool isEmpty = Array.TrueForAll(columns, column => column.IsEmpty);
        return new Attempt<int[]>(dates, Fault: isEmpty ? RoleReader.IsEmpty : "holds no date");
    }

    /// <summary>A built-in layout knows how its own columns are written, but not one that the caller maps.</summary>
    private DateOrder OrderOf(string role)
    {
        bool isUnknownToLayout = layout.IsBuiltIn && layout.Mapped.Contains(role);
        return options.Order != DateOrder.Auto || isUnknownToLayout ? options.Order : layout.Dates;
    }

    private int[] ReadAges(Source source, Column column, DateDoubts doubts)
    {
        if (layout.HasIntervals)
        {
            throw doubts.AgesAmongIntervals();
        }

        if (!options.Imputes)
        {
            throw doubts.TooCoarse($"ages in years");
        }

        var style = new NumberStyle(CommaIsDecimal: true, PointGroups: false);
        return column.Map(cell => RoughDates.OfAge(style.Read(cell).Number, source.Age));
    }

    private int[] ReadYearAndMonth(Source source, Column[] columns, DateDoubts doubts)
    {
        var parts = new YearAndMonth(source, layout.MissingDates) { TakesYears = TakesYears };
        bool isMonthFirst = YearAndMonth.HoldsYears(columns[1]) && !YearAndMonth.HoldsYears(columns[0]);
        int[] dates = isMonthFirst
            ? parts.Read(years: columns[1], months: columns[0])
            : parts.Read(years: columns[0], months: columns[1]);
        doubts.WarnOfShortYears(parts.ShortYear);
        return dates;
    }

    private int[] ReadColumn(Table table, string role, Source source, Column column, DateDoubts doubts)
    {
        var order = OrderOf(role);
        var dates = new DateColumn(column, order, [.. layout.MissingDates, .. source.Missing])
        {
            TakesYears = TakesYears,
        };
        doubts.RefuseIfTooCoarse(dates.Style, TakesYears);
        doubts.RefuseIfHalfConverted(dates.Style);

        if ((dates.Style.DayFirst ?? dates.Style.MonthFirst ?? dates.Style.EitherWay) is not null)
        {
            hasDayAndMonth = true;
        }

        bool isDayFirst = order switch
        {
            DateOrder.Dmy => true,
            DateOrder.Mdy => false,
            _ => IsDayFirst(table, dates.Style, doubts),
        };
        int[] codes = dates.Read(isDayFirst);
        if (role == RoleNames.Interview && !RoughDates.AnyIn(codes))
        {
            doubts.WarnOfEarlySerials(dates.Style, codes);
            bool isUncorrected = order == DateOrder.Auto && (options.MonthOffset ?? layout.MonthOffset) == 0;
            if (isUncorrected)
            {
                doubts.WarnOfEarlyMonthCounts(dates.Style, codes);
            }
        }

        doubts.WarnOfUnreadable(dates.Unreadable);
        doubts.WarnOfStray(dates.Stray);
        doubts.WarnOfDash(dates.Dash);
        doubts.WarnOfShortYears(dates.ShortYear);
        return codes;
    }

    private bool IsDayFirst(Table table, DateStyle style, DateDoubts doubts)
    {
        doubts.RefuseIfBothOrders(style);
        bool showsOrder = style.DayFirst is not null || style.MonthFirst is not null;
        if (showsOrder || style.EitherWay is not { } doubtful)
        {
            return style.MonthFirst is null;
        }

        DateStyle[] others = [.. StylesIn(women, table.File), .. StylesIn(births, table.File)];
        bool haveDayFirst = others.Any(other => other.DayFirst is not null);
        bool haveMonthFirst = others.Any(other => other.MonthFirst is not null);
        if (haveDayFirst == haveMonthFirst)
        {
            throw doubts.UnknownOrder(doubtful);
        }

        doubts.WarnOfBorrowedOrder(isDayFirst: haveDayFirst);
        return haveDayFirst;
    }

    /// <summary>How each of a reader's columns of dates is written, if they are in this file.</summary>
    private IEnumerable<DateStyle> StylesIn(RoleReader reader, string file)
    {
        if (reader.Table.File != file)
        {
            yield break;
        }

        foreach (var (role, sources) in reader.Roles.Where(role => RoleNames.IsDate(role.Key)))
        {
            foreach (var source in sources.Where(source => !source.IsYearAndMonth))
            {
                if (reader.Table.ColumnsOf(source) is { } columns)
                {
                    yield return new DateColumn(columns[0], OrderOf(role), layout.MissingDates).Style;
                }
            }
        }
    }
}
