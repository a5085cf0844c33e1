namespace Birthspan.Files;

/// <summary>Makes the dates of an IPUMS extract Gregorian. Each column has a calendar of its own.</summary>
/// <remarks>
/// One sample may give the interview in <c>intdatecmc</c> and the union in <c>mar1stcmc_et</c>. Where samples are
/// read as one survey, some rows have their date in one column of a role and the others in another.
/// </remarks>
/// <param name="values">The dates, which are changed in place.</param>
/// <param name="offset">The months that the caller adds in place of a local calendar's own.</param>
internal sealed class ColumnCalendars(SurveyValues values, int? offset)
{
    private const int NoDate = SurveyRecords.NoDate;

    /// <summary>The local columns that gave a date, and their calendars.</summary>
    private readonly Dictionary<LocalCalendar, SortedSet<string>> moved = [];

    /// <summary>Whether any date came from a column of a local calendar.</summary>
    public bool HasMovedDates => moved.Count > 0;

    /// <summary>A caller who gives the shift herself is not told of it.</summary>
    public IEnumerable<Message> Notes => offset is null ? moved.Select(entry => Note(entry.Key, entry.Value)) : [];

    public void MakeGregorian()
    {
        Convert(values.Women, RoleNames.Interview, values.Interview);
        Convert(values.Women, RoleNames.WomanBirth, values.WomanBirth);
        Convert(values.Women, RoleNames.UnionDate, values.Union);
        Convert(values.Births, RoleNames.BirthDate, values.BirthDate);
    }

    private static Message Note(LocalCalendar calendar, SortedSet<string> columns) =>
        new(
            "local-calendar",
            $"The dates in {Wording.List(columns)} are in the {calendar.Name} calendar. They are moved by "
                + $"{calendar.Months} months, which makes them Gregorian to within a month."
        );

    private void Convert(RoleReader reader, string role, int[]? dates)
    {
        if (dates is null || reader.SourceOf(role) is not { } first)
        {
            return;
        }

        int[] ofFirst = [.. dates];
        Array.Fill(dates, NoDate);
        FillGaps(dates, first, ofFirst);
        foreach (var other in reader.Roles[role].Where(source => source != first))
        {
            if (reader.Table.ColumnsOf(other) is [{ IsEmpty: false } column])
            {
                var codes = new DateColumn(column, DateOrder.Cmc, reader.Layout.MissingDates);
                FillGaps(dates, other, codes.Read(isDayFirst: true));
            }
        }
    }

    /// <summary>Gives each row that has no date yet the one in a source's column.</summary>
    private void FillGaps(int[] dates, Source source, int[] codes)
    {
        string column = source.Columns[0];
        var calendarOf = LocalCalendar.OfColumn(column);
        LocalCalendar? noted = null;
        for (int row = 0; row < dates.Length; row++)
        {
            if (dates[row] != NoDate || codes[row] == NoDate)
            {
                continue;
            }

            dates[row] = codes[row];
            if (calendarOf?.Invoke(codes[row]) is not { } calendar)
            {
                continue;
            }

            dates[row] += offset ?? calendar.Months;
            if (!ReferenceEquals(calendar, noted))
            {
                noted = calendar;
                moved.TryAdd(calendar, new SortedSet<string>(StringComparer.Ordinal));
                moved[calendar].Add(column);
            }
        }
    }
}
