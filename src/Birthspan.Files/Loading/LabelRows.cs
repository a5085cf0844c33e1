namespace Birthspan.Files;

/// <summary>Takes out the rows of labels that forms and survey programs put under the header.</summary>
internal static class LabelRows
{
    /// <summary>Some put the question there, and then the field's name or its unit.</summary>
    private const int MostRows = 3;

    public static SurveyTables Remove(SurveyTables tables, Layout layout)
    {
        string[] numbers = layout.HasIntervals ? [IntervalRoles.Order] : [RoleNames.Interview, RoleNames.WomanBirth];
        int labels = Count(tables.Women, Array.ConvertAll(numbers, role => layout.Women[role]));
        if (labels == 0)
        {
            return tables;
        }

        var noted = tables.Each(table => table.Noting(Note(tables.Women, labels)));
        var own = noted.TakeWomen(RowsAfter(labels, tables.Women));
        if (layout.Shape != Shape.TwoFiles)
        {
            return own;
        }

        // A birth has too few columns to show a row of labels by itself, so it has only as many as the women have.
        int ofBirths = Math.Min(labels, Count(own.Births, [layout.Births[RoleNames.BirthDate]]));
        return own with { Births = own.Births.Take(RowsAfter(ofBirths, own.Births)) };
    }

    private static int[] RowsAfter(int labels, Table table) => [.. Enumerable.Range(labels, table.Rows - labels)];

    private static Message Note(Table table, int labels) =>
        new(
            "label-row",
            $"Under the header, {Wording.Count(labels, "row has", "rows have")} words in place of every date and "
                + $"number, from {table.Place(0)}. Such a row is taken for labels, and is not read."
        );

    private static int Count(Table table, Source[][] dateRoles)
    {
        var dates = Array.ConvertAll(dateRoles, sources => table.FirstFilled(sources)?.Columns[0]);

        bool IsOfLabels(int row) =>
            Array.TrueForAll(dates, column => column is not null && IsWords(column[row]))
            && table.Columns.Values.All(column => column[row].IsMissing || IsWords(column[row]));

        int count = Enumerable.Range(0, Math.Min(table.Rows, MostRows + 1)).TakeWhile(IsOfLabels).Count();
        return count <= MostRows && count < table.Rows ? count : 0;
    }

    private static bool IsWords(Cell cell) =>
        NumberStyle.Whole.Read(cell).Text is { } text
        && text.Any(char.IsLetter)
        && text[0] != '#'
        && WrittenDate.Parse(text) is null;
}
