using System.Numerics;
using System.Runtime.Intrinsics;

namespace Birthspan.Files;

/// <summary>Some rows of a CSV file. It finds every separator, sixteen bytes at a time, and keeps the bounds of the columns wanted.</summary>
internal sealed class CsvBatch : Batch
{
    private const int Step = 16;

    private readonly CsvReader reader;
    private readonly int width;
    private readonly int[] wanted;
    private readonly int[] placeOf;
    private readonly byte[] blanks;

    /// <summary>For the row in hand: the byte before each value, and the one after the last.</summary>
    private readonly int[] marks;
    private readonly List<double> lines = [];
    private (int Start, int End)[] bounds = [];
    private byte[] bytes = [];
    private byte[] scratch = [];
    private int length;
    private long line;
    private bool hasShortRows;

    public CsvBatch(CsvReader reader, IReadOnlyList<int> columns)
    {
        (this.reader, width, wanted) = (reader, reader.Columns.Count, [.. columns.Distinct()]);
        placeOf = new int[width];
        for (int place = 0; place < wanted.Length; place++)
        {
            placeOf[wanted[place]] = place;
        }

        marks = new int[width + Step + 3];
        blanks = [reader.Separator, .. " \t\"\u001A"u8];
    }

    public override TextCodec Codec => reader.Codec;

    public override Segment Lines() => Segment.Of(System.Runtime.InteropServices.CollectionsMarshal.AsSpan(lines));

    public override bool Claim()
    {
        line = reader.NextLine;
        var rows = reader.TakeRows();
        length = rows.Length;
        bytes = bytes.Length < length + Step ? new byte[length + (length / 8) + Step] : bytes;
        rows.CopyTo(bytes);
        return length > 0;
    }

    public override void Load()
    {
        // A line end after the text closes its last row, and keeps the vector reads inside the buffer.
        bytes.AsSpan(length, Step).Fill(CsvSyntax.Feed);
        (Rows, hasShortRows) = (0, false);
        lines.Clear();
        for (int start = 0; start < length; line++)
        {
            long firstLine = line;
            int end = MarkRow(start, out int values);
            KeepRow(start, end, values, firstLine);
            start = end + (bytes[end] == CsvSyntax.Return && bytes[end + 1] == CsvSyntax.Feed ? 2 : 1);
        }
    }

    public override bool TryNumbers(int column, ReadOnlySpan<int> rows, Span<double> into)
    {
        int place = placeOf[column];
        for (int at = 0; at < rows.Length; at++)
        {
            var (start, end) = bounds[(rows[at] * wanted.Length) + place];
            if (start == end)
            {
                into[at] = double.NaN;
            }
            else if (!Cell.TryWhole(bytes.AsSpan(start, end - start), out into[at]))
            {
                var text = Text(column, rows[at]);
                if (!text.IsEmpty && !Cell.TryWhole(text, out into[at]))
                {
                    return false;
                }

                into[at] = text.IsEmpty ? double.NaN : into[at];
            }
        }

        return true;
    }

    public override ReadOnlySpan<byte> Text(int column, int row)
    {
        var (start, end) = bounds[(row * wanted.Length) + placeOf[column]];
        return TypedText.Clean(CsvSyntax.Value(bytes.AsSpan(start, end - start), ref scratch));
    }

    /// <summary>Fills <see cref="marks"/> for the row that starts here, and gives its end. Values past the header's width count as one.</summary>
    private int MarkRow(int start, out int values)
    {
        var separator = Vector128.Create(reader.Separator);
        int[] found = marks;
        int count = 1;
        found[0] = start - 1;
        for (int at = start; ; )
        {
            var block = Vector128.Create(bytes, at);
            uint stops = (
                Vector128.Equals(block, Vector128.Create(CsvSyntax.Feed))
                | Vector128.Equals(block, Vector128.Create(CsvSyntax.Return))
                | Vector128.Equals(block, Vector128.Create(CsvSyntax.Quote))
            ).ExtractMostSignificantBits();
            uint beforeStop = (stops & (0 - stops)) - 1;
            for (
                uint bits = Vector128.Equals(block, separator).ExtractMostSignificantBits() & beforeStop;
                bits != 0;
                bits &= bits - 1
            )
            {
                found[count++] = at + BitOperations.TrailingZeroCount(bits);
            }

            count = Math.Min(count, width + 1);
            if (stops == 0)
            {
                at += Step;
                continue;
            }

            at += BitOperations.TrailingZeroCount(stops);
            if (bytes[at] != CsvSyntax.Quote)
            {
                (found[count], values) = (at, count);
                return at;
            }

            at = SkipQuoted(at);
        }
    }

    private int SkipQuoted(int quote)
    {
        int closing = CsvSyntax.Closing(bytes.AsSpan(0, length), quote, reader.Separator);
        bool spansLines = closing > quote && bytes.AsSpan(quote..closing).ContainsAny(CsvSyntax.Feed, CsvSyntax.Return);

        // A stray quote that pairs with another row's opening quote would swallow the rows between.
        if (
            closing < 0
            || (
                spansLines
                && bytes.AsSpan(closing + 1).TrimStart((byte)' ')[0] is var next
                && next != reader.Separator
                && next is not (CsvSyntax.Feed or CsvSyntax.Return)
            )
        )
        {
            throw new SurveyDataException(
                reader.File.Name,
                $"row {Wording.Count(line)}",
                "a quote opens a value and is never closed",
                "Close or remove the quote. If this is the last row, the file may be cut off."
            );
        }

        int breaks = spansLines ? CsvSyntax.CountLines(bytes.AsSpan(quote..closing)) : 0;
        if (breaks > 0 && HoldsRows(bytes.AsSpan(quote..closing), breaks))
        {
            throw new SurveyDataException(
                reader.File.Name,
                $"rows {Wording.Count(line)} and {Wording.Count(line + breaks)}",
                "a quote in each makes one value of all the rows between them",
                "Remove the two quotes. If it is one value, take its line breaks out."
            );
        }

        line += breaks;
        return closing + 1;
    }

    /// <summary>Whether a quoted text has, for each line break, the separators of a row and the digits of two dates.</summary>
    private bool HoldsRows(ReadOnlySpan<byte> text, int breaks)
    {
        int digits = 0;
        foreach (byte letter in text)
        {
            digits += char.IsAsciiDigit((char)letter) ? 1 : 0;
        }

        return width > 2 && text.Count(reader.Separator) >= (long)breaks * (width - 1) && digits >= 6L * breaks;
    }

    private void KeepRow(int start, int end, int values, long firstLine)
    {
        var row = bytes.AsSpan(start..end);
        if (!row.ContainsAnyExcept(blanks) || row.TrimStart("\uFEFF"u8).SequenceEqual(reader.HeaderRow))
        {
            return;
        }

        if (values > width && bytes.AsSpan(marks[width]..end).ContainsAnyExcept(blanks))
        {
            throw TypedText.Surplus(reader.File.Name, firstLine, width);
        }

        // Some programs drop a row's last empty values; a file whose only short row is an unfinished last one was cut.
        if (values < width && end == length && !hasShortRows && Rows > 0)
        {
            throw new SurveyDataException(
                reader.File.Name,
                $"row {Wording.Count(firstLine)}",
                $"the file seems cut off: its last row stops after {values} of {Wording.Count(width)} values",
                "Get it again, or complete or delete that row."
            );
        }

        hasShortRows |= values < width;
        Limits.CheckBytes(
            reader.File.Name,
            (Rows + 1L) * wanted.Length,
            Limits.LabelBytes / 8,
            "with so many rows far shorter than its header, one block of it"
        );
        if (bounds.Length < (Rows + 1) * wanted.Length)
        {
            Array.Resize(ref bounds, 2 * (Rows + 1) * wanted.Length);
        }

        var own = bounds.AsSpan(Rows++ * wanted.Length, wanted.Length);
        for (int place = 0; place < own.Length; place++)
        {
            int column = wanted[place];
            own[place] = column < values ? (marks[column] + 1, marks[column + 1]) : (0, 0);
        }

        lines.Add(firstLine);
    }
}
