namespace Birthspan.Files;

/// <summary>Which rows of a table of intervals are used, and whose they are.</summary>
internal sealed class IntervalTable
{
    private const double NotableShare = 0.05;

    /// <summary>No population's median closed interval is outside these months.</summary>
    private const int LeastMedian = 9;
    private const int MostMedian = 120;
    private const int FewestToJudge = 10;

    private readonly RoleReader reader;
    private readonly int unusable;

    public IntervalTable(RoleReader reader, IntervalColumns columns, Linkage linkage)
    {
        this.reader = reader;
        Columns = columns;
        HasWholeAges = columns.Age?.All(age => double.IsNaN(age) || double.IsInteger(age)) == true;
        bool hasPlans = reader.Table.FirstFilled(reader.Roles.GetValueOrDefault(IntervalRoles.Plan)) is not null;
        var (first, rows) = Buckets.Sort(linkage.WomanOf, linkage.Women);
        RowsOf = new int[linkage.Women][];
        int repeats = 0;
        for (int woman = 0; woman < linkage.Women; woman++)
        {
            int[] own = rows[first[woman]..first[woman + 1]];
            int[] usable = [.. own.Where(IsUsable).OrderBy(row => Columns.Order[row])];
            RowsOf[woman] = WithoutRepeats(usable, hasPlans);
            unusable += own.Length - usable.Length;
            repeats += usable.Length - RowsOf[woman].Length;
        }

        LeftOut.Add("intervals", "no-order-event-or-length", unusable);
        LeftOut.Add("intervals", "repeated-under-another-plan", repeats);
    }

    public IntervalColumns Columns { get; }

    /// <summary>Each woman's rows, in rising order.</summary>
    public int[][] RowsOf { get; }

    public Ledger LeftOut { get; } = new();

    /// <summary>Whether it has ages, and all are in completed years.</summary>
    public bool HasWholeAges { get; }

    public bool IsClosed(int row) => Columns.Event[row] == 1;

    public int MonthsOf(int row) => (int)Columns.Months[row];

    public int OrderOf(int row) => (int)Columns.Order[row];

    public List<int> RowsWithAges(int woman) =>
        [.. RowsOf[woman].Where(row => Columns.Age is { } ages && !double.IsNaN(ages[row]))];

    /// <summary>What the rows show of themselves, and the user should know.</summary>
    public IEnumerable<Message> Notes()
    {
        Message?[] notes = [OfUnusableRows(), OfUnit(), OfCensoring(), OfGaps()];
        return notes.OfType<Message>();
    }

    private bool IsUsable(int row) => !double.IsNaN(Columns.Order[row] + Columns.Event[row] + Columns.Months[row]);

    private int[] WithoutRepeats(int[] rows, bool hasPlans)
    {
        foreach (var (row, next) in rows.Zip(rows.Skip(1)).Where(pair => OrderOf(pair.First) == OrderOf(pair.Second)))
        {
            if (!hasPlans || MonthsOf(row) != MonthsOf(next) || IsClosed(row) != IsClosed(next))
            {
                throw new SurveyDataException(
                    id: "repeated-order",
                    reader.Table.File,
                    reader.Table.Place(row, next),
                    cause: $"one woman has two intervals of order {OrderOf(row)}",
                    remedy: $"Delete a repeated row. {Linkage.TellThemApart}"
                );
            }
        }

        return [.. rows.DistinctBy(OrderOf)];
    }

    private Message? OfUnusableRows()
    {
        if (unusable <= NotableShare * reader.Table.Rows)
        {
            return null;
        }

        return new Message(
            "many-intervals-left-out",
            $"{Wording.Count(unusable)} of {Wording.Count(reader.Table.Rows)} rows lack an order, an event or a "
                + $"length, and are left out. If those are the open intervals, every wait looks too short."
        );
    }

    private Message? OfUnit()
    {
        var closed = RowsOf.SelectMany(rows => rows).Where(row => IsClosed(row) && OrderOf(row) > 0);
        int[] lengths = [.. closed.Select(MonthsOf).Order()];
        if (lengths.Length < FewestToJudge || lengths[lengths.Length / 2] is >= LeastMedian and <= MostMedian)
        {
            return null;
        }

        return new Message(
            "lengths-in-another-unit",
            $"The median closed interval is {lengths[lengths.Length / 2]} months, which no population shows. "
                + $"Check that the lengths are in {Columns.LengthRole}, and that event is 1 for a birth."
        );
    }

    private Message? OfCensoring()
    {
        int open = RowsOf.Sum(rows => rows.Count(row => !IsClosed(row)));
        int early = RowsOf.Sum(rows => rows.SkipLast(1).Count(row => !IsClosed(row)));
        int endingInBirth = RowsOf.Count(rows => rows is [.., var last] && IsClosed(last));
        if (early > NotableShare * open)
        {
            return new Message(
                "censored-before-last",
                $"{Wording.Count(early)} of {Wording.Count(open)} censored intervals are followed by a later one of "
                    + $"the same woman. Check that event is 1 for a birth and 0 for a censored interval."
            );
        }

        if (endingInBirth <= NotableShare * RowsOf.Length)
        {
            return null;
        }

        return new Message(
            "no-open-intervals",
            $"{Wording.Count(endingInBirth)} of {Wording.Count(RowsOf.Length)} women have no open interval after "
                + $"their last birth. Without those, life tables and hazards show too many births, too soon."
        );
    }

    private Message? OfGaps()
    {
        bool HasGap(int[] rows) => rows.Length > 0 && OrderOf(rows[^1]) - OrderOf(rows[0]) >= rows.Length;

        int skipping = RowsOf.Count(HasGap);
        int late = RowsOf.Count(rows => rows is [var first, ..] && OrderOf(first) > 1);
        (int Women, string What)[] findings =
        [
            (skipping, "skip an order, as after twins"),
            (late, "begin after order 1"),
        ];
        string[] clauses =
        [
            .. findings
                .Where(one => one.Women > 0)
                .Select(one => $"{Wording.Count(one.Women, "woman", "women")} {one.What}"),
        ];
        if (clauses.Length == 0)
        {
            return null;
        }

        return new Message(
            "gaps-in-order",
            $"The rows of {string.Join("; those of ", clauses)}. The intervals and their orders stand as given."
        );
    }
}
