using System.Buffers;
using System.Globalization;
using System.Text;

namespace Birthspan.Files;

/// <summary>Writes rows as CSV (RFC 4180), in UTF-8. A number has the shortest form that reads back the same.</summary>
internal static class CsvWriter
{
    private const int FlushBytes = 1 << 16;
    private const int LongestNumber = 32;

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",\"\r\n");

    public static void Write(Stream output, IReadOnlyList<OutputColumn> columns, RowSource rows)
    {
        var text = new ArrayBufferWriter<byte>();
        bool[] isSingle = [.. columns.Select(column => column.Info.IsSingle)];
        void WriteRows(Segment[] batch)
        {
            for (int row = 0; row < batch[0].Length; row++)
            {
                AppendRow(text, batch, row, isSingle);
                if (text.WrittenCount >= FlushBytes)
                {
                    output.Write(text.WrittenSpan);
                    text.ResetWrittenCount();
                }
            }
        }

        Segment[] header = [.. columns.Select(column => new ConstantSegment(Cell.Of(column.Info.Name), length: 1))];
        WriteRows(header);
        rows(WriteRows);
        output.Write(text.WrittenSpan);
    }

    /// <summary>Adds one value; nothing, if it is missing.</summary>
    public static void Append(ArrayBufferWriter<byte> text, Cell cell, bool isSingle = false)
    {
        if (cell.Text is { } value)
        {
            Encoding.UTF8.GetBytes(QuotedIfNeeded(value), text);
        }
        else if (!cell.IsMissing)
        {
            text.Advance(Format(cell.Number, isSingle, text.GetSpan(LongestNumber)));
        }
    }

    private static void AppendRow(ArrayBufferWriter<byte> text, Segment[] batch, int row, bool[] isSingle)
    {
        // A row with nothing in it would be taken for a blank line.
        if (batch.Length == 1 && batch[0][row].IsMissing)
        {
            text.Write("\"\"\n"u8);
            return;
        }

        for (int column = 0; column < batch.Length; column++)
        {
            Append(text, batch[column][row], isSingle[column]);
            text.Write(column + 1 < batch.Length ? ","u8 : "\n"u8);
        }
    }

    private static string QuotedIfNeeded(string value)
    {
        if (value[0] != ' ' && !value.AsSpan().ContainsAny(NeedQuotes))
        {
            return value;
        }

        string doubled = value.Replace("\"", "\"\"", StringComparison.Ordinal);
        return $"\"{doubled}\"";
    }

    /// <returns>The number of bytes written.</returns>
    private static int Format(double number, bool isSingle, Span<byte> into)
    {
        int length;
        if (Cell.IsExactWhole(number))
        {
            ((long)number).TryFormat(into, out length, provider: CultureInfo.InvariantCulture);
        }
        else if (isSingle)
        {
            ((float)number).TryFormat(into, out length, provider: CultureInfo.InvariantCulture);
        }
        else
        {
            number.TryFormat(into, out length, provider: CultureInfo.InvariantCulture);
        }

        return length;
    }
}
