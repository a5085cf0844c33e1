using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Birthspan.Files;

/// <summary>Cells merged down a column. Only the top one has the value, though it is meant for every row.</summary>
internal sealed partial class MergedCells
{
    private const int Block = 1 << 16;
    private const int LongestTag = 128;

    private readonly Queue<Merge> coming;

    /// <summary>The latest range that has begun in each column.</summary>
    private readonly Dictionary<int, (Cell Value, int Bottom)> begun = [];

    /// <summary>Finds the ranges that begin below a row.</summary>
    /// <remarks>They follow the cells, and a search of the bytes is ten times as quick as parsing up to them.</remarks>
    public MergedCells(string file, Stream sheet, int below)
    {
        var merges = new HashSet<Merge>();
        var bytes = new byte[Block];
        int kept = 0;
        while (true)
        {
            int read = sheet.ReadAtLeast(bytes.AsSpan(kept), Block - kept, throwOnEndOfStream: false);
            if (read == 0)
            {
                break;
            }

            var text = bytes.AsSpan(0, kept + read);
            merges.UnionWith(MergesIn(text).Where(merge => below < merge.Top && merge.Top < merge.Bottom));
            Limits.CheckCount(file, merges.Count, Limits.Women, "merged ranges");

            // A tag may straddle two blocks, so the end of this one is searched again.
            kept = Math.Min(LongestTag, text.Length);
            text[^kept..].CopyTo(bytes);
        }

        coming = new Queue<Merge>(merges.OrderBy(merge => merge.Top));
    }

    /// <summary>Gives a row the values of the ranges that it lies in. Rows must come in order.</summary>
    public void Fill(int line, List<Cell> cells)
    {
        while (coming.TryPeek(out var merge) && merge.Top <= line)
        {
            coming.Dequeue();
            bool hasValue = merge.Top == line && merge.Column < cells.Count;
            begun[merge.Column] = (hasValue ? cells[merge.Column] : Cell.Missing, merge.Bottom);
        }

        foreach (var (column, (value, bottom)) in begun)
        {
            if (line <= bottom && !value.IsMissing)
            {
                XlsxSheet.Put(cells, column, value);
            }
        }
    }

    private static IEnumerable<Merge> MergesIn(ReadOnlySpan<byte> text) =>
        text.IndexOf("mergeCell"u8) < 0 ? [] : MergeTag().Matches(Encoding.Latin1.GetString(text)).Select(MergeOf);

    private static Merge MergeOf(Match tag) =>
        new(
            XlsxSheet.ColumnOf(tag.Groups["column"].Value),
            Top: int.Parse(tag.Groups["top"].ValueSpan, CultureInfo.InvariantCulture),
            Bottom: int.Parse(tag.Groups["bottom"].ValueSpan, CultureInfo.InvariantCulture)
        );

    [GeneratedRegex(
        """[<:]mergeCell\s+ref=["'](?<column>[A-Z]{1,3})(?<top>[0-9]{1,7}):[A-Z]{1,3}(?<bottom>[0-9]{1,7})["']"""
    )]
    private static partial Regex MergeTag();

    private readonly record struct Merge(int Column, int Top, int Bottom);
}
