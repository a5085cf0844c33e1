using System.Text;

namespace Birthspan.Files;

/// <summary>What CSV files and workbooks have in common, since people make both by hand.</summary>
internal static class TypedText
{
    /// <summary>How far down a header may be.</summary>
    public const int HeaderRows = 50;

    /// <summary>R's word for missing, which is also the code of Namibia and of North America.</summary>
    public const string Na = "NA";

    private const int LongestMissingWord = 6;
    private const byte WesternNoBreakSpace = 0xA0;
    private const byte FirstNonAscii = 0x80;

    private static ReadOnlySpan<byte> NoBreakSpace => "\u00A0"u8;

    private static ReadOnlySpan<byte> ZeroWidthSpace => "\u200B"u8;

    private static ReadOnlySpan<byte> ByteOrderMark => "\uFEFF"u8;

    /// <summary>A cell without its padding; empty if it is one of the usual ways to write "missing".</summary>
    public static ReadOnlySpan<byte> Clean(ReadOnlySpan<byte> cell)
    {
        int before;
        do
        {
            before = cell.Length;
            cell = cell[Ascii.Trim(cell)];
            cell = cell[OddSpaceAtStart(cell)..];
            cell = cell[..^OddSpaceAtEnd(cell)];
        } while (cell.Length < before);

        return MeansMissing(cell) ? [] : cell;
    }

    /// <summary>Whether a cell is like the code of a country or a state: two capital letters.</summary>
    public static bool IsLikeNa(Cell cell) => cell.Text is [>= 'A' and <= 'Z', >= 'A' and <= 'Z'];

    /// <summary>Where no row fits a layout, the header is the first that is over half as full as the fullest.</summary>
    /// <returns>Its place, or −1 if all are blank.</returns>
    public static int LikelyHeader(IEnumerable<IReadOnlyList<string>> rows)
    {
        int[] filled = [.. rows.Select(Filled)];
        int most = filled.DefaultIfEmpty().Max();
        return Array.FindIndex(filled, count => 2 * count > most);
    }

    public static int Filled(IReadOnlyList<string> row) => row.Count(cell => cell.Length > 0);

    /// <summary>The bytes of an invisible character that is not ASCII, if the cell begins with one.</summary>
    private static int OddSpaceAtStart(ReadOnlySpan<byte> cell) =>
        cell switch
        {
            [] or [< FirstNonAscii, ..] => 0,
            [WesternNoBreakSpace, ..] => 1,
            _ when cell.StartsWith(NoBreakSpace) => NoBreakSpace.Length,
            _ when cell.StartsWith(ZeroWidthSpace) => ZeroWidthSpace.Length,
            _ when cell.StartsWith(ByteOrderMark) => ByteOrderMark.Length,
            _ => 0,
        };

    private static int OddSpaceAtEnd(ReadOnlySpan<byte> cell) =>
        cell switch
        {
            [] or [.., < FirstNonAscii] => 0,

            // After a high byte, Windows-1252's no-break space may be the end of a UTF-8 letter.
            [.., < FirstNonAscii, WesternNoBreakSpace] => 1,
            _ when cell.EndsWith(NoBreakSpace) => NoBreakSpace.Length,
            _ when cell.EndsWith(ZeroWidthSpace) => ZeroWidthSpace.Length,
            _ => 0,
        };

    private static bool MeansMissing(ReadOnlySpan<byte> cell)
    {
        // Nearly every cell fails this first test.
        if (cell is not [(byte)'.' or (byte)'N' or (byte)'n' or (byte)'#', ..] || cell.Length > LongestMissingWord)
        {
            return false;
        }

        return cell.SequenceEqual("."u8)
            || cell.SequenceEqual("NA"u8)
            || cell.SequenceEqual("NaN"u8)
            || Ascii.EqualsIgnoreCase(cell, "N/A"u8)
            || Ascii.EqualsIgnoreCase(cell, "NULL"u8)
            || cell.SequenceEqual("#N/A"u8)
            || cell.SequenceEqual("#NULL!"u8);
    }
}
