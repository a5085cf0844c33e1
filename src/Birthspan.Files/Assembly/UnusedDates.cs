namespace Birthspan.Files;

/// <summary>
/// Names the columns that no role takes, and that hold dates which could be births and are in no history.
/// </summary>
/// <remarks>A column such as the date of her last birth only repeats her history, and is passed over.</remarks>
internal sealed class UnusedDates(SurveyValues values, Layout layout, RecordDates dates, Motherhood mother)
{
    private const int MostNamed = 8;

    private readonly Lazy<(int[] Starts, int[] Items)> births = new(() =>
        Buckets.Sort(mother.OfEach, dates.Interview.Length)
    );

    /// <summary>
    /// The note, if there is one. It must be asked for before the dates are moved to another calendar.
    /// </summary>
    public IEnumerable<Message> Notes(IReadOnlyList<string> suspects)
    {
        var table = layout.Shape == Shape.TwoFiles ? values.Births.Table : values.Women.Table;
        List<string> names = [.. suspects.Where(name => HoldsLostBirths(table.Columns[name]))];
        if (names.Count == 0)
        {
            yield break;
        }

        string listed = Wording.List(names.Count > MostNamed ? [.. names[..MostNamed], "others"] : names);
        string remedy =
            layout.Shape == Shape.Wide
                ? "name and number each such column as the other slots are (a first slot may be 0)"
                : "give each birth a row of its own";
        yield return new Message(
            "unused-birth-dates",
            $"The dates in {listed} look like births, and are not used. "
                + $"If they are births, every result is wrong: {remedy}."
        );
    }

    private bool HoldsLostBirths(Column column)
    {
        int WomanOf(int row) => layout.Shape == Shape.Wide ? row : values.Linkage.WomanOf[row];

        int[] Read(bool isDayFirst)
        {
            int[] codes = new DateColumn(column, DateOrder.Auto, layout.MissingDates).Read(isDayFirst);
            ShortYears.Settle(codes, row => dates.InterviewOf(WomanOf(row)));
            return codes;
        }

        int[] dayFirst = Read(isDayFirst: true);
        int[] monthFirst = column.HasText ? Read(isDayFirst: false) : dayFirst;
        int dated = 0;
        int lost = 0;
        for (int row = 0; row < dayFirst.Length; row++)
        {
            // No date is below every date. Codes such as 0 and 9999 pad a row.
            int woman = WomanOf(row);
            int date = Math.Max(dayFirst[row], monthFirst[row]);
            if (woman == SurveyRecords.NoMother || date is SurveyRecords.NoDate or 0 or DateStyle.LargestCode)
            {
                continue;
            }

            dated++;
            bool isKnown = IsInHistory(woman, dayFirst[row]) || IsInHistory(woman, monthFirst[row]);
            lost += !isKnown && CouldBeBirth(woman, date) ? 1 : 0;
        }

        return 2 * lost > dated;
    }

    private bool CouldBeBirth(int woman, int date) =>
        date >= (long)dates.WomanBirth[woman] + Screening.YoungestAge && date <= dates.Interview[woman];

    private bool IsInHistory(int woman, int date)
    {
        var (starts, items) = births.Value;
        for (int at = starts[woman]; at < starts[woman + 1]; at++)
        {
            if (dates.BirthDate[items[at]] == date && date != SurveyRecords.NoDate)
            {
                return true;
            }
        }

        return false;
    }
}
