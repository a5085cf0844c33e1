using System.Text;

namespace Birthspan.Files;

internal enum StataType
{
    Byte,
    Int,
    Long,
    Float,
    Double,
    Text,
    LongText,
}

/// <summary>Where a column lies in a row, and which table labels its values.</summary>
internal readonly record struct StataField(StataType Type, int Offset, int Width, string Labels);

/// <summary>All that precedes the rows of a Stata file. The format is described by StataCorp in <c>help dta</c> and its earlier editions.</summary>
internal sealed class StataHeader
{
    private readonly ByteReader input;

    public StataHeader(ByteReader input, TextCodec codec)
    {
        this.input = input;
        Codec = codec;
        int count = input.Accept("<stata_dta>"u8) ? ReadTaggedStart() : ReadPlainStart();
        (StataType Type, int Width)[] types = [];
        Section("variable_types", () => types = [.. Enumerable.Range(0, count).Select(_ => ReadType())]);
        string[] names = Texts("varnames", count, NameBytes);
        Section("sortlist", () => input.Skip((count + 1L) * (Release == 119 ? 4 : 2)));
        string[] formats = Texts(
            "formats",
            count,
            Release switch
            {
                >= 118 => 57,
                >= 114 => 49,
                >= 105 => 12,
                _ => 7,
            }
        );
        string[] tables = Texts("value_label_names", count, NameBytes);
        string[] descriptions = Texts(
            "variable_labels",
            count,
            Release switch
            {
                >= 118 => 321,
                >= 108 => 81,
                _ => 32,
            }
        );
        Section("characteristics", SkipCharacteristics);
        Expect("<data>");

        Limits.CheckBytes(input.Name, types.Sum(type => (long)type.Width), Limits.RowBytes, "one row");
        Fields = new StataField[count];
        Columns = new ColumnInfo[count];
        for (int at = 0; at < count; at++)
        {
            var (type, width) = types[at];
            Fields[at] = new(type, RowBytes, width, tables[at]);
            Columns[at] = new(names[at])
            {
                Description = descriptions[at].Length > 0 ? descriptions[at] : null,
                Dates = DatesOf(formats[at]),
                IsSingle = type == StataType.Float,
                IsText = type >= StataType.Text,
            };
            RowBytes += width;
        }

        DataStart = input.Position;
        Limits.CheckBytes(input.Name, DataBytes, Limits.FileBytes, "unpacked, it");
        input.Require(DataBytes);
    }

    public int Release { get; private set; }

    public bool IsBigEndian => input.IsBigEndian;

    public bool IsTagged => Release >= 117;

    public int NameBytes =>
        Release switch
        {
            >= 118 => 129,
            >= 110 => 33,
            _ => 9,
        };

    public TextCodec Codec { get; }

    public long Rows { get; private set; }

    public int RowBytes { get; }

    public long DataStart { get; }

    public long DataBytes => Rows * RowBytes;

    public StataField[] Fields { get; }

    public ColumnInfo[] Columns { get; }

    public static bool Recognises(ReadOnlySpan<byte> head) =>
        head.StartsWith("<stata_dta>"u8) || head is [104 or 105 or 108 or (>= 110 and <= 115), 1 or 2, 1, ..];

    public static ReadOnlySpan<byte> BeforeNull(ReadOnlySpan<byte> bytes) =>
        bytes.IndexOf((byte)0) is >= 0 and var end ? bytes[..end] : bytes;

    public static void Expect(ByteReader input, string tag)
    {
        if (!Ascii.Equals(input.Take(tag.Length), tag))
        {
            throw input.Damaged($"Stata's mark {tag} is not where it should be");
        }
    }

    private static DateUnit DatesOf(string format) =>
        format.AsSpan().TrimStart("%-") switch
        {
            ['d', ..] or ['t', 'd', ..] => DateUnit.DaysSince1960,
            ['t', 'm', ..] => DateUnit.MonthsSince1960,
            ['t', 'c' or 'C', ..] => DateUnit.MillisecondsSince1960,
            ['t', 'w' or 'q' or 'h' or 'y', ..] => DateUnit.TooCoarse,
            _ => DateUnit.None,
        };

    private int ReadPlainStart()
    {
        var start = input.Take(4);
        (Release, input.IsBigEndian) = (start[0], start[1] == 1);
        int count = ReadCounts(input.Unsigned(2), input.Unsigned(4));
        input.Skip((Release >= 108 ? 81 : 32) + (Release >= 105 ? 18 : 0));
        return count;
    }

    private int ReadTaggedStart()
    {
        Expect(input, "<header><release>");
        Release = Cell.TryWhole(input.Take(3), out double release)
            ? (int)release
            : throw input.Damaged("its format has no number");
        if (Release is < 117 or > 119)
        {
            throw new SurveyDataException(
                input.Name,
                null,
                $"it is in Stata's format {Release}, and formats 104 to 119 can be read",
                "In Stata, save it with saveold."
            );
        }

        Expect("</release><byteorder>");
        input.IsBigEndian = input.Accept("MSF"u8);
        Expect(input.IsBigEndian ? "</byteorder><K>" : "LSF</byteorder><K>");
        long columns = input.Unsigned(Release == 119 ? 4 : 2);
        Expect("</K><N>");
        int count = ReadCounts(columns, input.Unsigned(Release == 117 ? 4 : 8));
        Expect("</N>");
        Section("label", () => input.Skip(input.Unsigned(Release == 117 ? 1 : 2)));
        Section("timestamp", () => input.Skip(input.Unsigned(1)));
        Expect("</header>");
        Section("map", () => input.Skip(14 * 8));
        return count;
    }

    private int ReadCounts(long columns, long rows)
    {
        Rows = rows < 0 ? long.MaxValue : rows;
        Limits.CheckCount(input.Name, columns, Limits.Columns, "columns");
        Limits.CheckCount(input.Name, Rows, Limits.Rows, "rows");
        return columns > 0
            ? (int)columns
            : throw new SurveyDataException(
                input.Name,
                null,
                "the file has no columns",
                "Check that it is the survey's data."
            );
    }

    private (StataType, int) ReadType() =>
        (Release, (int)input.Unsigned(IsTagged ? 2 : 1)) switch
        {
            (>= 117, 65530) or (>= 111 and < 117, 251) or (< 111, 'b') => (StataType.Byte, 1),
            (>= 117, 65529) or (>= 111 and < 117, 252) or (< 111, 'i') => (StataType.Int, 2),
            (>= 117, 65528) or (>= 111 and < 117, 253) or (< 111, 'l') => (StataType.Long, 4),
            (>= 117, 65527) or (>= 111 and < 117, 254) or (< 111, 'f') => (StataType.Float, 4),
            (>= 117, 65526) or (>= 111 and < 117, 255) or (< 111, 'd') => (StataType.Double, 8),
            (>= 117, 32768) => (StataType.LongText, 8),
            (>= 111, >= 1 and <= 2045 and var width) => (StataType.Text, width),
            (< 111, > 127 and var code) => (StataType.Text, code - 127),
            _ => throw input.Damaged("a column has no known type"),
        };

    private void SkipCharacteristics()
    {
        while (IsTagged && input.Accept("<ch>"u8))
        {
            input.Skip(input.Unsigned(4));
            Expect("</ch>");
        }

        for (bool goesOn = Release is >= 105 and < 117; goesOn; )
        {
            goesOn = input.Unsigned(1) != 0;
            input.Skip(input.Unsigned(Release >= 110 ? 4 : 2));
        }
    }

    private string[] Texts(string tag, int count, int width)
    {
        var texts = new string[count];
        Section(tag, () =>
        {
            for (int at = 0; at < count; at++)
            {
                texts[at] = Codec.Decode(BeforeNull(input.Take(width)));
            }
        });
        return texts;
    }

    private void Section(string tag, Action read)
    {
        Expect($"<{tag}>");
        read();
        Expect($"</{tag}>");
    }

    private void Expect(string tag)
    {
        if (IsTagged)
        {
            Expect(input, tag);
        }
    }
}
