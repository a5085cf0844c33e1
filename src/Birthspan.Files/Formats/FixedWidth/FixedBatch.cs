using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace Birthspan.Files;

/// <summary>Some whole records of a fixed-width file, each of one line or several.</summary>
internal sealed class FixedBatch(FixedWidthReader reader) : Batch
{
    private const int BlockBytes = 1 << 20;
    private const byte Space = (byte)' ';
    private const byte DosEndOfFile = 0x1A;

    private readonly FixedDictionary dictionary = reader.Dictionary;

    /// <summary>The bytes of each line, record by record.</summary>
    private readonly List<(int Start, int End)> lines = [];
    private byte[] bytes = [];

    public override TextCodec Codec => reader.Codec;

    /// <summary>Which line of its record the next would be, from 0.</summary>
    private int NextLineOfRecord => lines.Count % dictionary.Lines;

    /// <remarks>The block grows until it holds a whole record.</remarks>
    public override bool Claim()
    {
        int size = BlockBytes;
        while (true)
        {
            var text = reader.Input.Peek(size);
            bool isLast = text.Length < size;
            int used = FindLines(text, isLast);
            if (used > 0 || isLast)
            {
                if (bytes.Length < used)
                {
                    bytes = GC.AllocateUninitializedArray<byte>(text.Length);
                }

                reader.Input.Take(used).CopyTo(bytes);
                return used > 0;
            }

            Limits.CheckBytes(reader.Name, size, Limits.RowBytes, "one row");
            size = Math.Min(2 * size, Limits.RowBytes + 1);
        }
    }

    public override bool TryNumbers(int column, ReadOnlySpan<int> rows, Span<double> into)
    {
        var (info, line, offset, width, decimals) = dictionary.Fields[column];
        if (info.IsText)
        {
            return false;
        }

        byte[] text = bytes;
        int linesEach = dictionary.Lines;
        var bounds = CollectionsMarshal.AsSpan(lines);
        for (int at = 0; at < rows.Length; at++)
        {
            var (lineStart, lineEnd) = bounds[(rows[at] * linesEach) + line];
            int start = lineStart + offset;
            int end = Math.Min(lineEnd, start + width);
            while (start < end && text[start] == Space)
            {
                start++;
            }

            if (start >= end)
            {
                into[at] = double.NaN;
                continue;
            }

            // Nearly every value is blanks and then digits, so that is read on the spot.
            long whole = 0;
            int next = start;
            while (next < end && char.IsAsciiDigit((char)text[next]))
            {
                whole = (10 * whole) + (text[next] - '0');
                next++;
            }

            if (next == end && end - start <= Cell.MostExactDigits && decimals == 0)
            {
                into[at] = whole;
            }
            else if (!TryParse(text.AsSpan(start..end), decimals, out into[at]))
            {
                return false;
            }
        }

        if (dictionary.Fields[column].NotApplicable is { } code)
        {
            into[..rows.Length].Replace(code, double.NaN);
        }

        return true;
    }

    public override ReadOnlySpan<byte> Text(int column, int row)
    {
        var field = dictionary.Fields[column];
        var text = BytesOf(field, row).TrimEnd(Space);
        if (field.Info.IsText)
        {
            return text;
        }

        // Among other text, a number must still have its implied decimals.
        Span<double> number = [0];
        bool isNumber = TryNumbers(column, [row], number);
        return isNumber ? Encoding.ASCII.GetBytes(Cell.Of(number[0]).ToString()) : text.TrimStart(Space);
    }

    /// <summary>A lone point is missing. A number with a point of its own has no implied decimals.</summary>
    private static bool TryParse(ReadOnlySpan<byte> text, int decimals, out double number)
    {
        if (text.TrimEnd(Space) is [(byte)'.'])
        {
            number = double.NaN;
            return true;
        }

        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number))
        {
            return false;
        }

        if (!text.Contains((byte)'.'))
        {
            number /= Math.Pow(10, decimals);
        }

        return double.IsFinite(number);
    }

    private ReadOnlySpan<byte> BytesOf(FixedField field, int row)
    {
        var (lineStart, lineEnd) = lines[(row * dictionary.Lines) + field.Line];
        int start = lineStart + field.Start;
        return start < lineEnd ? bytes.AsSpan(start..Math.Min(lineEnd, start + field.Width)) : [];
    }

    /// <summary>Notes the lines of the whole records in a text, and gives their length.</summary>
    private int FindLines(ReadOnlySpan<byte> text, bool isLast)
    {
        lines.Clear();
        long line = reader.LinesClaimed;
        int used = 0;
        int start = 0;
        while (start < text.Length)
        {
            int length = text[start..].IndexOfAny((byte)'\r', (byte)'\n');
            int end = length < 0 ? text.Length : start + length;

            // The line may go on in the next block, or its return may await a feed.
            if (end + 1 >= text.Length && !isLast)
            {
                break;
            }

            line++;
            NoteLine(text, start, end, line);
            int lineEndBytes = text[end..].StartsWith("\r\n"u8) ? 2 : 1;
            start = Math.Min(text.Length, end + lineEndBytes);
            if (NextLineOfRecord == 0)
            {
                used = start;
                reader.LinesClaimed = line;
            }
        }

        if (isLast && used < text.Length)
        {
            throw CutAt(line);
        }

        Rows = lines.Count / dictionary.Lines;
        return used;
    }

    /// <summary>Keeps a line, unless it is above the first record, or is a blank one between two.</summary>
    private void NoteLine(ReadOnlySpan<byte> text, int start, int end, long number)
    {
        var content = text[start..end];
        bool hasLineEnd = end < text.Length;
        bool isBlank = content is [DosEndOfFile] || (hasLineEnd && !content.ContainsAnyExcept(Space));
        if (number < dictionary.FirstLine || (isBlank && NextLineOfRecord == 0))
        {
            return;
        }

        // A short line is whole if it has a line end.
        if (!hasLineEnd && StopsShort(content.Length))
        {
            throw CutAt(number);
        }

        if (dictionary.Fit != RowFit.Any && content.Length != dictionary.RowBytes)
        {
            reader.JudgeLength(content, number);
        }

        lines.Add((start, end));
    }

    private bool StopsShort(int length) =>
        dictionary.Fields.Exists(field => field.Line == NextLineOfRecord && field.End > length);

    private SurveyDataException CutAt(long line) => Faults.Cut(reader.Name, place: $"line {Wording.Count(line)}");
}
