using System.Runtime.InteropServices;

namespace Birthspan.Files;

/// <summary>Some rows of a CSV file. It finds every separator, and keeps the bounds of the columns wanted.</summary>
internal sealed class CsvBatch : Batch
{
    private const int MostBounds = Limits.LabelBytes / 8;

    /// <summary>A row of a survey has two dates, each of three digits or more.</summary>
    private const long LeastDigitsInRow = 6;

    private readonly CsvReader reader;

    /// <summary>The number of columns in the header.</summary>
    private readonly int width;
    private readonly int[] wanted;

    /// <summary>Each column's place among those wanted.</summary>
    private readonly int[] placeOf;

    /// <summary>A row with nothing but these is blank. DOS ends a file with the last of them.</summary>
    private readonly byte[] blanks;

    /// <summary>For the row in hand: the byte before each value, and the one after the last.</summary>
    private readonly int[] marks;
    private readonly List<double> lines = [];

    /// <summary>The bytes of each wanted value, row by row.</summary>
    private (int Start, int End)[] bounds = [];
    private byte[] bytes = [];
    private byte[] scratch = [];
    private int length;
    private long line;
    private bool hasShortRows;

    public CsvBatch(CsvReader reader, IReadOnlyList<int> columns)
    {
        this.reader = reader;
        width = reader.Columns.Count;
        wanted = [.. columns.Distinct()];
        placeOf = new int[width];
        for (int place = 0; place < wanted.Length; place++)
        {
            placeOf[wanted[place]] = place;
        }

        marks = new int[width + CsvScanner.Step + 3];
        blanks = [reader.Separator, .. " \t\"\u001A"u8];
    }

    public override TextCodec Codec => reader.Codec;

    public override Segment Lines() => Segment.Of(CollectionsMarshal.AsSpan(lines));

    public override bool Claim()
    {
        line = reader.NextLine;
        var rows = reader.TakeRows();
        length = rows.Length;
        if (bytes.Length < length + CsvScanner.Step)
        {
            bytes = new byte[length + (length / 8) + CsvScanner.Step];
        }

        rows.CopyTo(bytes);
        return length > 0;
    }

    public override void Load()
    {
        // A line end after the text closes its last row, and keeps the scanner inside the buffer.
        bytes.AsSpan(length, CsvScanner.Step).Fill(CsvSyntax.Feed);
        Rows = 0;
        hasShortRows = false;
        lines.Clear();

        int start = 0;
        while (start < length)
        {
            long firstLine = line;
            int end = MarkRow(start, out int values);
            if (HoldsData(bytes.AsSpan(start..end)))
            {
                CheckWidth(end, values, firstLine);
                KeepRow(values, firstLine);
            }

            bool endsInTwoBytes = bytes[end] == CsvSyntax.Return && bytes[end + 1] == CsvSyntax.Feed;
            start = end + (endsInTwoBytes ? 2 : 1);
            line++;
        }
    }

    public override bool TryNumbers(int column, ReadOnlySpan<int> rows, Span<double> into)
    {
        int place = placeOf[column];
        for (int at = 0; at < rows.Length; at++)
        {
            // Most cells are empty or bare digits, and need no cleaning.
            var (start, end) = bounds[(rows[at] * wanted.Length) + place];
            if (start == end)
            {
                into[at] = double.NaN;
            }
            else if (!Cell.TryWhole(bytes.AsSpan(start, end - start), out into[at]))
            {
                var text = Text(column, rows[at]);
                if (text.IsEmpty)
                {
                    into[at] = double.NaN;
                }
                else if (!Cell.TryWhole(text, out into[at]))
                {
                    return false;
                }
            }
        }

        return true;
    }

    public override ReadOnlySpan<byte> Text(int column, int row)
    {
        var (start, end) = bounds[(row * wanted.Length) + placeOf[column]];
        return TypedText.Clean(CsvSyntax.Value(bytes.AsSpan(start, end - start), ref scratch));
    }

    public override Segment Decode(int column)
    {
        var segment = base.Decode(column);
        if (!reader.KeepsNaIn(column) || !MayHoldNaAsCode(column))
        {
            return segment;
        }

        return Segment.Of(Rows, row => IsNa(Field(column, row)) ? Cell.Of(TypedText.Na) : segment[row]);
    }

    private static bool IsNa(ReadOnlySpan<byte> field) => field.Trim(CsvSyntax.Quote).SequenceEqual("NA"u8);

    private ReadOnlySpan<byte> Field(int column, int row)
    {
        var (start, end) = bounds[(row * wanted.Length) + placeOf[column]];
        return bytes.AsSpan(start, end - start).Trim((byte)' ');
    }

    /// <summary>R puts quotes round every text, and none round the NA that means missing.</summary>
    private bool MayHoldNaAsCode(int column)
    {
        bool hasBareNa = false;
        bool hasQuotedNa = false;
        bool hasQuotes = false;
        for (int row = 0; row < Rows; row++)
        {
            var field = Field(column, row);
            if (field is [>= (byte)'0' and <= (byte)'9', ..])
            {
                return false;
            }

            bool isQuoted = field is [CsvSyntax.Quote, ..];
            hasQuotes |= isQuoted;
            hasQuotedNa |= isQuoted && IsNa(field);
            hasBareNa |= !isQuoted && IsNa(field);
        }

        return hasBareNa ? !hasQuotes : hasQuotedNa;
    }

    /// <summary>Fills <see cref="marks"/> for the row that starts here, and gives its end.</summary>
    /// <remarks>Values past the header's width count as one.</remarks>
    private int MarkRow(int start, out int values)
    {
        marks[0] = start - 1;
        int count = 1;
        int at = start;
        while (true)
        {
            at = CsvScanner.MarkSeparators(bytes, at, reader.Separator, marks, ref count, most: width + 1);
            if (bytes[at] != CsvSyntax.Quote)
            {
                marks[count] = at;
                values = count;
                return at;
            }

            at = SkipQuoted(at);
        }
    }

    private int SkipQuoted(int quote)
    {
        int closing = CsvSyntax.Closing(bytes.AsSpan(0, length), quote, reader.Separator);
        if (closing == CsvSyntax.NeverClosed)
        {
            throw CsvFaults.UnclosedQuote(reader.Name, line);
        }

        var quoted = bytes.AsSpan(quote..closing);
        if (!quoted.ContainsAny(CsvSyntax.Feed, CsvSyntax.Return))
        {
            return closing + 1;
        }

        // A stray quote that pairs with another row's opening quote would swallow the rows between.
        byte next = bytes.AsSpan(closing + 1).TrimStart((byte)' ')[0];
        if (!CsvSyntax.EndsValue(next, reader.Separator))
        {
            throw CsvFaults.UnclosedQuote(reader.Name, line);
        }

        int breaks = CsvSyntax.CountLines(quoted);
        if (LooksLikeRows(quoted, breaks))
        {
            throw CsvFaults.QuotedRows(reader.Name, line, line + breaks);
        }

        line += breaks;
        return closing + 1;
    }

    /// <summary>Whether a quoted text has, for each line break, the separators and the digits of a row.</summary>
    private bool LooksLikeRows(ReadOnlySpan<byte> text, int breaks)
    {
        bool hasSeparators = width > 2 && text.Count(reader.Separator) >= (long)breaks * (width - 1);
        return hasSeparators && text.CountAny("0123456789"u8) >= LeastDigitsInRow * breaks;
    }

    private bool HoldsData(ReadOnlySpan<byte> row) =>
        row.ContainsAnyExcept(blanks) && !row.TrimStart("\uFEFF"u8).SequenceEqual(reader.HeaderRow);

    private void CheckWidth(int end, int values, long firstLine)
    {
        if (values > width && bytes.AsSpan(marks[width]..end).ContainsAnyExcept(blanks))
        {
            throw CsvFaults.Surplus(reader.Name, firstLine, width);
        }

        if (values >= width)
        {
            return;
        }

        // Some programs drop a row's last empty values; a file whose only short row is an unfinished last one was cut.
        bool hasLineEnd = end < length;
        if (!hasLineEnd && !hasShortRows && Rows > 0)
        {
            throw CsvFaults.UnfinishedRow(reader.Name, firstLine, values, width);
        }

        hasShortRows = true;
    }

    private void KeepRow(int values, long firstLine)
    {
        const string Block = "with so many rows far shorter than its header, one block of it";
        long needed = (Rows + 1L) * wanted.Length;
        Limits.CheckBytes(reader.Name, needed, MostBounds, Block);
        if (bounds.Length < needed)
        {
            Array.Resize(ref bounds, 2 * (int)needed);
        }

        var own = bounds.AsSpan(Rows * wanted.Length, wanted.Length);
        for (int place = 0; place < own.Length; place++)
        {
            int column = wanted[place];
            own[place] = column < values ? (marks[column] + 1, marks[column + 1]) : (0, 0);
        }

        lines.Add(firstLine);
        Rows++;
    }
}
