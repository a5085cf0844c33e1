namespace Birthspan.Files;

/// <summary>The refusals of a row of CSV.</summary>
internal static class CsvFaults
{
    public static SurveyDataException UnclosedQuote(string file, long line) =>
        new(
            id: "unclosed-quote",
            file,
            place: $"row {Wording.Count(line)}",
            cause: $"a quote opens a value and is never closed",
            remedy: $"Close or remove the quote. If this is the last row, the file may be cut off."
        );

    public static SurveyDataException QuotedRows(string file, long firstLine, long lastLine) =>
        new(
            id: "quoted-rows",
            file,
            place: $"rows {Wording.Count(firstLine)} and {Wording.Count(lastLine)}",
            cause: $"a quote in each makes one value of all the rows between them",
            remedy: $"Remove the two quotes. If it is one value, take its line breaks out."
        );

    public static SurveyDataException Surplus(string file, long line, int columns) =>
        new(
            id: "row-too-long",
            file,
            place: $"row {Wording.Count(line)}",
            cause: $"the row has more values than the header's {Wording.Count(columns, "column", "columns")}",
            remedy: $"Name every column, and put quotes round any value that holds the separator, "
                + $"such as a number with a decimal comma. From R, write with row.names = FALSE."
        );

    public static SurveyDataException UnfinishedRow(string file, long line, int values, int columns) =>
        new(
            id: "last-row-unfinished",
            file,
            place: $"row {Wording.Count(line)}",
            cause: $"the file seems cut off: its last row stops after {values} of {Wording.Count(columns)} values",
            remedy: $"Get it again, or complete or delete that row."
        );
}
