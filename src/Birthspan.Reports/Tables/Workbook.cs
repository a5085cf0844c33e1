using System.IO.Compression;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Birthspan.Reports;

/// <summary>Results as an xlsx workbook: a tidy sheet for each, with real numbers, and a contents sheet with their methods.</summary>
public static class Workbook
{
    private const int MostRows = 1_048_575;
    private const int LongestSheetName = 31;
    private const int LongestText = 32_000;

    /// <summary>Writes a workbook of one table. Its sheet comes first, so that programs which read one sheet find it.</summary>
    public static void Write(ResultTable table, Stream output) =>
        Write([new($"{table.Command} {table.Name}", table.Title, "", table)], [], output);

    /// <summary>Writes some sheets, under lines that say where they came from.</summary>
    internal static void Write(IReadOnlyList<Sheet> sheets, IReadOnlyList<string> preface, Stream output)
    {
        if (sheets.FirstOrDefault(sheet => sheet.Table.Rows.Count > MostRows) is { } large)
        {
            throw new UsageException(
                "--format xlsx",
                $"the table has {Wording.Count(large.Table.Rows.Count)} rows, and a sheet holds {Wording.Count(MostRows)}",
                "Write it as CSV."
            );
        }

        using var draft = new MemoryStream();
        WriteAsync(
                [
                    .. sheets.Select(sheet =>
                        sheet with
                        {
                            Name = sheet.Name[..Math.Min(sheet.Name.Length, LongestSheetName)].TrimEnd(),
                        }
                    ),
                ],
                preface,
                draft
            )
            .GetAwaiter()
            .GetResult();
        CopyWithoutDates(draft, output);
    }

    private static async Task WriteAsync(Sheet[] sheets, IReadOnlyList<string> preface, Stream output)
    {
        await using var book = await Spreadsheet
            .CreateNewAsync(
                output,
                new() { DocumentProperties = null, CompressionLevel = SpreadCheetahCompressionLevel.Fastest }
            )
            .ConfigureAwait(false);
        var bold = book.AddStyle(new() { Font = { Bold = true } });
        var formats = Array.ConvertAll(Enum.GetValues<Unit>(), unit =>
            book.AddStyle(new() { Format = NumberFormat.Custom(FormatOf(unit)) })
        );
        if (sheets.Length > 1)
        {
            await WriteContentsAsync(book, sheets, preface, bold).ConfigureAwait(false);
        }

        foreach (var sheet in sheets)
        {
            var tidy = new TidyTable(sheet.Table);
            var options = new WorksheetOptions { FrozenRows = 1 };
            for (int column = 0; column < tidy.Header.Count; column++)
            {
                int widest = sheet.Table.Rows.Take(200).Max(row => tidy.CellsOf(row).ElementAt(column).Text?.Length)
                    ?? 0;
                options.Column(column + 1).Width = Math.Clamp(Math.Max(widest, tidy.Header[column].Length) + 2, 11, 60);
            }

            await book.StartWorksheetAsync(sheet.Name, options).ConfigureAwait(false);
            await book.AddRowAsync(tidy.Header.Select(name => Text(name, bold)).ToArray()).ConfigureAwait(false);
            foreach (var row in sheet.Table.Rows)
            {
                await book.AddRowAsync(
                        tidy.CellsOf(row)
                            .Select(cell =>
                                cell.Number is { } number
                                    ? new Cell(number, formats[(int)cell.ShownAs])
                                    : Text(cell.Text)
                            )
                            .ToArray()
                    )
                    .ConfigureAwait(false);
            }
        }

        if (sheets.Length == 1)
        {
            await WriteContentsAsync(book, sheets, preface, bold).ConfigureAwait(false);
        }

        await book.FinishAsync().ConfigureAwait(false);
    }

    private static async Task WriteContentsAsync(
        Spreadsheet book,
        Sheet[] sheets,
        IReadOnlyList<string> preface,
        StyleId bold
    )
    {
        (string Name, int Width)[] columns =
        [
            ("sheet", 32),
            ("title", 50),
            ("command", 60),
            ("methods", 110),
            ("warnings", 80),
            ("left out", 40),
        ];
        var options = new WorksheetOptions();
        for (int column = 0; column < columns.Length; column++)
        {
            options.Column(column + 1).Width = columns[column].Width;
        }

        var wrapped = book.AddStyle(new() { Alignment = { WrapText = true, Vertical = VerticalAlignment.Top } });
        await book.StartWorksheetAsync("Contents", options).ConfigureAwait(false);
        foreach (
            string line in preface
                .Prepend($"Birthspan {Product.Version}. Durations are in months, and shares are proportions.")
                .Append("")
        )
        {
            await book.AddRowAsync((Cell[])[Text(line)]).ConfigureAwait(false);
        }

        await book.AddRowAsync(columns.Select(column => Text(column.Name, bold)).ToArray()).ConfigureAwait(false);
        foreach (var (name, title, command, table) in sheets)
        {
            string[] texts =
            [
                name,
                title,
                command,
                $"{table.Methods} Limits are at {Wording.Percent(table.Level)}.",
                string.Join(" ", table.Warnings),
                TextTable.LeftOut(table.LeftOut) ?? "",
            ];
            await book.AddRowAsync(texts.Select(text => Text(text, wrapped)).ToArray()).ConfigureAwait(false);
        }
    }

    /// <summary>A string cell, which no spreadsheet takes for a formula.</summary>
    private static Cell Text(string? text, StyleId? style = null) =>
        new(string.IsNullOrEmpty(text) ? null : SafeText.Line(text[..Math.Min(text.Length, LongestText)]), style);

    private static string FormatOf(Unit unit) =>
        unit switch
        {
            Unit.Months => "0.0",
            Unit.Count or Unit.YesNo => "#,##0",
            Unit.Children => "0.00",
            Unit.Share or Unit.Ratio => "0.000",
            _ => "0.0000",
        };

    /// <summary>A zip stamps its parts with the time. Without that, the same results give the same bytes.</summary>
    private static void CopyWithoutDates(MemoryStream draft, Stream output)
    {
        using var from = new ZipArchive(draft, ZipArchiveMode.Read);
        using var to = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var part in from.Entries)
        {
            var copy = to.CreateEntry(part.FullName);
            copy.LastWriteTime = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);
            using var source = part.Open();
            using var target = copy.Open();
            source.CopyTo(target);
        }
    }
}

/// <summary>A table in a workbook, with the command that reproduces it.</summary>
internal sealed record Sheet(string Name, string Title, string Command, ResultTable Table);
