namespace Birthspan.Files;

/// <summary>Which rows of the births table are births, how many children each stands for, and in what order.</summary>
internal sealed class BirthRows
{
    private const short Boy = 1;
    private const short Girl = 2;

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

    /// <summary>Turns a value for each row into one for each child.</summary>
    public T[] Take<T>(T[] values) => rows is null ? values : Buckets.Take(values, rows);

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
    private static Func<int, bool>? TestOfBirth(SurveyValues values, Layout layout, ReadPlan plan)
    {
        if (values.OfBirths(RoleNames.Keep) is { } keep)
        {
            return row => keep[row] == RoleValue.Yes;
        }

        if (layout.Shape != Shape.Long || layout.HasOnlyMothers)
        {
            return null;
        }

        int[] womanOf = values.Linkage.WomanOf;
        bool[] isMother = Mothers(values, plan);
        return row => isMother[womanOf[row]];
    }

    /// <summary>In the long shape: whether each woman's rows are births, and not a childless woman's row.</summary>
    /// <remarks>
    /// She is a mother if a row of hers has anything for its date, or has a child's sex. In a file with no sexes, she
    /// is one if she has two rows. A mother's row with a blank date is a birth whose date is unknown.
    /// </remarks>
    private static bool[] Mothers(SurveyValues values, ReadPlan plan)
    {
        int[] womanOf = values.Linkage.WomanOf;
        short[]? sexes = ChildrensSexes(values, plan);
        var isMother = new bool[values.Linkage.Women];
        var hasRow = new bool[values.Linkage.Women];
        for (int row = 0; row < womanOf.Length; row++)
        {
            int woman = womanOf[row];
            isMother[woman] |= sexes is null ? hasRow[woman] : sexes[row] > 0;
            hasRow[woman] = true;
        }

        var dates = values.Births.SourceOf(RoleNames.BirthDate)!;
        foreach (var column in values.Births.Table.ColumnsOf(dates)!)
        {
            bool[] isFilled = column.Map(cell => !cell.IsMissing);
            for (int row = 0; row < isFilled.Length; row++)
            {
                isMother[womanOf[row]] |= isFilled[row];
            }
        }

        return isMother;
    }

    /// <summary>A column with one sex only may be the woman's own, and shows nothing.</summary>
    private static short[]? ChildrensSexes(SurveyValues values, ReadPlan plan)
    {
        short[]? sexes = plan.SexShowsBirths ? values.OfBirths(Role.Sex.Name()) : null;
        return sexes is not null && sexes.Contains(Boy) && sexes.Contains(Girl) ? sexes : null;
    }
}
