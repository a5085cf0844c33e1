using System.Text;

namespace Birthspan.Files;

/// <summary>What CSV files and workbooks have in common, since people make both by hand.</summary>
internal static class TypedText
{
    /// <summary>How far down a header may be.</summary>
    public const int HeaderRows = 50;

    /// <summary>A cell without its padding; empty if it is one of the usual ways to write "missing".</summary>
    public static ReadOnlySpan<byte> Clean(ReadOnlySpan<byte> cell)
    {
        for (int before = -1; before != cell.Length; )
        {
            before = cell.Length;
            cell = cell[Ascii.Trim(cell)];
            cell =
                cell.StartsWith("\u00A0"u8) ? cell[2..]
                : cell.StartsWith("\u200B"u8) || cell.StartsWith("\uFEFF"u8) ? cell[3..]
                : cell is [0xA0, ..] ? cell[1..]
                : cell;

            // A lone A0 is Windows-1252's no-break space, but after a high byte it may end a UTF-8 letter.
            cell =
                cell.EndsWith("\u00A0"u8) ? cell[..^2]
                : cell.EndsWith("\u200B"u8) ? cell[..^3]
                : cell is [.., < 0x80, 0xA0] ? cell[..^1]
                : cell;
        }

        bool isMissing =
            cell is [(byte)'.' or (byte)'N' or (byte)'n' or (byte)'#', ..]
            && cell.Length <= 6
            && (
                cell.SequenceEqual("."u8)
                || cell.SequenceEqual("NA"u8)
                || cell.SequenceEqual("NaN"u8)
                || Ascii.EqualsIgnoreCase(cell, "N/A"u8)
                || Ascii.EqualsIgnoreCase(cell, "NULL"u8)
                || cell.SequenceEqual("#N/A"u8)
                || cell.SequenceEqual("#NULL!"u8)
            );
        return isMissing ? [] : cell;
    }

    /// <summary>Where no row fits a layout, the header is the first that is about as full as the fullest: a title has few cells.</summary>
    public static int LikelyHeader(IReadOnlyList<IReadOnlyList<string>> rows)
    {
        int[] filled = [.. rows.Select(Filled)];
        int most = filled.DefaultIfEmpty().Max();
        return Array.FindIndex(filled, count => 2 * count > most);
    }

    public static int Filled(IReadOnlyList<string> row) => row.Count(cell => cell.Length > 0);

    public static SurveyDataException Surplus(string file, long line, int columns) =>
        new(
            file,
            $"row {Wording.Count(line)}",
            $"the row has more values than the header's {Wording.Count(columns, "column", "columns")}",
            "Name every column, and put quotes round any value that holds the separator, such as a number with a decimal comma. From R, write with row.names = FALSE."
        );
}
