namespace Birthspan.Files;

/// <summary>Reads a frequency table of interval lengths, such as one typed from a publication.</summary>
public static class FrequencyFile
{
    private const string Months = "months";
    private const string Count = "count";

    private static readonly string[] Names = [Months, Count];
    private static readonly NumberStyle Decimals = new(CommaIsDecimal: true, PointGroups: false);

    /// <summary>The rows of a table with the columns <c>months</c> and <c>count</c>: whole numbers from 0.</summary>
    public static IReadOnlyList<(int Months, int Count)> Read(string path)
    {
        var typed = ReadRows(path);

        // A mark before three digits parts thousands, unless every count has three zeros after it.
        bool haveZeroDecimals = typed.TrueForAll(row => row.Count.Text is [.., '.' or ',', '0', '0', '0']);
        var countStyle = haveZeroDecimals ? Decimals : NumberStyle.Whole;
        var rows = new List<(int Months, int Count)>();
        foreach (var row in typed)
        {
            int months = Whole(row.Months, Decimals, path, row.Line, Months);
            int count = Whole(row.Count, countStyle, path, row.Line, Count);
            rows.Add((months, count));
        }

        long total = rows.Sum(row => (long)row.Count);
        if (total is <= 0 or > int.MaxValue)
        {
            throw new SurveyDataException(
                id: "frequency-total",
                path,
                place: null,
                cause: $"the counts add up to {Wording.Count(total)}",
                remedy: $"Give the number of intervals of each length: from 1 to {Wording.Count(int.MaxValue)} in all."
            );
        }

        return rows;
    }

    /// <summary>A request for <c>model fit</c>, with the classes, counts and unit of a file's table.</summary>
    /// <param name="request">The request, with its other options.</param>
    /// <param name="path">A table with the columns <c>months</c> or <c>years</c>, and <c>count</c>.</param>
    /// <param name="sheet">The sheet of a workbook; null for the first that has those columns.</param>
    /// <param name="encoding">The encoding of the file's text; null for the one stated.</param>
    /// <exception cref="SurveyDataException">The file holds no such table.</exception>
    /// <exception cref="UsageException">The request takes no table, or has one already.</exception>
    internal static Request ReadInto(Request request, string path, string? sheet = null, string? encoding = null)
    {
        ArgumentNullException.ThrowIfNull(request);
        RefuseSecondTable(request);
        var typed = new TypedFrequencies(path, sheet, encoding);
        var rows = typed.Rows();
        return request
            .With(ModelFitEntry.Classes.Name, [.. rows.Select(row => row.Class.ToString())])
            .With(ModelFitEntry.Counts.Name, [.. rows.Select(row => Wording.Number(row.Count))])
            .With(ModelFitEntry.ClassUnit.Name, Wording.Name(typed.Unit));
    }

    /// <summary>Refuses a request that holds a table already.</summary>
    internal static void RefuseSecondTable(Request request)
    {
        string[] ofTable = [ModelFitEntry.Classes.Name, ModelFitEntry.Counts.Name, ModelFitEntry.ClassUnit.Name];
        if (Array.Find(ofTable, option => request[option].Count > 0) is { } given)
        {
            throw new UsageException(
                id: "table-given-twice",
                place: Mention.Option(given),
                cause: $"it cannot go with a file or data frame, which gives the classes, their counts and their unit",
                remedy: $"Leave out one of the two."
            );
        }
    }

    private static bool IsHeader(IReadOnlyList<string> row) =>
        Names.All(name => row.Any(cell => ColumnName.Normal(cell) == name));

    private static List<TypedRow> ReadRows(string path)
    {
        using var shelf = new TableShelf(new DiskPath(path), new FormatOptions(IsHeader));
        var file = shelf.OpenOnlyTable();
        if (Names.FirstOrDefault(name => !file.Header.Has(name)) is { } absent)
        {
            throw new SurveyDataException(
                id: "frequency-column",
                path,
                place: null,
                cause: $"there is no column {absent}",
                remedy: $"Head the table with months,count, and give a row for each length."
            );
        }

        var table = TableLoader.LoadColumns(file, [new Source(Names)], codes: [], progress: _ => { });
        var rows = new List<TypedRow>();
        for (int row = 0; row < table.Rows; row++)
        {
            rows.Add(new TypedRow(table.Columns[Months][row], table.Columns[Count][row], table.LineOf(row)));
        }

        return rows;
    }

    private static int Whole(Cell cell, NumberStyle style, string path, long line, string column)
    {
        double number = style.Read(cell).Number;
        if (number is >= 0 and <= int.MaxValue && double.IsInteger(number))
        {
            return (int)number;
        }

        Phrase cause = $"the cell is empty";
        if (!cell.IsMissing)
        {
            cause = $"{cell.Quoted()} is negative, or is not a whole number";
        }

        throw new SurveyDataException(
            id: "frequency-value",
            path,
            place: $"row {Wording.Count(line)}, column {column}",
            cause,
            remedy: $"Give whole months and whole counts, from 0, with no row of totals."
        );
    }

    private sealed record TypedRow(Cell Months, Cell Count, long Line);
}
