namespace Birthspan.Files;

/// <summary>A survey's dates, one for each woman or birth, with the centuries of two-digit years settled.</summary>
internal sealed class RecordDates
{
    private const int NoDate = SurveyRecords.NoDate;

    private readonly SurveyValues values;
    private readonly Layout layout;

    public RecordDates(SurveyValues values, Layout layout, BirthRows births, Motherhood mother)
    {
        this.values = values;
        this.layout = layout;

        ShortYears.Settle(values.Interview, interviewOf: _ => NoDate);
        Interview = values.Linkage.OfWomen(values.Interview, NoDate, RoleNames.Interview);
        WomanBirth = OfWomen(values.WomanBirth, RoleNames.WomanBirth);
        Union = values.Union is null ? null : OfWomen(values.Union, RoleNames.UnionDate);

        BirthDate = births.Take(values.BirthDate);
        ShortYears.Settle(BirthDate, birth => InterviewOf(mother.OfEach[birth]));
    }

    public int[] Interview { get; }

    public int[] WomanBirth { get; }

    public int[]? Union { get; }

    public int[] BirthDate { get; }

    /// <summary>Moves every date, as from a local calendar to the Gregorian.</summary>
    public void Shift(int months) => Shift(months, Interview, WomanBirth, Union ?? [], BirthDate);

    public static void Shift(int months, params int[][] all)
    {
        if (months == 0)
        {
            return;
        }

        foreach (int[] dates in all)
        {
            foreach (ref int date in dates.AsSpan())
            {
                if (date != NoDate)
                {
                    date += months;
                }
            }
        }
    }

    /// <summary>Has a woman left out if her last slot holds a birth with no date.</summary>
    /// <remarks>
    /// A missing code in the last slot pads the row only if it is what the file mostly pads with. If most rows end in
    /// blanks, one that ends in 9999 has a birth there.
    /// </remarks>
    public void MarkUndatedLastSlots()
    {
        const int Blank = 0;
        if (values.Women.Table.Columns.GetValueOrDefault(SurveyTables.LastSlot) is not { } lastSlot)
        {
            return;
        }

        var source = values.Births.SourceOf(RoleNames.BirthDate)!;
        List<Cell> pads = [Cell.Missing, .. layout.MissingDates, .. source.Missing];
        int[] padOf = lastSlot.Map(raw =>
        {
            var cell = NumberStyle.Whole.Read(raw);
            bool isEmpty = cell.IsMissing || cell.Number == layout.Padding;
            return isEmpty ? Blank : pads.FindIndex(pad => Coding.Holds([pad], cell));
        });
        int usual = Enumerable.Range(0, pads.Count).MaxBy(pad => padOf.AsSpan().Count(pad));
        for (int woman = 0; woman < padOf.Length; woman++)
        {
            if (padOf[woman] > Blank && padOf[woman] != usual)
            {
                // Any missing date leaves her out under the same reason.
                WomanBirth[woman] = NoDate;
            }
        }
    }

    public int InterviewOf(int woman) => woman == SurveyRecords.NoMother ? NoDate : Interview[woman];

    private int[] OfWomen(int[] ofRows, string role)
    {
        var linkage = values.Linkage;
        bool hasRowForEachWoman = layout.Shape != Shape.Long;
        ShortYears.Settle(ofRows, row => Interview[hasRowForEachWoman ? row : linkage.WomanOf[row]]);
        return linkage.OfWomen(ofRows, NoDate, role);
    }
}
