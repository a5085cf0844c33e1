using System.Buffers;
using System.Globalization;
using System.Text;

namespace Birthspan.Files;

/// <summary>Writes rows as CSV (RFC 4180), in UTF-8, with each number in the shortest form that reads back the same.</summary>
internal static class CsvWriter
{
    private const int FlushBytes = 1 << 16;

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",\"\r\n");

    public static void Write(Stream output, IReadOnlyList<OutputColumn> columns, RowSource rows)
    {
        var text = new ArrayBufferWriter<byte>();
        bool[] isSingle = [.. columns.Select(column => column.Info.IsSingle)];
        void WriteRows(Segment[] batch)
        {
            for (int row = 0; row < batch[0].Length; row++)
            {
                for (int column = 0; column < batch.Length; column++)
                {
                    Append(text, batch[column][row], isSingle[column], isAlone: batch.Length == 1);
                    text.Write(column + 1 < batch.Length ? ","u8 : "\n"u8);
                }

                if (text.WrittenCount >= FlushBytes)
                {
                    output.Write(text.WrittenSpan);
                    text.ResetWrittenCount();
                }
            }
        }

        WriteRows([.. columns.Select(column => new ConstantSegment(Cell.Of(column.Info.Name), 1))]);
        rows(WriteRows);
        output.Write(text.WrittenSpan);
    }

    public static void Append(ArrayBufferWriter<byte> text, Cell cell, bool isSingle = false, bool isAlone = false)
    {
        if (cell.Text is { } value)
        {
            Encoding.UTF8.GetBytes(
                value.AsSpan().ContainsAny(NeedQuotes) || value[0] == ' '
                    ? $"\"{value.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
                    : value,
                text
            );
        }
        else if (cell.IsMissing)
        {
            // A row with nothing in it would be taken for a blank line.
            text.Write(isAlone ? "\"\""u8 : []);
        }
        else
        {
            var (room, number, invariant) = (32, cell.Number, CultureInfo.InvariantCulture);
            _ =
                double.IsInteger(number) && Math.Abs(number) < 1e15
                    ? ((long)number).TryFormat(text.GetSpan(room), out int length, default, invariant)
                : isSingle ? ((float)number).TryFormat(text.GetSpan(room), out length, default, invariant)
                : number.TryFormat(text.GetSpan(room), out length, default, invariant);
            text.Advance(length);
        }
    }
}
