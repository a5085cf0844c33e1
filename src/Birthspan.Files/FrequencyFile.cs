namespace Birthspan.Files;

/// <summary>Reads a frequency table of interval lengths, such as one typed from a publication.</summary>
public static class FrequencyFile
{
    private static readonly string[] Names = ["months", "count"];

    /// <summary>The rows of a table that has the columns <c>months</c> and <c>count</c>, each a whole number from 0.</summary>
    public static IReadOnlyList<(int Months, int Count)> Read(string path)
    {
        using var finder = new SurveyFinder(path, new(), isHeader: row =>
            Names.All(name => row.Any(cell => Header.Normal(cell) == name))
        );
        var reader = finder.FindTable();
        var header = new Header(reader);
        if (Names.FirstOrDefault(name => !header.Has(name)) is { } absent)
        {
            throw new SurveyDataException(
                path,
                null,
                $"there is no column {absent}",
                "Head the table with months,count, and give a row for each length."
            );
        }

        int[] places = [.. Names.Select(header.Find)];
        var cells = new List<(Cell Months, Cell Count, long Line)>();
        reader.Read(
            places,
            batch => (Months: batch.Decode(places[0]), Counts: batch.Decode(places[1]), Lines: batch.Lines()),
            part =>
            {
                for (int row = 0; row < part.Months.Length; row++)
                {
                    cells.Add(
                        (
                            part.Months[row],
                            part.Counts[row],
                            part.Lines is { } lines ? (long)lines[row].Number : cells.Count + 1
                        )
                    );
                }
            }
        );

        // Only whole numbers belong here, so a mark before three digits parts thousands, unless every count has three zeros after it.
        var decimals = new NumberStyle(CommaIsDecimal: true, PointGroups: false);
        var style = cells.TrueForAll(row => row.Count.Text is [.., '.' or ',', '0', '0', '0'])
            ? decimals
            : NumberStyle.Whole;
        var rows = cells.ConvertAll(row =>
            (
                Months: Whole(row.Months, decimals, Names[0], row.Line),
                Count: Whole(row.Count, style, Names[1], row.Line)
            )
        );
        long total = rows.Sum(row => (long)row.Count);
        return total is > 0 and <= int.MaxValue
            ? rows
            : throw new SurveyDataException(
                path,
                null,
                $"the counts add up to {Wording.Count(total)}",
                $"Give the number of intervals of each length: from 1 to {Wording.Count(int.MaxValue)} in all."
            );

        int Whole(Cell cell, NumberStyle written, string column, long line) =>
            written.Read(cell).Number is var number and >= 0 and <= int.MaxValue && double.IsInteger(number)
                ? (int)number
                : throw new SurveyDataException(
                    path,
                    $"row {Wording.Count(line)}, column {column}",
                    cell.IsMissing ? "the cell is empty" : $"{cell.Quoted()} is negative, or is not a whole number",
                    "Give whole months and whole counts, from 0, with no row of totals."
                );
    }
}
