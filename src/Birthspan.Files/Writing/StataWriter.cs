using System.Buffers.Binary;
using System.Text;

namespace Birthspan.Files;

/// <summary>Writes Stata's format 118, as <c>help dta</c> describes it, without going back in the stream.</summary>
internal sealed class StataWriter
{
    private const int Byte = 65530,
        Int = 65529,
        Long = 65528,
        Double = 65526;
    private const int LongestText = 2045,
        MostColumns = 32767,
        LongestName = 32,
        LongestDescription = 80,
        NameBytes = 129;

    private static readonly string[] Reserved =
    [
        "byte",
        "int",
        "long",
        "float",
        "double",
        "strL",
        "if",
        "in",
        "using",
        "with",
        "_n",
        "_N",
        "_all",
        "_b",
        "_cons",
        "_pi",
    ];

    private readonly Stream output;
    private readonly IReadOnlyList<OutputColumn> columns;
    private readonly string[] names;

    /// <summary>Stata's code for each column's type; that of a text is its width.</summary>
    private readonly int[] types;

    public StataWriter(Stream output, IReadOnlyList<OutputColumn> columns, ColumnRange[] ranges)
    {
        (this.output, this.columns) = (output, columns);
        if (columns.Count > MostColumns || ranges.Any(range => range.IsText && range.TextBytes > LongestText))
        {
            throw new UsageException(
                "--format",
                $"Stata files are written with at most {Wording.Count(MostColumns)} columns, and texts of {Wording.Count(LongestText)} bytes",
                "Choose other columns, or write CSV or Parquet."
            );
        }

        names = TableWriter.Distinct(columns.Select(column => LegalName(column.Info.Name)), LongestName);
        types = Array.ConvertAll(ranges, range => range.IsText ? range.TextBytes
            : !range.IsWhole ? Double
            : range.Largest switch
            {
                <= 100 => Byte,
                <= 32_000 => Int,
                _ => Long,
            });
    }

    public void Write(long count, RowSource rows)
    {
        int rowBytes = types.Sum(WidthOf);
        byte[][] labels = [.. Enumerable.Range(0, names.Length).Select(LabelTable)];
        byte[] Each(string tag, int width, Func<int, string> text) =>
            Tagged(tag, [.. Enumerable.Range(0, names.Length).SelectMany(column => Padded(text(column), width))]);

        byte[][] front =
        [
            [
                .. "<stata_dta>"u8,
                .. Tagged(
                    "header",
                    [
                        .. "<release>118</release><byteorder>LSF</byteorder>"u8,
                        .. Tagged("K", Number(names.Length, 2)),
                        .. Tagged("N", Number(count, 8)),
                        .. Tagged("label", new byte[2]),
                        .. Tagged("timestamp", new byte[1]),
                    ]
                ),
            ],
            Tagged("map", new byte[14 * 8]),
            Tagged("variable_types", [.. types.SelectMany(type => Number(type, 2))]),
            Each("varnames", NameBytes, column => names[column]),
            Tagged("sortlist", new byte[2 * (names.Length + 1)]),
            Each("formats", 57, FormatOf),
            Each("value_label_names", NameBytes, column => labels[column].Length > 0 ? names[column] : ""),
            Each("variable_labels", 321, column =>
                string.Concat((columns[column].Info.Description ?? "").EnumerateRunes().Take(LongestDescription))
            ),
            Tagged("characteristics", []),
        ];
        byte[][] back =
        [
            Tagged("strls", []),
            Tagged("value_labels", [.. labels.SelectMany(table => table)]),
            [.. "</stata_dta>"u8],
        ];
        long[] lengths =
        [
            0,
            .. front.Select(part => part.Length),
            "<data></data>".Length + (count * rowBytes),
            .. back.Select(part => part.Length),
        ];
        front[1] = Tagged("map", [.. lengths.SelectMany((_, part) => Number(lengths[..(part + 1)].Sum(), 8))]);

        Array.ForEach(front, part => output.Write(part));
        output.Write("<data>"u8);
        rows(batch => WriteRows(batch, rowBytes));
        output.Write("</data>"u8);
        Array.ForEach(back, part => output.Write(part));
    }

    private static string LegalName(string name) =>
        string.Concat(name.Select(letter => char.IsLetter(letter) || char.IsAsciiDigit(letter) ? letter : '_'))
            is var legal
        && (legal is [] or [>= '0' and <= '9', ..] || Reserved.Contains(legal))
            ? $"v{legal}"
            : legal;

    private static int WidthOf(int type) =>
        type switch
        {
            Byte => 1,
            Int => 2,
            Long => 4,
            Double => 8,
            _ => type,
        };

    private static byte[] Tagged(string tag, byte[] content) =>
        [.. Encoding.ASCII.GetBytes($"<{tag}>"), .. content, .. Encoding.ASCII.GetBytes($"</{tag}>")];

    private static byte[] Number(long number, int size)
    {
        var bytes = new byte[8];
        BinaryPrimitives.WriteInt64LittleEndian(bytes, number);
        return bytes[..size];
    }

    private static byte[] Padded(string text, int width)
    {
        var bytes = new byte[width];
        Encoding.UTF8.GetBytes(text, bytes);
        return bytes;
    }

    private string FormatOf(int column) =>
        (types[column], columns[column].Info.Dates) switch
        {
            (<= LongestText, _) => $"%{Wording.Number(Math.Min(types[column], 244))}s",
            (_, DateUnit.DaysSince1960) => "%td",
            (_, DateUnit.MonthsSince1960) => "%tm",
            (_, DateUnit.MillisecondsSince1960) => "%tc",
            _ => "%12.0g",
        };

    /// <summary>Empty if the column has no labels that Stata can hold: it labels only whole numbers.</summary>
    private byte[] LabelTable(int column)
    {
        var labels = (types[column] > LongestText ? columns[column].Labels : null)
            ?.Where(label => double.IsInteger(label.Key.Number) && Math.Abs(label.Key.Number) <= 2_000_000_000)
            .Select(label => (Code: (long)label.Key.Number, Text: Encoding.UTF8.GetBytes(label.Value + '\0')))
            .OrderBy(label => label.Code)
            .ToList();
        if (labels is not [_, ..])
        {
            return [];
        }

        int length = 0;
        byte[] starts = [.. labels.SelectMany(label => Number((length += label.Text.Length) - label.Text.Length, 4))];
        byte[] table =
        [
            .. Number(labels.Count, 4),
            .. Number(length, 4),
            .. starts,
            .. labels.SelectMany(label => Number(label.Code, 4)),
            .. labels.SelectMany(label => label.Text),
        ];
        return Tagged("lbl", [.. Number(table.Length, 4), .. Padded(names[column], NameBytes + 3), .. table]);
    }

    private void WriteRows(Segment[] batch, int rowBytes)
    {
        int most = Math.Max(1, (1 << 16) / rowBytes);
        var bytes = new byte[most * rowBytes];
        for (int start = 0; start < batch[0].Length; start += most)
        {
            int at = 0;
            Array.Clear(bytes);
            for (int row = start; row < Math.Min(start + most, batch[0].Length); row++)
            {
                for (int column = 0; column < batch.Length; at += WidthOf(types[column++]))
                {
                    Put(batch[column][row], types[column], bytes.AsSpan(at));
                }
            }

            output.Write(bytes, 0, at);
        }
    }

    /// <summary>Each type's missing value is the first past its range.</summary>
    private static void Put(Cell cell, int type, Span<byte> into)
    {
        bool isKnown = double.IsFinite(cell.Number);
        switch (type)
        {
            case Byte:
                into[0] = (byte)(isKnown ? (sbyte)cell.Number : 101);
                break;
            case Int:
                BinaryPrimitives.WriteInt16LittleEndian(into, isKnown ? (short)cell.Number : (short)32_741);
                break;
            case Long:
                BinaryPrimitives.WriteInt32LittleEndian(into, isKnown ? (int)cell.Number : 2_147_483_621);
                break;
            case Double:
                BinaryPrimitives.WriteDoubleLittleEndian(into, isKnown ? cell.Number : Math.ScaleB(1, 1023));
                break;
            default:
                Encoding.UTF8.GetBytes(cell.ToString(), into);
                break;
        }
    }
}
