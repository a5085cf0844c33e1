using System.Globalization;
using System.Text;

namespace Birthspan.Files;

/// <summary>The records that later versions of SPSS added: encodings, long names and long strings.</summary>
internal sealed class SpssExtensions(string file, bool isBigEndian)
{
    private const int Machine = 3;
    private const int LongNames = 13;
    private const int LongStringWidths = 14;
    private const int LongRowCount = 16;
    private const int EncodingName = 20;
    private const int LongStringLabels = 21;
    private const int LongStringMissing = 22;

    /// <summary>A string of over 255 bytes is stored as a variable for each 252; all but the last hold 255.</summary>
    private const int BytesForEachPiece = 252;

    private readonly Dictionary<int, byte[]> records = [];

    public void Add(int subtype, byte[] record) => records[subtype] = record;

    /// <summary>The number of rows, where the file's start had no room for it; null if it is not known.</summary>
    public long? Rows()
    {
        // It is the second of two numbers.
        if (records.GetValueOrDefault(LongRowCount) is not { Length: 2 * sizeof(long) } record)
        {
            return null;
        }

        long rows = ByteReader.Unsigned(record.AsSpan(sizeof(long)), isBigEndian);
        return rows >= 0 ? rows : null;
    }

    /// <summary>The encoding that the file states, by name or else by code page.</summary>
    public TextCodec? Codec()
    {
        if (records.GetValueOrDefault(EncodingName) is { Length: > 0 } name)
        {
            if (TextCodec.Find(Encoding.ASCII.GetString(name)) is { } named)
            {
                return named;
            }
        }

        // The code page is the last of eight numbers.
        if (records.GetValueOrDefault(Machine) is { Length: 8 * sizeof(int) } machine)
        {
            return TextCodec.Find((int)ByteReader.Unsigned(machine.AsSpan(^sizeof(int)), isBigEndian));
        }

        return null;
    }

    /// <summary>The variables, with the pieces of each long string made into one.</summary>
    public List<SpssVariable> JoinLongStrings(IEnumerable<SpssVariable> stored)
    {
        var widths = Pairs(LongStringWidths);
        var joined = new List<SpssVariable>();
        int piecesDue = 0;
        foreach (var variable in stored)
        {
            if (piecesDue > 0)
            {
                joined[^1].Pieces.Add(variable.Pieces[0]);
                piecesDue--;
                continue;
            }

            joined.Add(variable);
            if (variable.IsText && LongWidth(widths.GetValueOrDefault(KeyOf(variable.Name))) is { } width)
            {
                variable.Width = width;
                int pieces = (width + BytesForEachPiece - 1) / BytesForEachPiece;
                piecesDue = pieces - 1;
            }
        }

        return joined;
    }

    /// <summary>Gives the variables their long names, and long strings their labels and missing values.</summary>
    public void AddNamesAndLabels(List<SpssVariable> variables)
    {
        var longNames = Pairs(LongNames);
        foreach (var variable in variables)
        {
            if (longNames.TryGetValue(KeyOf(variable.Name), out string? name))
            {
                variable.Name = Encoding.Latin1.GetBytes(name);
            }
        }

        ReadForEachString(LongStringLabels, variables, ReadLabels);
        ReadForEachString(LongStringMissing, variables, ReadMissingTexts);
    }

    /// <summary>Latin-1 keeps every byte, so names match even where a short one ends in half a character.</summary>
    private static string KeyOf(ReadOnlySpan<byte> name) => Encoding.Latin1.GetString(name);

    private static int? LongWidth(string? digits)
    {
        bool isNumber = int.TryParse(digits, CultureInfo.InvariantCulture, out int width);
        return isNumber && width is > SpssVariable.PieceWidth and <= short.MaxValue ? width : null;
    }

    /// <summary>A length, and that many bytes.</summary>
    private static byte[] ReadCounted(ByteReader record) => record.Take(record.Int32()).ToArray();

    private static void ReadLabels(ByteReader record, SpssVariable? variable)
    {
        // The variable's width, again.
        record.Skip(sizeof(int));
        var labels = new List<SpssLabel>();
        int count = record.Int32();
        for (int at = 0; at < count; at++)
        {
            byte[] value = ReadCounted(record);
            byte[] label = ReadCounted(record);
            labels.Add(new SpssLabel(value, label));
        }

        variable?.Labels.Add(labels);
    }

    private static void ReadMissingTexts(ByteReader record, SpssVariable? variable)
    {
        long count = record.Unsigned(1);
        int length = record.Int32();
        for (int at = 0; at < count; at++)
        {
            // Some writers repeat the length before each value.
            if (at > 0 && ByteReader.Unsigned(record.Peek(sizeof(int)), record.IsBigEndian) == length)
            {
                record.Skip(sizeof(int));
            }

            byte[] value = SpssVariable.Trim(record.Take(length)).ToArray();
            variable?.MissingTexts.Add(value);
        }
    }

    /// <summary>The <c>NAME=value</c> pairs of a record.</summary>
    private Dictionary<string, string> Pairs(int subtype)
    {
        var pairs = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (string pair in KeyOf(records.GetValueOrDefault(subtype)).Split('\t'))
        {
            if (pair.Trim('\0').Split('=', 2) is [var name, var value])
            {
                pairs[name] = value;
            }
        }

        return pairs;
    }

    /// <summary>Such a record holds a variable's name and then what is said of it, again and again.</summary>
    private void ReadForEachString(int subtype, List<SpssVariable> variables, Action<ByteReader, SpssVariable?> read)
    {
        if (records.GetValueOrDefault(subtype) is not { } bytes)
        {
            return;
        }

        var texts = variables.Where(variable => variable.IsText);
        var byName = texts.ToLookup(variable => KeyOf(variable.Name), StringComparer.OrdinalIgnoreCase);
        using var record = new ByteReader(file, new MemoryStream(bytes), bytes.Length);
        record.IsBigEndian = isBigEndian;
        while (!record.IsAtEnd)
        {
            string name = KeyOf(ReadCounted(record));
            read(record, byName[name].FirstOrDefault());
        }
    }
}
