namespace Birthspan.Files;

/// <summary>What follows the rows of a Stata file: its long texts and its value labels.</summary>
/// <remarks>
/// A table of labels holds their count, the length of their texts, where each text starts, each code, and then the
/// texts. Before format 108 it holds only codes of two bytes, and then texts of eight.
/// </remarks>
internal sealed class StataTail
{
    private const int NumberBytes = 4;
    private const int TableHeadBytes = 2 * NumberBytes;
    private const int ShortCodeBytes = 2;
    private const int ShortTextBytes = 8;

    /// <summary>What an array costs beyond its content.</summary>
    private const int Overhead = 64;

    private readonly StataHeader header;
    private readonly ByteReader input;

    /// <summary>A table stays as bytes until a column needs it: a full recode file has thousands.</summary>
    private readonly Dictionary<string, byte[]> tables = [];
    private long bytesKept;

    /// <summary>Reads from the end of the rows to the end of the file.</summary>
    public StataTail(StataHeader header, ByteReader input, bool keepsLongTexts)
    {
        this.header = header;
        this.input = input;
        input.IsBigEndian = header.IsBigEndian;
        if (header.Release.IsTagged)
        {
            ReadTagged(keepsLongTexts);
        }
        else
        {
            while (!input.IsAtEnd)
            {
                ReadTable();
            }
        }

        input.Drain();
    }

    /// <summary>The texts of strL columns, by the column and row that first held each.</summary>
    public Dictionary<(long Column, long Row), byte[]> LongTexts { get; } = [];

    public Dictionary<Cell, string>? Labels(string name)
    {
        if (!tables.TryGetValue(name, out byte[]? table))
        {
            return null;
        }

        return header.Release.HasShortLabels ? ShortLabels(table) : LongLabels(table);
    }

    private Dictionary<Cell, string> ShortLabels(byte[] table)
    {
        var labels = new Dictionary<Cell, string>();
        int count = table.Length / (ShortCodeBytes + ShortTextBytes);
        var texts = table.AsSpan(ShortCodeBytes * count);
        for (int at = 0; at < count; at++)
        {
            short code = (short)
                ByteReader.Unsigned(table.AsSpan(ShortCodeBytes * at, ShortCodeBytes), header.IsBigEndian);
            var text = StataHeader.BeforeNull(texts.Slice(ShortTextBytes * at, ShortTextBytes));
            labels[Cell.Of(code)] = header.Codec.Decode(text);
        }

        return labels;
    }

    private Dictionary<Cell, string> LongLabels(byte[] table)
    {
        int count = (int)NumberAt(table, 0);
        var starts = table.AsSpan(TableHeadBytes);
        var codes = starts[(NumberBytes * count)..];
        var texts = codes[(NumberBytes * count)..];

        var labels = new Dictionary<Cell, string>();
        long decoded = 0;
        for (int at = 0; at < count; at++)
        {
            long start = NumberAt(starts, at);
            if (start < texts.Length)
            {
                // Labels may share their text, so a small table can still stand for too much.
                var text = StataHeader.BeforeNull(texts[(int)start..]);
                decoded += text.Length;
                Limits.CheckBytes(input.Name, decoded, Limits.LabelBytes, "the text of its labels");
                labels[Cell.Of((int)NumberAt(codes, at))] = header.Codec.Decode(text);
            }
        }

        return labels;
    }

    private long NumberAt(ReadOnlySpan<byte> numbers, int place) =>
        ByteReader.Unsigned(numbers.Slice(NumberBytes * place, NumberBytes), header.IsBigEndian);

    private void ReadTagged(bool keepsLongTexts)
    {
        StataHeader.Expect(input, "</data><strls>");
        while (input.Accept("GSO"u8))
        {
            ReadLongText(keepsLongTexts);
        }

        StataHeader.Expect(input, "</strls><value_labels>");
        while (input.Accept("<lbl>"u8))
        {
            ReadTable();
            StataHeader.Expect(input, "</lbl>");
        }

        StataHeader.Expect(input, "</value_labels></stata_dta>");
    }

    private void ReadLongText(bool keeps)
    {
        long column = input.Unsigned(NumberBytes);
        long row = input.Unsigned(header.Release.RowNumberBytes);

        // This byte says whether the text is binary.
        input.Skip(1);
        long length = input.Unsigned(NumberBytes);
        if (keeps)
        {
            Limits.CheckBytes(input.Name, length, Limits.RowBytes, "one text value");
            LongTexts[(column, row)] = Keep(length);
        }
        else
        {
            input.Skip(length);
        }
    }

    private void ReadTable()
    {
        bool isShort = header.Release.HasShortLabels;
        long length = isShort ? (ShortCodeBytes + ShortTextBytes) * input.Unsigned(2) : input.Unsigned(NumberBytes);
        string name = header.Codec.Decode(StataHeader.BeforeNull(input.Take(header.Release.NameBytes)));
        int padding = isShort ? 1 : 3;
        input.Skip(padding);

        byte[] table = Keep(length);
        if (!isShort && !HoldsItsLabels(table))
        {
            throw input.Damaged($"a table of value labels is longer than its place");
        }

        tables[name] = table;
    }

    private bool HoldsItsLabels(byte[] table) =>
        table.Length >= TableHeadBytes && TableHeadBytes + (2 * NumberBytes * NumberAt(table, 0)) <= table.Length;

    private byte[] Keep(long length)
    {
        input.Require(length);
        bytesKept += length + Overhead;
        Limits.CheckBytes(input.Name, bytesKept, Limits.LabelBytes, "the text of its labels and long strings");
        return input.Take(length).ToArray();
    }
}
