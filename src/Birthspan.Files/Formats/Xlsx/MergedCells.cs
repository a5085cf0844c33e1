using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Birthspan.Files;

/// <summary>Cells merged down a column. A workbook stores the value in the top cell only, though it is meant for every row.</summary>
internal sealed partial class MergedCells
{
    private const int Block = 1 << 16;
    private const int LongestTag = 128;

    private readonly Queue<(int Column, int Top, int Bottom)> coming;
    private readonly Dictionary<int, (Cell Value, int Bottom)> open = [];

    /// <summary>Finds the ranges that begin below a row. They follow the cells, and a search of the bytes is ten times as quick as parsing up to them.</summary>
    public MergedCells(string file, Stream sheet, int below)
    {
        var ranges = new HashSet<(int Column, int Top, int Bottom)>();
        var bytes = new byte[Block];
        for (
            int kept = 0, read;
            (read = sheet.ReadAtLeast(bytes.AsSpan(kept), Block - kept, throwOnEndOfStream: false)) > 0;
            kept = Math.Min(LongestTag, kept + read)
        )
        {
            var text = bytes.AsSpan(0, kept + read);
            if (text.IndexOf("mergeCell"u8) >= 0)
            {
                ranges.UnionWith(
                    Range()
                        .Matches(Encoding.Latin1.GetString(text))
                        .Select(range =>
                            (
                                Column: XlsxSheet.ColumnOf(range.Groups[1].Value),
                                Top: Row(range.Groups[2]),
                                Bottom: Row(range.Groups[3])
                            )
                        )
                        .Where(range => below < range.Top && range.Top < range.Bottom)
                );
                Limits.CheckCount(file, ranges.Count, Limits.Women, "merged ranges");
            }

            text[^Math.Min(LongestTag, text.Length)..].CopyTo(bytes);
        }

        coming = new(ranges.OrderBy(range => range.Top));
    }

    /// <summary>Gives a row the values of the ranges that it lies in. Rows must come in order.</summary>
    public void Fill(int line, List<Cell> cells)
    {
        while (coming.TryPeek(out var range) && range.Top <= line)
        {
            coming.Dequeue();
            open[range.Column] = (
                range.Top == line && range.Column < cells.Count ? cells[range.Column] : Cell.Missing,
                range.Bottom
            );
        }

        foreach (var (column, (value, bottom)) in open)
        {
            if (line <= bottom && !value.IsMissing)
            {
                cells.AddRange(Enumerable.Repeat(Cell.Missing, Math.Max(0, column + 1 - cells.Count)));
                cells[column] = value;
            }
        }
    }

    private static int Row(Capture digits) => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex("""[<:]mergeCell\s+ref=["']([A-Z]{1,3})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})["']""")]
    private static partial Regex Range();
}
