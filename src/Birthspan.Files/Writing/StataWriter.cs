using System.Buffers.Binary;
using System.Text;

namespace Birthspan.Files;

/// <summary>Writes Stata's format 118, as <c>help dta</c> describes it, without going back in the stream.</summary>
internal sealed class StataWriter
{
    private const int MostColumns = 32767;
    private const int LongestName = 32;
    private const int LongestDescription = 80;
    private const int PlacesInMap = 14;
    private const int BufferBytes = 1 << 16;

    private static readonly StataRelease Release = new(118);
    private static readonly string[] Reserved =
        "byte int long float double strL if in using with _n _N _all _b _cons _pi".Split(' ');

    private readonly Stream output;
    private readonly IReadOnlyList<OutputColumn> columns;
    private readonly string[] names;
    private readonly StataStorage[] types;
    private readonly int rowBytes;

    public StataWriter(Stream output, IReadOnlyList<OutputColumn> columns, ColumnRange[] ranges)
    {
        bool hasLongText = ranges.Any(range => range.IsText && range.TextBytes > StataStorage.LongestText);
        if (columns.Count > MostColumns || hasLongText)
        {
            throw new UsageException(
                id: "too-large-for-stata",
                place: Mention.Option("format"),
                cause: $"Stata files are written with at most {Wording.Count(MostColumns)} columns, "
                    + $"and texts of {Wording.Count(StataStorage.LongestText)} bytes",
                remedy: $"Choose other columns, or write CSV or Parquet."
            );
        }

        this.output = output;
        this.columns = columns;
        names = OutputColumn.DistinctNames(columns.Select(column => LegalName(column.Info.Name)), LongestName);
        types = Array.ConvertAll(ranges, StataStorage.Of);
        rowBytes = types.Sum(type => type.Width);
    }

    private IEnumerable<int> Places => Enumerable.Range(0, names.Length);

    public void Write(long count, RowSource rows)
    {
        byte[][] labelTables = [.. Places.Select(LabelTable)];
        byte[] header = Header(count);
        byte[][] beforeRows = ColumnParts(labelTables);
        byte[][] afterRows = [Tagged("strls", []), Tagged("value_labels", Joined(labelTables)), [.. "</stata_dta>"u8]];
        long dataBytes = "<data></data>".Length + (count * rowBytes);
        long[] afterMap = [.. beforeRows.Select(Length), dataBytes, .. afterRows.Select(Length)];

        output.Write(header);
        output.Write(Map(header.Length, afterMap));
        output.Write(Joined(beforeRows));
        output.Write("<data>"u8);
        rows(WriteRows);
        output.Write("</data>"u8);
        output.Write(Joined(afterRows));
    }

    private static string LegalName(string name)
    {
        var letters = name.Select(letter => char.IsLetter(letter) || char.IsAsciiDigit(letter) ? letter : '_');
        string legal = string.Concat(letters);
        bool needsPrefix = legal is [] or [>= '0' and <= '9', ..] || Reserved.Contains(legal);
        return needsPrefix ? $"v{legal}" : legal;
    }

    /// <summary>The place at which each part of the file starts, the map among them, and last of all its end.</summary>
    private static byte[] Map(long headerBytes, long[] laterParts)
    {
        long mapBytes = "<map></map>".Length + (PlacesInMap * sizeof(long));
        List<long> places = [0];
        foreach (long length in (long[])[headerBytes, mapBytes, .. laterParts])
        {
            places.Add(places[^1] + length);
        }

        return Tagged("map", Joined(places.Select(place => Number(place, sizeof(long)))));
    }

    private static long Length(byte[] part) => part.Length;

    private static byte[] Joined(IEnumerable<byte[]> parts) => [.. parts.SelectMany(part => part)];

    private static byte[] Tagged(string tag, byte[] content) =>
        [.. Encoding.ASCII.GetBytes($"<{tag}>"), .. content, .. Encoding.ASCII.GetBytes($"</{tag}>")];

    private static byte[] Number(long number, int size)
    {
        var bytes = new byte[sizeof(long)];
        BinaryPrimitives.WriteInt64LittleEndian(bytes, number);
        return bytes[..size];
    }

    private static byte[] Padded(string text, int width)
    {
        var bytes = new byte[width];
        Encoding.UTF8.GetBytes(text, bytes);
        return bytes;
    }

    /// <summary>The file has no label and no timestamp, so that the same table always gives the same bytes.</summary>
    private byte[] Header(long rows)
    {
        byte[] content =
        [
            .. "<release>118</release><byteorder>LSF</byteorder>"u8,
            .. Tagged("K", Number(names.Length, Release.ColumnNumberBytes)),
            .. Tagged("N", Number(rows, Release.RowNumberBytes)),
            .. Tagged("label", Number(0, Release.LabelLengthBytes)),
            .. Tagged("timestamp", Number(0, size: 1)),
        ];
        return [.. "<stata_dta>"u8, .. Tagged("header", content)];
    }

    /// <summary>The parts that describe the columns. A table of labels has the name of its column.</summary>
    private byte[][] ColumnParts(byte[][] labelTables) =>
        [
            Tagged("variable_types", Joined(types.Select(type => Number(type.Code, Release.TypeBytes)))),
            Texts("varnames", Release.NameBytes, at => names[at]),
            Tagged("sortlist", new byte[Release.ColumnNumberBytes * (names.Length + 1)]),
            Texts("formats", Release.DisplayFormatBytes, at => types[at].DisplayFormat(columns[at].Info.Dates)),
            Texts("value_label_names", Release.NameBytes, at => labelTables[at].Length > 0 ? names[at] : ""),
            Texts("variable_labels", Release.DescriptionBytes, DescriptionOf),
            Tagged("characteristics", []),
        ];

    private byte[] Texts(string tag, int width, Func<int, string> textOf) =>
        Tagged(tag, Joined(Places.Select(at => Padded(textOf(at), width))));

    private string DescriptionOf(int column)
    {
        string description = columns[column].Info.Description ?? "";
        return string.Concat(description.EnumerateRunes().Take(LongestDescription));
    }

    /// <summary>Empty if the column has no labels that Stata can hold: it labels only whole numbers.</summary>
    private byte[] LabelTable(int column)
    {
        const int PaddingAfterName = 3;
        if (types[column].IsText || columns[column].Labels is not { } labels)
        {
            return [];
        }

        var whole = labels.Keys.Where(code =>
            double.IsInteger(code.Number) && Math.Abs(code.Number) <= ColumnRange.LargestWhole
        );
        var starts = new List<byte>();
        var codes = new List<byte>();
        var texts = new List<byte>();
        foreach (var code in whole.OrderBy(code => code.Number))
        {
            starts.AddRange(Number(texts.Count, sizeof(int)));
            codes.AddRange(Number((long)code.Number, sizeof(int)));
            texts.AddRange(Encoding.UTF8.GetBytes(labels[code] + '\0'));
        }

        int count = codes.Count / sizeof(int);
        if (count == 0)
        {
            return [];
        }

        byte[] table =
        [
            .. Number(count, sizeof(int)),
            .. Number(texts.Count, sizeof(int)),
            .. starts,
            .. codes,
            .. texts,
        ];
        byte[] name = Padded(names[column], Release.NameBytes + PaddingAfterName);
        return Tagged("lbl", [.. Number(table.Length, sizeof(int)), .. name, .. table]);
    }

    private void WriteRows(Segment[] batch)
    {
        int rows = batch[0].Length;
        int rowsAtOnce = Math.Max(1, BufferBytes / rowBytes);
        var bytes = new byte[rowsAtOnce * rowBytes];
        for (int start = 0; start < rows; start += rowsAtOnce)
        {
            Array.Clear(bytes);
            int length = 0;
            for (int row = start; row < Math.Min(start + rowsAtOnce, rows); row++)
            {
                for (int column = 0; column < batch.Length; column++)
                {
                    types[column].Put(batch[column][row], bytes.AsSpan(length));
                    length += types[column].Width;
                }
            }

            output.Write(bytes, 0, length);
        }
    }
}
