namespace Birthspan.Files;

/// <summary>One column of a <see cref="Preview"/>.</summary>
internal sealed record PreviewColumn(string Name, string? Label, IReadOnlyList<string> Values);

/// <summary>The first rows of a table, whether or not it is a survey, from which a user can name its columns.</summary>
/// <param name="Columns">The columns that have a name.</param>
/// <param name="Slots">The runs of numbered columns, such as <c>dob{n}</c>, each with its first column.</param>
/// <param name="Sheets">The sheets, if it is a workbook.</param>
internal sealed record Preview(
    IReadOnlyList<PreviewColumn> Columns,
    IReadOnlyList<(string Pattern, string First)> Slots,
    IReadOnlyList<string> Sheets
)
{
    public const int Rows = 6;

    private const int LongestValue = 30;

    public static Preview Of(string path, ReadOptions options)
    {
        using var shelf = TableShelf.Of(path, options);
        var table = shelf.OpenOnlyTable();
        var columns = table.Reader.Columns;
        int[] named = [.. Enumerable.Range(0, columns.Count).Where(place => columns[place].Name.Length > 0)];
        string[][] values = FirstRows(table.Reader, named);
        var slots =
            from name in table.Header.Names
            let pattern = table.Header.PatternOf(name)
            where pattern is not null
            select (pattern, name);
        return new Preview(
            [
                .. named.Zip(values, (place, first) =>
                    new PreviewColumn(columns[place].Name, columns[place].Description, first)
                ),
            ],
            [.. slots],
            table.Reader is XlsxReader workbook ? [.. workbook.SheetNames] : []
        );
    }

    /// <summary>The text of a layout file with which a path is read as these options read it.</summary>
    /// <exception cref="UsageException">The path is not a user's own table, or no layout can say as much.</exception>
    public static string LayoutOf(string path, ReadOptions options) =>
        new FileOrigin(path).ReadFirst(options, survey => LayoutText.Of(survey.Layout, survey.Women.Header, options));

    private static string[][] FirstRows(TableReader reader, int[] places)
    {
        string[][] first = Array.ConvertAll(places, _ => Array.Empty<string>());
        try
        {
            reader.Read(
                places,
                batch => Array.ConvertAll(places, place => ValuesOf(batch, place)),
                values =>
                {
                    first = values;
                    throw new OperationCanceledException();
                }
            );
        }
        catch (OperationCanceledException)
        {
            // A reader goes on to the end of its file, unless it is stopped so.
        }

        return first;
    }

    private static string[] ValuesOf(Batch batch, int place)
    {
        var cells = batch.Decode(place);
        var texts = Enumerable.Range(0, Math.Min(Rows, cells.Length)).Select(row => cells[row].ToString());
        return [.. texts.Select(text => text.Length > LongestValue ? $"{text[..LongestValue]}…" : text)];
    }
}
