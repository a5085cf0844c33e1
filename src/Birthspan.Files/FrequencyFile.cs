namespace Birthspan.Files;

/// <summary>Reads a frequency table of interval lengths, such as one typed from a publication.</summary>
public static class FrequencyFile
{
    private static readonly string[] Names = ["months", "count"];

    /// <summary>The rows of a table that has the columns <c>months</c> and <c>count</c>, each a whole number from 0.</summary>
    public static IReadOnlyList<(int Months, int Count)> Read(string path)
    {
        using var finder = new SurveyFinder(path, new(), isHeader: row => Names.All(name => row.Any(cell => Header.Normal(cell) == name)));
        var reader = finder.FindTable();
        var header = new Header(reader);
        if (Names.FirstOrDefault(name => !header.Has(name)) is { } absent)
        {
            throw new SurveyDataException(path, null, $"there is no column {absent}", "Head the table with months,count, and give a row for each length.");
        }

        int[] places = [.. Names.Select(header.Find)];
        var rows = new List<(int Months, int Count)>();
        long read = 0;
        reader.Read(places, batch => (Months: batch.Decode(places[0]), Counts: batch.Decode(places[1]), Lines: batch.Lines()), part =>
        {
            for (int row = 0; row < part.Months.Length; row++, read++)
            {
                long line = part.Lines is { } lines ? (long)lines[row].Number : read + 1;
                rows.Add((Whole(part.Months[row], Names[0], line), Whole(part.Counts[row], Names[1], line)));
            }
        });
        long total = rows.Sum(row => (long)row.Count);
        return total is > 0 and <= int.MaxValue ? rows
            : throw new SurveyDataException(path, null, $"the counts add up to {Wording.Count(total)}", $"Give the number of intervals of each length: from 1 to {Wording.Count(int.MaxValue)} in all.");

        // Only whole numbers belong here, so a comma before three digits parts thousands.
        int Whole(Cell cell, string column, long line) =>
            (cell.Text is { } text ? NumberText.Parse(text, commaIsDecimal: false) : cell.Number) is double number and >= 0 and <= int.MaxValue && double.IsInteger(number)
                ? (int)number
                : throw new SurveyDataException(path, $"row {Wording.Count(line)}, column {column}",
                    cell.IsMissing ? "the cell is empty" : $"{cell.Quoted()} is negative, or is not a whole number", "Give whole months and whole counts, from 0, with no row of totals.");
    }
}
