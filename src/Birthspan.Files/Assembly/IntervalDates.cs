namespace Birthspan.Files;

/// <summary>Works out the dates of a table of intervals, and gives months to those that have only years.</summary>
/// <remarks>
/// Lengths tie a woman's dates together. If an interval of 20 months began in 1850 and the next in 1852, the first
/// began from May to December. So her years and ages mostly fix her dates to within a few months.
/// </remarks>
internal sealed class IntervalDates
{
    private const int NoDate = SurveyRecords.NoDate;

    /// <summary>Rounded lengths may miss the next start by this many months.</summary>
    private const int Slack = 2;

    /// <summary>The orders that a register may skip at one delivery, as for triplets.</summary>
    private const int MostSkipped = 2;

    private readonly IntervalTable table;
    private readonly RoleReader reader;

    /// <summary>The women whose rows do not run unbroken from their first birth to the end of observation.</summary>
    private int broken;

    public IntervalDates(IntervalTable table, RoleReader reader, Linkage linkage, DateOptions options)
    {
        this.table = table;
        this.reader = reader;
        var roles = new DateRoles(reader, reader, options);
        int[] OfWomen(string role) => linkage.OfWomen(Read(roles, role), NoDate, role);

        Start = Read(roles, IntervalRoles.Start);
        WomanBirth = OfWomen(RoleNames.WomanBirth);
        Interview = OfWomen(RoleNames.Interview);
        roles.WarnOfIdleOrder();
        var given = new IntervalLacks(table, Start, WomanBirth, Interview, options.Imputes);
        var lacks = given.InColumns();
        for (int woman = 0; woman < linkage.Women; woman++)
        {
            PlaceWoman(woman, new DatePlacer(options.Impute, options.Seed, linkage.IdOf!(woman)), lacks);
        }

        RecordDates.Shift(options.MonthOffset ?? reader.Layout.MonthOffset, Start, WomanBirth, Interview);
        Lacks = lacks with { Histories = lacks.StartMonths ?? lacks.Interviews ?? IntervalLacks.OfHistories(broken) };
        PlacesStarts = options.Imputes && given.HasStartsByYear && lacks.StartMonths is null;
        PlacesBirths = options.Imputes && given.HasBirthsByYear && lacks.WomanBirths is null;
        PlacesInterviews = options.Imputes && given.HasInterviewsByYear && lacks.Interviews is null;
    }

    /// <summary>For each row.</summary>
    public int[] Start { get; }

    /// <summary>For each woman.</summary>
    public int[] WomanBirth { get; }

    public int[] Interview { get; }

    public Lacks Lacks { get; }

    /// <summary>Whether some starts have imputed months, which analyses may use.</summary>
    public bool PlacesStarts { get; }

    /// <summary>The same of the women's own births.</summary>
    public bool PlacesBirths { get; }

    /// <summary>The same of the ends of their histories.</summary>
    public bool PlacesInterviews { get; }

    /// <summary>Her completed years at the start of a row, or that they are missing.</summary>
    public int AgeAtStart(int woman, int row)
    {
        if (table.Columns.Age?[row] is { } age && !double.IsNaN(age))
        {
            return (int)age;
        }

        bool isDated = Lacks is { StartMonths: null, WomanBirths: null };
        return isDated ? (Start[row] - WomanBirth[woman]) / 12 : Variable.Missing;
    }

    /// <summary>The months that all of some ranges have; or, if there are none, the month between them.</summary>
    private static MonthRange Common(IEnumerable<MonthRange> ranges)
    {
        var common = new MonthRange(ranges.Max(range => range.First), ranges.Min(range => range.Last));
        return common.First <= common.Last ? common : MonthRange.At(common.Middle);
    }

    private static MonthRange Earlier(MonthRange range, int months) => new(range.First - months, range.Last - months);

    private int[] Read(DateRoles roles, string role)
    {
        int[] codes = roles.Read(role) ?? [.. Enumerable.Repeat(NoDate, reader.Table.Rows)];
        if (codes.Any(ShortYears.IsShort))
        {
            throw new SurveyDataException(
                id: "intervals-with-short-years",
                reader.Table.File,
                place: $"column {reader.SourceOf(role)}",
                cause: $"its years have two digits, and a register's century cannot be told",
                remedy: $"Write the years in full, or add {Mention.Option("map", $"{role}=none")}."
            );
        }

        return codes;
    }

    private void PlaceWoman(int woman, DatePlacer placer, Lacks lacks)
    {
        int[] rows = table.RowsOf[woman];
        if (rows.Length == 0 || lacks.StartYears is not null)
        {
            Interview[woman] = placer.Place(RoughDates.RangeOf(Interview[woman]));
            WomanBirth[woman] = placer.Place(RoughDates.RangeOf(WomanBirth[woman]));
            return;
        }

        var runs = RunsOf(rows);
        runs.ForEach(run => PlaceRun(run, placer));
        int end = Start[rows[^1]] + table.MonthsOf(rows[^1]);
        bool hasInterview = Interview[woman] != NoDate;
        Interview[woman] = hasInterview ? RoughDates.RangeOf(Interview[woman]).From(end).First : end;
        if (lacks.WomanBirths is null)
        {
            WomanBirth[woman] = placer.Place(BirthOf(woman));
            RefuseImpossibleAge(woman, rows);
        }

        bool reachesEnd = Math.Abs(Interview[woman] - end) <= Slack && Interview[woman] >= Start[rows[^1]];
        broken += runs.Count == 1 && table.OrderOf(rows[0]) <= 1 && reachesEnd ? 0 : 1;
    }

    /// <summary>Parts her rows wherever one does not begin at the birth that ends the one before.</summary>
    private List<List<int>> RunsOf(int[] rows)
    {
        List<List<int>> runs =
        [
            [rows[0]],
        ];
        foreach (var (row, next) in rows.Zip(rows.Skip(1)))
        {
            var end = Earlier(RoughDates.RangeOf(Start[row]), -table.MonthsOf(row));
            var start = RoughDates.RangeOf(Start[next]);
            bool meets = start.First <= end.Last + Slack && end.First <= start.Last + Slack;
            if (meets && table.IsClosed(row) && table.OrderOf(next) - table.OrderOf(row) <= 1 + MostSkipped)
            {
                runs[^1].Add(next);
            }
            else
            {
                runs.Add([next]);
            }
        }

        return runs;
    }

    /// <summary>Places the first start so that each of the others falls in its year, and keeps it there.</summary>
    private void PlaceRun(List<int> run, DatePlacer placer)
    {
        var offsets = new int[run.Count];
        for (int at = 1; at < run.Count; at++)
        {
            offsets[at] = offsets[at - 1] + table.MonthsOf(run[at - 1]);
        }

        MonthRange[] ranges = [.. run.Select(row => RoughDates.RangeOf(Start[row]))];
        int first = placer.Place(Common(ranges.Zip(offsets, Earlier)));
        for (int at = 0; at < run.Count; at++)
        {
            Start[run[at]] = Math.Clamp(first + offsets[at], ranges[at].First, ranges[at].Last);
        }
    }

    private MonthRange BirthOf(int woman)
    {
        MonthRange FromAge(int row)
        {
            int latest = Start[row] - (int)Math.Round(12 * table.Columns.Age![row]);
            return table.HasWholeAges ? MonthRange.YearFrom(latest - 11) : MonthRange.At(latest);
        }

        return WomanBirth[woman] == NoDate
            ? Common(table.RowsWithAges(woman).Select(FromAge))
            : RoughDates.RangeOf(WomanBirth[woman]);
    }

    private void RefuseImpossibleAge(int woman, int[] rows)
    {
        int born = WomanBirth[woman];
        int latest = Math.Max(Interview[woman], rows.Max(row => Start[row]));
        if (rows.Min(row => Start[row]) < born || latest - born >= Screening.FirstImpossibleAge)
        {
            throw new SurveyDataException(
                id: "interval-outside-life",
                reader.Table.File,
                reader.Table.Place(rows[0]),
                cause: $"this woman's intervals begin before her birth, or run past the age of 110",
                remedy: $"Check her start, woman_birth, age_at_start and interview."
            );
        }
    }
}
