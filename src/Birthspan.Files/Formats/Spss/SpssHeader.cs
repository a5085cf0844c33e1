using System.Text;

namespace Birthspan.Files;

/// <summary>All that precedes the rows of an SPSS file, as the appendix "System File Format" of the PSPP Developers Guide describes it.</summary>
internal sealed class SpssHeader
{
    private const int SlotBytes = 8;

    private readonly ByteReader input;

    /// <summary>The variable that starts in each eight-byte slot of a row.</summary>
    private readonly List<SpssVariable?> slots = [];
    private readonly Dictionary<int, byte[]> extensions = [];

    public SpssHeader(ByteReader input, TextCodec? named)
    {
        this.input = input;
        input.Skip(64);
        input.IsBigEndian = input.Take(4) is [0, 0, 0, _];
        input.Skip(4);
        Compression = input.Int32() is >= 0 and <= 2 and var kind
            ? kind
            : throw input.Damaged("its compression is of no known kind");
        input.Skip(4);
        Rows = input.Int32() is >= 0 and var rows ? rows : null;
        Bias = input.Double();
        input.Skip(84);
        while (ReadRecord())
        {
            Limits.CheckBytes(input.Name, input.Position, Limits.LabelBytes, "the text of its names and labels");
        }

        if (
            Extension(16) is { Length: 16 } count
            && ByteReader.Unsigned(count.AsSpan(8), IsBigEndian) is >= 0 and var longRows
        )
        {
            Rows ??= longRows;
        }

        Limits.CheckCount(input.Name, Rows ?? 0, Limits.Rows, "rows");
        Limits.CheckBytes(input.Name, (Rows ?? 0) * RowBytes, Limits.FileBytes, "unpacked, it");
        input.Require(
            (Rows ?? 0)
                * Compression switch
                {
                    0 => RowBytes,
                    1 => slots.Count,
                    _ => 0,
                }
        );
        Codec = named
            ?? (Extension(20) is { Length: > 0 } name ? TextCodec.Find(Encoding.ASCII.GetString(name)) : null)
            ?? (
                Extension(3) is { Length: 32 } machine
                    ? TextCodec.Find((int)ByteReader.Unsigned(machine.AsSpan(28), IsBigEndian))
                    : null
            )
            ?? TextCodec.Unicode;
        Variables = JoinLongStrings();
        Limits.CheckCount(input.Name, Variables.Count, Limits.Columns, "columns");
        if (
            Variables.Count == 0
            || Variables.Any(variable => variable.Pieces.Any(piece => piece.Offset + piece.Length > RowBytes))
        )
        {
            throw input.Damaged("its variables do not fill its rows");
        }

        ApplyLongNames();
        ReadLongStringNotes(21, ReadLongStringLabels);
        ReadLongStringNotes(22, ReadLongStringMissing);
    }

    /// <summary>0 for none, 1 for bytecode, 2 for bytecode in zlib blocks.</summary>
    public int Compression { get; }

    /// <summary>Null where the writer did not know.</summary>
    public long? Rows { get; }

    public double Bias { get; }

    public bool IsBigEndian => input.IsBigEndian;

    public int RowBytes => SlotBytes * slots.Count;

    public TextCodec Codec { get; }

    public List<SpssVariable> Variables { get; }

    public static bool Recognises(ReadOnlySpan<byte> head) => head.StartsWith("$FL2"u8) || head.StartsWith("$FL3"u8);

    public static ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> text) => text.TrimEnd(" \0"u8);

    public double NumberOf(ReadOnlySpan<byte> bytes) =>
        BitConverter.Int64BitsToDouble(ByteReader.Unsigned(bytes, IsBigEndian));

    /// <summary>Latin-1 keeps every byte, so names match even where a short one ends in half a character.</summary>
    private static string KeyOf(ReadOnlySpan<byte> name) => Encoding.Latin1.GetString(name);

    private static void ReadLongStringLabels(ByteReader record, SpssVariable? variable)
    {
        record.Skip(4);
        var labels = new List<(byte[], byte[])>();
        for (int left = record.Int32(); left > 0; left--)
        {
            labels.Add((record.Take(record.Int32()).ToArray(), record.Take(record.Int32()).ToArray()));
        }

        variable?.Labels.Add(labels);
    }

    private static void ReadLongStringMissing(ByteReader record, SpssVariable? variable)
    {
        long count = record.Unsigned(1);
        int length = record.Int32();
        for (int at = 0; at < count; at++)
        {
            // Some writers repeat the length before each value.
            record.Skip(at > 0 && ByteReader.Unsigned(record.Peek(4), record.IsBigEndian) == length ? 4 : 0);
            byte[] value = Trim(record.Take(length)).ToArray();
            variable?.MissingTexts.Add(value);
        }
    }

    private byte[]? Extension(int subtype) => extensions.GetValueOrDefault(subtype);

    private bool ReadRecord()
    {
        switch (input.Int32())
        {
            case 2:
                ReadVariable();
                return true;
            case 3:
                ReadLabels();
                return true;
            case 6:
                input.Skip(80L * input.Int32());
                return true;
            case 7:
                int subtype = input.Int32();
                extensions[subtype] = input.Take((long)input.Int32() * input.Int32()).ToArray();
                return true;
            case 999:
                input.Skip(4);
                return false;
            default:
                throw input.Damaged("a record of its dictionary is of no known type");
        }
    }

    private void ReadVariable()
    {
        var (width, hasLabel, missing, format, _) = (
            input.Int32(),
            input.Int32(),
            input.Int32(),
            input.Int32(),
            input.Int32()
        );
        if (width is < -1 or > SpssVariable.PieceWidth || missing is < -3 or -1 or > 3)
        {
            throw input.Damaged("a variable has no known type");
        }

        var variable = new SpssVariable(Trim(input.Take(8)).ToArray(), width, RowBytes, format);
        slots.Add(width < 0 ? null : variable);
        Limits.CheckBytes(input.Name, RowBytes, Limits.RowBytes, "one row");
        if (hasLabel != 0)
        {
            int length = input.Int32();
            variable.Description = input.Take(length).ToArray();
            input.Skip(-length & 3);
        }

        if (missing < 0)
        {
            variable.MissingNumbers.Add((input.Double(), input.Double()));
        }

        for (int left = missing < 0 ? -missing - 2 : missing; left > 0; left--)
        {
            var value = input.Take(SlotBytes);
            variable.MissingNumbers.Add((NumberOf(value), NumberOf(value)));
            variable.MissingTexts.Add(Trim(value).ToArray());
        }
    }

    private void ReadLabels()
    {
        var labels = new List<(byte[], byte[])>();
        for (int left = input.Int32(); left > 0; left--)
        {
            byte[] value = input.Take(SlotBytes).ToArray();
            int length = (int)input.Unsigned(1);
            labels.Add((value, input.Take(length).ToArray()));
            input.Skip(-(length + 1) & 7);
            Limits.CheckBytes(input.Name, input.Position, Limits.LabelBytes, "the text of its names and labels");
        }

        for (
            int left =
                input.Int32() == 4 ? input.Int32() : throw input.Damaged("some value labels belong to no variable");
            left > 0;
            left--
        )
        {
            slots.ElementAtOrDefault(input.Int32() - 1)?.Labels.Add(labels);
            Limits.CheckBytes(input.Name, input.Position, Limits.LabelBytes, "the text of its names and labels");
        }
    }

    /// <summary>The <c>NAME=value</c> pairs of an extension record.</summary>
    private Dictionary<string, string> Pairs(int subtype)
    {
        var pairs = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (string pair in KeyOf(Extension(subtype)).Split('\t'))
        {
            if (pair.Trim('\0').Split('=', 2) is [var name, var value])
            {
                pairs[name] = value;
            }
        }

        return pairs;
    }

    /// <summary>A string of over 255 bytes is stored as one variable for each 252, all but the last of which hold 255.</summary>
    private List<SpssVariable> JoinLongStrings()
    {
        var widths = Pairs(14);
        var joined = new List<SpssVariable>();
        int piecesDue = 0;
        foreach (var variable in slots.OfType<SpssVariable>())
        {
            if (piecesDue-- > 0)
            {
                joined[^1].Pieces.Add(variable.Pieces[0]);
                continue;
            }

            joined.Add(variable);
            if (
                variable.Width > 0
                && int.TryParse(
                    widths.GetValueOrDefault(KeyOf(variable.Name)),
                    System.Globalization.CultureInfo.InvariantCulture,
                    out int width
                )
                && width is > SpssVariable.PieceWidth and <= short.MaxValue
            )
            {
                (variable.Width, piecesDue) = (width, ((width + 251) / 252) - 1);
            }
        }

        return joined;
    }

    private void ApplyLongNames()
    {
        var names = Pairs(13);
        foreach (var variable in Variables)
        {
            variable.Name = names.TryGetValue(KeyOf(variable.Name), out string? name)
                ? Encoding.Latin1.GetBytes(name)
                : variable.Name;
        }
    }

    private void ReadLongStringNotes(int subtype, Action<ByteReader, SpssVariable?> read)
    {
        if (Extension(subtype) is not { } bytes)
        {
            return;
        }

        var named = Variables
            .Where(variable => variable.Width > 0)
            .ToLookup(variable => KeyOf(variable.Name), StringComparer.OrdinalIgnoreCase);
        using var record = new ByteReader(input.Name, new MemoryStream(bytes), bytes.Length)
        {
            IsBigEndian = IsBigEndian,
        };
        while (!record.IsAtEnd)
        {
            read(record, named[KeyOf(record.Take(record.Int32()))].FirstOrDefault());
        }
    }
}
