namespace Birthspan.Files;

/// <summary>What follows the rows of a Stata file: its long texts and its value labels.</summary>
internal sealed class StataTail
{
    private readonly StataHeader header;
    private readonly ByteReader input;
    private readonly Dictionary<string, byte[]> tables = [];
    private long bytesKept;

    /// <summary>Reads from the end of the rows to the end of the file.</summary>
    public StataTail(StataHeader header, ByteReader input, bool keepsLongTexts)
    {
        (this.header, this.input) = (header, input);
        input.IsBigEndian = header.IsBigEndian;
        if (header.IsTagged)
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

        while (!header.IsTagged && !input.IsAtEnd)
        {
            ReadTable();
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

        int Number(int at, int size) => (int)ByteReader.Unsigned(table.AsSpan(at, size), header.IsBigEndian);

        var labels = new Dictionary<Cell, string>();
        bool isOld = header.Release < 108;
        int count = isOld ? table.Length / 10 : Number(0, 4);
        long decoded = 0;
        for (int at = 0; at < count; at++)
        {
            var texts = table.AsSpan(isOld ? 2 * count : 8 + (8 * count));
            int start = isOld ? 8 * at : Number(8 + (4 * at), 4);
            if ((uint)start < texts.Length)
            {
                var text = StataHeader.BeforeNull(isOld ? texts.Slice(start, 8) : texts[start..]);
                Limits.CheckBytes(input.Name, decoded += text.Length, Limits.LabelBytes, "the text of its labels");
                labels[Cell.Of(isOld ? (short)Number(2 * at, 2) : Number(8 + (4 * (count + at)), 4))] =
                    header.Codec.Decode(text);
            }
        }

        return labels;
    }

    private void ReadLongText(bool keeps)
    {
        var key = (input.Unsigned(4), input.Unsigned(header.Release == 117 ? 4 : 8));
        input.Skip(1);
        long length = input.Unsigned(4);
        if (keeps)
        {
            Limits.CheckBytes(input.Name, length, Limits.RowBytes, "one text value");
            LongTexts[key] = Keep(length);
        }
        else
        {
            input.Skip(length);
        }
    }

    /// <summary>A table stays as bytes until a column needs it: a full recode file has thousands.</summary>
    private void ReadTable()
    {
        bool isOld = header.Release < 108;
        long length = isOld ? 10 * input.Unsigned(2) : input.Unsigned(4);
        string name = header.Codec.Decode(StataHeader.BeforeNull(input.Take(header.NameBytes)));
        input.Skip(isOld ? 1 : 3);
        byte[] table = tables[name] = Keep(length);
        if (!isOld && (length < 8 || 8 + (8 * ByteReader.Unsigned(table.AsSpan(0, 4), header.IsBigEndian)) > length))
        {
            throw input.Damaged("a table of value labels is longer than its place");
        }
    }

    private byte[] Keep(long length)
    {
        const int Overhead = 64;
        input.Require(length);
        Limits.CheckBytes(
            input.Name,
            bytesKept += length + Overhead,
            Limits.LabelBytes,
            "the text of its labels and long strings"
        );
        return input.Take(length).ToArray();
    }
}
