namespace Birthspan.Files;

/// <summary>
/// Decides which rows with no birth_date are births whose date is unknown, and which stand for no birth.
/// </summary>
/// <remarks>
/// A row stands for none if her other rows make up her number of children. Where that number is unknown, it does if it
/// is a childless woman's row, or pads her rows to the number that every woman has, as reshaping a wide file leaves
/// them.
/// </remarks>
internal sealed class EmptyRows
{
    private const int FewestReshapedRows = 3;
    private const int FewestReshapedWomen = 10;

    /// <summary>
    /// Fewer childless women than 1 in so many are slips in a births file, and not all that there are.
    /// </summary>
    private const int ChildlessInOneOf = 50;

    private readonly Layout layout;
    private readonly int[] womanOf;
    private readonly short[]? sexes;
    private readonly short[]? childrenBorn;
    private readonly bool[] isFilled;

    // A value for each woman.
    private readonly int[] rows;
    private readonly int[] filledRows;
    private readonly int[] endOfFilled;

    private readonly bool isReshaped;

    public EmptyRows(SurveyValues values, Layout layout, ReadPlan plan)
    {
        this.layout = layout;
        womanOf = values.Linkage.WomanOf;
        sexes = ChildrensSexes(values, plan);
        short[]? counts = values.OfWomen(Role.ChildrenEverBorn.Name()) ?? values.OfWomen(RoleNames.BirthsReported);
        childrenBorn = counts is null ? null : values.Linkage.OfWomen(counts, RoleValue.Unknown);
        isFilled = FilledRows(values);
        rows = new int[values.Linkage.Women];
        filledRows = new int[rows.Length];
        endOfFilled = new int[rows.Length];
        CountRows();
        isReshaped = IsReshaped();

        IsBirth = new bool[womanOf.Length];
        int spare = 0;
        for (int row = 0; row < womanOf.Length; row++)
        {
            bool seemsBirth = SeemsBirth(row);
            IsBirth[row] = seemsBirth && !IsSpare(row);
            spare += seemsBirth && !IsBirth[row] ? 1 : 0;
        }

        int childless = Enumerable.Range(0, rows.Length).Count(woman => filledRows[woman] == 0 && IsWhole(woman));
        ShowChildlessWomen = (long)childless * ChildlessInOneOf >= rows.Length;
        Notes = spare == 0 ? [] : [Note(spare)];
    }

    public bool[] IsBirth { get; }

    public bool ShowChildlessWomen { get; }

    public IReadOnlyList<Message> Notes { get; }

    /// <summary>A column with one sex only may be the woman's own, and shows nothing.</summary>
    private static short[]? ChildrensSexes(SurveyValues values, ReadPlan plan)
    {
        short[]? sexes = plan.SexShowsBirths ? values.OfBirths(Role.Sex.Name()) : null;
        return sexes is not null && sexes.Contains(RoleValue.Boy) && sexes.Contains(RoleValue.Girl) ? sexes : null;
    }

    /// <summary>Whether each row has anything for its date, or has a child's sex.</summary>
    private bool[] FilledRows(SurveyValues values)
    {
        var filled = sexes is null ? new bool[womanOf.Length] : Array.ConvertAll(sexes, sex => sex > 0);
        foreach (var column in values.Births.Table.ColumnsOf(values.Births.SourceOf(RoleNames.BirthDate)!)!)
        {
            bool[] hasAny = column.Map(cell => !cell.IsMissing && !Nothing.IsSaidBy(cell));
            for (int row = 0; row < filled.Length; row++)
            {
                filled[row] |= hasAny[row];
            }
        }

        return filled;
    }

    private void CountRows()
    {
        for (int row = 0; row < womanOf.Length; row++)
        {
            int woman = womanOf[row];
            if (woman == SurveyRecords.NoMother)
            {
                continue;
            }

            rows[woman]++;
            if (isFilled[row])
            {
                filledRows[woman]++;
                endOfFilled[woman] = row + 1;
            }
        }
    }

    private bool IsReshaped()
    {
        if (
            rows.Length < FewestReshapedWomen
            || rows[0] < FewestReshapedRows
            || rows.AsSpan().ContainsAnyExcept(rows[0])
        )
        {
            return false;
        }

        return 2 * filledRows.Count(filled => filled < rows[0]) > rows.Length;
    }

    /// <summary>
    /// In a list with childless women, a mother has a filled row or, in a file with no sexes, two rows.
    /// </summary>
    private bool SeemsBirth(int row)
    {
        if (layout.Shape != Shape.Long || layout.HasOnlyMothers)
        {
            return true;
        }

        int woman = womanOf[row];
        return filledRows[woman] > 0 || (sexes is null && rows[woman] > 1);
    }

    private bool IsSpare(int row)
    {
        int woman = womanOf[row];
        if (isFilled[row] || woman == SurveyRecords.NoMother || !IsWhole(woman))
        {
            return false;
        }

        return childrenBorn?[woman] >= 0 || row >= endOfFilled[woman];
    }

    /// <summary>Whether her filled rows can be taken for all her births.</summary>
    private bool IsWhole(int woman) =>
        childrenBorn?[woman] >= 0 ? filledRows[woman] == childrenBorn[woman] : isReshaped;

    private Message Note(int spare)
    {
        string evidence = childrenBorn is null
            ? "every woman has the same number of rows"
            : "the women's other rows make up their numbers of children";
        return new Message(
            "rows-of-no-birth",
            $"{Wording.Count(spare, "row with no birth_date is", "rows with no birth_date are")} "
                + $"taken as no birth, since {evidence}."
        );
    }
}
