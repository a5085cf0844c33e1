using System.Text;

namespace Birthspan.Files;

/// <summary>Where a column lies in a row, and which table labels its values.</summary>
internal readonly record struct StataField(StataType Type, int Offset, int Width, string Labels);

/// <summary>All that precedes the rows of a Stata file, as StataCorp describes it in <c>help dta</c>.</summary>
internal sealed class StataHeader
{
    /// <summary>The map gives the places of fourteen parts, in eight bytes each.</summary>
    private const int MapBytes = 14 * 8;

    private readonly ByteReader input;
    private int columnCount;

    public StataHeader(ByteReader input, TextCodec codec)
    {
        this.input = input;
        Codec = codec;
        if (input.Accept("<stata_dta>"u8))
        {
            ReadTaggedStart();
        }
        else
        {
            ReadPlainStart();
        }

        var types = ForEachColumn("variable_types", ReadType);
        string[] names = Texts("varnames", Release.NameBytes);
        Section("sortlist", () => input.Skip((columnCount + 1L) * Release.ColumnNumberBytes));
        string[] formats = Texts("formats", Release.DisplayFormatBytes);
        string[] labelTables = Texts("value_label_names", Release.NameBytes);
        string[] descriptions = Texts("variable_labels", Release.DescriptionBytes);
        Section("characteristics", SkipCharacteristics);
        Expect("<data>");

        Limits.CheckBytes(input.Name, types.Sum(type => (long)type.Width), Limits.RowBytes, "one row");
        Fields = new StataField[columnCount];
        Columns = new ColumnInfo[columnCount];
        for (int at = 0; at < columnCount; at++)
        {
            var (type, width) = types[at];
            Fields[at] = new StataField(type, Offset: RowBytes, width, labelTables[at]);
            Columns[at] = InfoOf(names[at], type, formats[at], descriptions[at]);
            RowBytes += width;
        }

        DataStart = input.Position;
        Limits.CheckBytes(input.Name, DataBytes, Limits.FileBytes, "unpacked, it");
        input.Require(DataBytes);
    }

    public StataRelease Release { get; private set; }

    public bool IsBigEndian => input.IsBigEndian;

    public TextCodec Codec { get; }

    public long Rows { get; private set; }

    public int RowBytes { get; }

    public long DataStart { get; }

    public long DataEnd => DataStart + DataBytes;

    public StataField[] Fields { get; }

    public ColumnInfo[] Columns { get; }

    private long DataBytes => Rows * RowBytes;

    /// <summary>A file with no tags begins with its format, its byte order and a 1.</summary>
    public static bool Recognises(ReadOnlySpan<byte> head) =>
        head.StartsWith("<stata_dta>"u8) || head is [104 or 105 or 108 or (>= 110 and <= 115), 1 or 2, 1, ..];

    public static ReadOnlySpan<byte> BeforeNull(ReadOnlySpan<byte> bytes)
    {
        int end = bytes.IndexOf((byte)0);
        return end < 0 ? bytes : bytes[..end];
    }

    public static void Expect(ByteReader input, string tag)
    {
        if (!Ascii.Equals(input.Take(tag.Length), tag))
        {
            throw input.Damaged($"Stata's mark {tag} is not where it should be");
        }
    }

    private static ColumnInfo InfoOf(string name, StataType type, string format, string description) =>
        new(name)
        {
            Description = description.Length > 0 ? description : null,
            Dates = DatesOf(format),
            IsSingle = type == StataType.Float,
            IsText = type is StataType.Text or StataType.LongText,
        };

    private static DateUnit DatesOf(string format) =>
        format.AsSpan().TrimStart("%-") switch
        {
            ['d', ..] or ['t', 'd', ..] => DateUnit.DaysSince1960,
            ['t', 'm', ..] => DateUnit.MonthsSince1960,
            ['t', 'c' or 'C', ..] => DateUnit.MillisecondsSince1960,
            ['t', 'w' or 'q' or 'h' or 'y', ..] => DateUnit.TooCoarse,
            _ => DateUnit.None,
        };

    private void ReadPlainStart()
    {
        var start = input.Take(4);
        Release = new StataRelease(start[0]);
        input.IsBigEndian = start[1] == 1;
        long columns = input.Unsigned(Release.ColumnNumberBytes);
        long rows = input.Unsigned(Release.RowNumberBytes);
        SetSize(columns, rows);

        // The file's own label is as long as a column's.
        input.Skip(Release.DescriptionBytes + Release.TimestampBytes);
    }

    private void ReadTaggedStart()
    {
        Release = ReadTaggedRelease();
        Expect("</release><byteorder>");
        input.IsBigEndian = input.Accept("MSF"u8);
        Expect(input.IsBigEndian ? "</byteorder><K>" : "LSF</byteorder><K>");
        long columns = input.Unsigned(Release.ColumnNumberBytes);
        Expect("</K><N>");
        long rows = input.Unsigned(Release.RowNumberBytes);
        SetSize(columns, rows);
        Expect("</N>");
        Section("label", () => SkipCounted(Release.LabelLengthBytes));
        Section("timestamp", () => SkipCounted(lengthBytes: 1));
        Expect("</header>");
        Section("map", () => input.Skip(MapBytes));
    }

    private StataRelease ReadTaggedRelease()
    {
        Expect(input, "<header><release>");
        if (!Cell.TryWhole(input.Take(3), out double number))
        {
            throw input.Damaged($"its format has no number");
        }

        if (number is < 117 or > 119)
        {
            throw new SurveyDataException(
                id: "stata-format",
                input.Name,
                place: null,
                cause: $"it is in Stata's format {(int)number}, and formats 104 to 119 can be read",
                remedy: $"In Stata, save it with saveold."
            );
        }

        return new StataRelease((int)number);
    }

    private void SetSize(long columns, long rows)
    {
        // A count of eight bytes that is too large for a long reads as negative.
        Rows = rows < 0 ? long.MaxValue : rows;
        Limits.CheckCount(input.Name, columns, Limits.Columns, "columns");
        Limits.CheckCount(input.Name, Rows, Limits.Rows, "rows");
        if (columns == 0)
        {
            throw new SurveyDataException(
                id: "no-columns",
                input.Name,
                place: null,
                cause: $"the file has no columns",
                remedy: $"Check that it is the survey's data."
            );
        }

        columnCount = (int)columns;
    }

    private (StataType Type, int Width) ReadType()
    {
        int code = (int)input.Unsigned(Release.TypeBytes);
        return Release.TypeOf(code) ?? throw input.Damaged($"a column has no known type");
    }

    private void SkipCharacteristics()
    {
        if (Release.IsTagged)
        {
            while (input.Accept("<ch>"u8))
            {
                SkipCounted(lengthBytes: 4);
                Expect("</ch>");
            }

            return;
        }

        // Each has a kind and a length; one of kind 0 ends the list.
        bool goesOn = Release.HasCharacteristics;
        while (goesOn)
        {
            goesOn = input.Unsigned(1) != 0;
            SkipCounted(Release.CharacteristicLengthBytes);
        }
    }

    /// <summary>Moves past a length, and that many bytes.</summary>
    private void SkipCounted(int lengthBytes) => input.Skip(input.Unsigned(lengthBytes));

    private string[] Texts(string tag, int width) =>
        ForEachColumn(tag, () => Codec.Decode(BeforeNull(input.Take(width))));

    private T[] ForEachColumn<T>(string tag, Func<T> read)
    {
        var items = new T[columnCount];
        Expect($"<{tag}>");
        for (int at = 0; at < items.Length; at++)
        {
            items[at] = read();
        }

        Expect($"</{tag}>");
        return items;
    }

    private void Section(string tag, Action read)
    {
        Expect($"<{tag}>");
        read();
        Expect($"</{tag}>");
    }

    private void Expect(string tag)
    {
        if (Release.IsTagged)
        {
            Expect(input, tag);
        }
    }
}
