namespace Birthspan.Files;

/// <summary>Which rows of the births table are births, how many children each stands for, and in what order.</summary>
internal sealed class BirthRows
{
    /// <summary>One over the limit is enough to have her refused.</summary>
    private const int MostChildrenInRow = Screening.MostBirths + 1;

    /// <summary>A row for each child; null if that is every row, in order.</summary>
    private readonly int[]? rows;

    public BirthRows(SurveyValues values, Layout layout, ReadPlan plan)
    {
        var isBirth = TestOfBirth(values, layout, plan);
        short[]? children = values.OfBirths(RoleNames.Children);
        short[]? sequence = values.OfBirths(RoleNames.Sequence);

        // Slots were put in order as they were gathered.
        bool isLatestFirst = layout.IsLatestFirst && layout.Shape != Shape.Wide;
        if (isBirth is null && children is null && sequence is null && !isLatestFirst)
        {
            return;
        }

        rows = RowOfEachChild(values.Births.Table.Rows, isBirth, children, sequence);
        if (isLatestFirst)
        {
            Array.Reverse(rows);
        }
    }

    public IReadOnlyList<Message> Notes { get; private set; } = [];

    /// <summary>Whether a file that should list only births has rows for childless women too.</summary>
    public bool ShowChildlessWomen { get; private set; }

    /// <summary>Turns a value for each row into one for each child.</summary>
    public T[] Take<T>(T[] values) => rows is null ? values : Buckets.Take(values, rows);

    public Motherhood Take(Motherhood ofRows) => rows is null ? ofRows : Motherhood.Of(Take(ofRows.OfEach));

    /// <summary>The same for a role. Where twins share a row, its sex and survival are those of the first.</summary>
    public short[] Take(Role role, short[] values)
    {
        short[] taken = Take(values);
        if (rows is null || role is not (Role.Sex or Role.Alive or Role.AgeAtDeath))
        {
            return taken;
        }

        for (int birth = 1; birth < rows.Length; birth++)
        {
            if (rows[birth] == rows[birth - 1])
            {
                taken[birth] = RoleValue.Unknown;
            }
        }

        return taken;
    }

    private static int[] RowOfEachChild(int count, Func<int, bool>? isBirth, short[]? children, short[]? sequence)
    {
        var taken = new List<int>(count);
        foreach (int row in sequence is null ? Enumerable.Range(0, count) : InOrderOf(sequence))
        {
            if (isBirth is not null && !isBirth(row))
            {
                continue;
            }

            int inRow = children is null ? 1 : Math.Clamp((int)children[row], 1, MostChildrenInRow);
            for (int child = 0; child < inRow; child++)
            {
                taken.Add(row);
            }
        }

        return [.. taken];
    }

    /// <summary>The rows by their births' numbers in the histories, which is what puts twins in order.</summary>
    private static int[] InOrderOf(short[] sequence)
    {
        int[] numbers = Array.ConvertAll(sequence, number => Math.Max(0, (int)number));
        return Buckets.Sort(numbers, short.MaxValue + 1).Items;
    }

    /// <summary>Whether a row is a birth; null if every row is.</summary>
    private Func<int, bool>? TestOfBirth(SurveyValues values, Layout layout, ReadPlan plan)
    {
        if (values.OfBirths(RoleNames.Keep) is { } keep)
        {
            return row => keep[row] == RoleValue.Yes;
        }

        if (layout.Shape == Shape.Wide || !values.BirthDate.Contains(SurveyRecords.NoDate))
        {
            return null;
        }

        var empty = new EmptyRows(values, layout, plan);
        Notes = empty.Notes;
        ShowChildlessWomen = empty.ShowChildlessWomen;
        return row => empty.IsBirth[row];
    }
}
