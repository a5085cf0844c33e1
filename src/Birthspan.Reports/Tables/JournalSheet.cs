using System.Globalization;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Birthspan.Reports;

/// <summary>A table in a workbook as a journal would print it, with its title above and its notes below.</summary>
internal sealed class JournalSheet(Spreadsheet book, PaperTable table)
{
    private const string Name = "Table";
    private const int WidestColumn = 50;
    private const int NarrowestColumn = 12;
    private const int NoteWidth = 110;

    /// <summary>The title and the heads stay in view.</summary>
    private const int RowsAbove = 2;

    private readonly Dictionary<Look, StyleId> styles = [];

    public async Task WriteAsync()
    {
        await book.StartWorksheetAsync(Name, Options()).ConfigureAwait(false);
        await AddAsync([Workbook.Text(table.Title, StyleOf(new Look { IsBold = true }))]).ConfigureAwait(false);
        var heads = table.Heads.Prepend(table.NameHead);
        await AddAsync(
                heads.Select(
                    (head, column) => Workbook.Text(head, StyleOf(LookOf(column) with { IsBold = true, IsHead = true }))
                )
            )
            .ConfigureAwait(false);
        foreach (var (place, line) in table.Lines.Index())
        {
            await AddAsync(CellsOf(line, isLast: place == table.Lines.Length - 1)).ConfigureAwait(false);
        }

        // A cell cannot grow to fit a paragraph across several columns, so each line of one has a row.
        var notes = table.Notes.Append(table.Methods).SelectMany(note => TextWidth.Wrap(note, NoteWidth).Prepend(""));
        foreach (string line in notes)
        {
            await AddAsync([Workbook.Text(line)]).ConfigureAwait(false);
        }
    }

    private WorksheetOptions Options()
    {
        var options = new WorksheetOptions { FrozenRows = RowsAbove };
        for (int column = 0; column <= table.Heads.Length; column++)
        {
            var texts = table.Lines.Select(line => column == 0 ? line.Name : line.Cells[column - 1].ToString());
            int longest = texts.Select(TextWidth.Columns).DefaultIfEmpty().Max();
            options.Column(column + 1).Width = Math.Clamp(longest + 4, NarrowestColumn, WidestColumn);
        }

        return options;
    }

    private ValueTask AddAsync(IEnumerable<Cell> row) => book.AddRowAsync(row.ToArray());

    private Look LookOf(int column) => new() { IsRight = column > table.WordColumns, Wraps = true };

    private IEnumerable<Cell> CellsOf(PaperLine line, bool isLast)
    {
        yield return Workbook.Text(
            line.Name,
            StyleOf(LookOf(0) with { IsBold = line.IsHeading, Indent = line.Depth, IsLast = isLast })
        );
        foreach (var (column, cell) in line.Cells.Index())
        {
            yield return CellOf(cell.ToString(), LookOf(column + 1) with { IsLast = isLast });
        }
    }

    /// <summary>A figure that stands alone is a number, shown with the decimals that it was printed with.</summary>
    private Cell CellOf(string text, Look look)
    {
        if (
            !look.IsRight
            || !double.TryParse(text, NumberStyles.Number, CultureInfo.InvariantCulture, out double number)
        )
        {
            return Workbook.Text(text, StyleOf(look));
        }

        int decimals = text.Split('.') is [_, var fraction] ? fraction.Length : 0;
        return new Cell(number, StyleOf(look with { Format = $"#,##0.{new string('0', decimals)}".TrimEnd('.') }));
    }

    private StyleId StyleOf(Look look)
    {
        if (styles.TryGetValue(look, out var known))
        {
            return known;
        }

        var style = new Style { Font = { Bold = look.IsBold } };
        style.Alignment.Horizontal = look.IsRight ? HorizontalAlignment.Right : HorizontalAlignment.Left;
        style.Alignment.Indent = look.Indent;
        style.Alignment.WrapText = look.Wraps;
        style.Border.Top.BorderStyle = look.IsHead ? BorderStyle.Thin : BorderStyle.None;
        style.Border.Bottom.BorderStyle = look.IsHead || look.IsLast ? BorderStyle.Thin : BorderStyle.None;
        style.Format = look.Format is null ? null : NumberFormat.Custom(look.Format);
        styles[look] = book.AddStyle(style);
        return styles[look];
    }

    private readonly record struct Look(
        bool IsBold,
        bool IsRight,
        bool Wraps,
        bool IsHead,
        bool IsLast,
        int Indent,
        string? Format
    );
}
