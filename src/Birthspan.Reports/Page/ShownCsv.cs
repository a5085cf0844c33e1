using System.Text;

namespace Birthspan.Reports;

/// <summary>A table as CSV, with the lines, columns and rounding that the page shows.</summary>
/// <remarks>
/// Limits and marks of caution get columns of their own, and numbers lose their commas. A spreadsheet would otherwise
/// read "(12.5)" as a negative number, and in some countries "1,234" as a decimal.
/// </remarks>
internal static class ShownCsv
{
    /// <summary>Without it, Excel does not read the file as UTF-8.</summary>
    private const string ByteOrderMark = "\uFEFF";

    public static string Of(JournalTable table, double level)
    {
        var columns = new List<Column>();
        foreach (var (place, head) in table.KeyHeads.Index())
        {
            columns.Add(new Column(head, line => line.Keys[place]));
        }

        foreach (var (place, head) in table.Heads.Index())
        {
            columns.AddRange(ColumnsOf(table, place, head, Wording.Percent(level)));
        }

        if (table.HasCounts)
        {
            columns.Add(new Column("n", line => WithoutCommas(line.Count)));
        }

        var heads = columns.Select(column => column.Head);
        var lines = table.Lines.Select(line => columns.Select(column => column.Text(line))).Prepend(heads);
        string text = string.Concat(lines.Select(cells => string.Join(',', cells.Select(Field)) + '\n'));
        return Ascii.IsValid(text) ? text : ByteOrderMark + text;
    }

    private static IEnumerable<Column> ColumnsOf(JournalTable table, int place, string head, string level)
    {
        Column Of(string name, Func<ResultRow, string> text) =>
            new(name, line => line.Cells[place] is { } row ? text(row) : "");

        Column[] extras =
        [
            Of($"{head}, lower {level} limit", row => Limit(row.Estimate.Lower, row.Unit)),
            Of($"{head}, upper {level} limit", row => Limit(row.Estimate.Upper, row.Unit)),
            Of($"{head}, caution", row => Unmarked(row) == JournalTable.Show(row) ? "" : "few cases"),
        ];
        var filled = extras.Where(column => table.Lines.Any(line => column.Text(line).Length > 0));
        return filled.Prepend(Of(head, row => WithoutCommas(Unmarked(row))));
    }

    private static string Unmarked(ResultRow row) => JournalTable.Show(row).Trim('(', ')', '!');

    private static string Limit(double? limit, Unit unit) =>
        limit is { } value ? WithoutCommas(Figures.Of(value, unit)) : "";

    private static string WithoutCommas(string figure) => figure.Replace(",", "", StringComparison.Ordinal);

    private static string Field(string text) => CsvTable.Quoted(SafeText.NoFormula(SafeText.Line(text)));

    private sealed record Column(string Head, Func<JournalLine, string> Text);
}
