using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Birthspan.Reports;

/// <summary>Results as an xlsx workbook: a tidy sheet for each, and a sheet of contents with their methods.</summary>
public static class Workbook
{
    private const int MostRows = 1_048_575;

    /// <summary>Nobody reads a longer table, and its headings might not fit a sheet.</summary>
    private const int MostRowsLaidOut = 100_000;
    private const int LongestSheetName = 31;
    private const int LongestText = 32_000;
    private const int RowsMeasured = 200;

    private static readonly (string Name, int Width)[] ContentsColumns =
    [
        ("sheet", 32),
        ("title", 50),
        ("command", 60),
        ("methods", 110),
        ("warnings", 80),
        ("left out", 40),
    ];

    /// <summary>
    /// Writes a workbook of one table. Its tidy sheet comes first, for programs that read only one; the last sheet has
    /// it as a journal would print it.
    /// </summary>
    public static void Write(ResultTable table, Stream output) =>
        Write(table, () => TableLayout.ForPaper(table, showsAll: false), output);

    /// <summary>The same, with the way to lay out the last sheet.</summary>
    internal static void Write(ResultTable table, Func<PaperTable> forPeople, Stream output)
    {
        var sheet = new Sheet($"{table.Command} {table.Name}", table.Title, Command: "", table);
        Write([sheet], preface: [], output, table.Rows.Count <= MostRowsLaidOut ? forPeople() : null);
    }

    /// <summary>Writes some sheets, under lines that say where they came from.</summary>
    internal static void Write(
        IReadOnlyList<Sheet> sheets,
        IReadOnlyList<string> preface,
        Stream output,
        PaperTable? laidOut = null
    )
    {
        if (sheets.FirstOrDefault(sheet => sheet.Table.Rows.Count > MostRows) is { Table.Rows.Count: var rows })
        {
            throw new UsageException(
                id: "too-many-rows-for-a-sheet",
                place: Mention.Option("format", "xlsx"),
                cause: $"the table has {Wording.Count(rows)} rows, and a sheet holds {Wording.Count(MostRows)}",
                remedy: $"Write it as CSV."
            );
        }

        Sheet[] named = [.. sheets.Select(sheet => sheet with { Name = Cut(sheet.Name, LongestSheetName).TrimEnd() })];
        using var draft = new MemoryStream();
        WriteAsync(named, preface, laidOut, draft).GetAwaiter().GetResult();
        UndatedZip.Undate(draft.GetBuffer().AsSpan(0, (int)draft.Length));
        draft.WriteTo(output);
    }

    private static async Task WriteAsync(
        Sheet[] sheets,
        IReadOnlyList<string> preface,
        PaperTable? laidOut,
        Stream output
    )
    {
        var options = new SpreadCheetahOptions
        {
            DocumentProperties = null,
            CompressionLevel = SpreadCheetahCompressionLevel.Fastest,
        };
        await using var book = await Spreadsheet.CreateNewAsync(output, options).ConfigureAwait(false);
        var bold = book.AddStyle(new Style { Font = { Bold = true } });
        var formats = Enum.GetValues<Unit>()
            .ToDictionary(
                unit => unit,
                unit => book.AddStyle(new Style { Format = NumberFormat.Custom(FormatOf(unit)) })
            );
        if (sheets.Length > 1)
        {
            await WriteContentsAsync(book, sheets, preface, bold).ConfigureAwait(false);
        }

        foreach (var sheet in sheets)
        {
            await WriteTableAsync(book, sheet, bold, formats).ConfigureAwait(false);
        }

        if (sheets.Length == 1)
        {
            await WriteContentsAsync(book, sheets, preface, bold).ConfigureAwait(false);
        }

        if (laidOut is not null)
        {
            await new JournalSheet(book, laidOut).WriteAsync().ConfigureAwait(false);
        }

        await book.FinishAsync().ConfigureAwait(false);
    }

    private static async Task WriteTableAsync(
        Spreadsheet book,
        Sheet sheet,
        StyleId bold,
        Dictionary<Unit, StyleId> formats
    )
    {
        var tidy = new TidyTable(sheet.Table);
        var options = new WorksheetOptions { FrozenRows = 1 };
        foreach (var (column, longest) in LongestTexts(tidy, sheet.Table.Rows.Take(RowsMeasured)).Index())
        {
            options.Column(column + 1).Width = Math.Clamp(longest + 2, min: 11, max: 60);
        }

        await book.StartWorksheetAsync(sheet.Name, options).ConfigureAwait(false);
        await AddAsync(book, tidy.Header.Select(name => Text(name, bold))).ConfigureAwait(false);
        var tidyCells = new TidyCell[tidy.Header.Count];
        var cells = new Cell[tidyCells.Length];
        foreach (var row in sheet.Table.Rows)
        {
            tidy.Fill(tidyCells, row);
            for (int column = 0; column < cells.Length; column++)
            {
                var (text, number, shownAs) = tidyCells[column];
                cells[column] = number is { } value ? new Cell(value, formats[shownAs]) : Text(text);
            }

            await book.AddRowAsync(cells).ConfigureAwait(false);
        }
    }

    /// <summary>The length of each column's longest text, in its head and in some rows.</summary>
    private static int[] LongestTexts(TidyTable tidy, IEnumerable<ResultRow> rows)
    {
        int[] longest = [.. tidy.Header.Select(head => head.Length)];
        var cells = new TidyCell[longest.Length];
        foreach (var row in rows)
        {
            tidy.Fill(cells, row);
            for (int column = 0; column < cells.Length; column++)
            {
                longest[column] = Math.Max(longest[column], cells[column].Text?.Length ?? 0);
            }
        }

        return longest;
    }

    private static async Task WriteContentsAsync(
        Spreadsheet book,
        Sheet[] sheets,
        IReadOnlyList<string> preface,
        StyleId bold
    )
    {
        var options = new WorksheetOptions();
        foreach (var (place, column) in ContentsColumns.Index())
        {
            options.Column(place + 1).Width = column.Width;
        }

        var wrapped = book.AddStyle(new Style { Alignment = { WrapText = true, Vertical = VerticalAlignment.Top } });
        await book.StartWorksheetAsync("Contents", options).ConfigureAwait(false);
        string[] opening =
        [
            $"Birthspan {Product.Version}. Durations are in months, and shares are proportions.",
            .. preface,
            "",
        ];
        foreach (string line in opening)
        {
            await AddAsync(book, [Text(line)]).ConfigureAwait(false);
        }

        await AddAsync(book, ContentsColumns.Select(column => Text(column.Name, bold))).ConfigureAwait(false);
        foreach (var (name, title, command, table) in sheets)
        {
            string methods = $"{table.Methods} Confidence intervals are at {Wording.Percent(table.Level)}.";
            string[] texts =
            [
                name,
                title,
                command,
                methods,
                string.Join(' ', table.WithoutRecords().Warnings),
                TextTable.LeftOut(table.LeftOut) ?? "",
            ];
            await AddAsync(book, texts.Select(text => Text(text, wrapped))).ConfigureAwait(false);
        }
    }

    private static ValueTask AddAsync(Spreadsheet book, IEnumerable<Cell> row) => book.AddRowAsync(row.ToArray());

    private static string Cut(string text, int longest) => text[..Math.Min(text.Length, longest)];

    /// <summary>A string cell, which no spreadsheet takes for a formula.</summary>
    internal static Cell Text(string? text, StyleId? style = null) =>
        new(string.IsNullOrEmpty(text) ? null : SafeText.Line(Cut(text, LongestText)), style);

    private static string FormatOf(Unit unit) =>
        unit switch
        {
            Unit.Months => "0.0",
            Unit.Count or Unit.YesNo => "#,##0",
            Unit.Children => "0.00",
            Unit.Share or Unit.Ratio => "0.000",
            _ => "0.0000",
        };
}

/// <summary>A table in a workbook, with the command that reproduces it.</summary>
internal sealed record Sheet(string Name, string Title, string Command, ResultTable Table);
