namespace Birthspan.Files;

internal enum SpssCompression
{
    None = 0,
    Bytecode = 1,

    /// <summary>Bytecode, in zlib blocks.</summary>
    Zlib = 2,
}

/// <summary>All that precedes the rows of an SPSS file.</summary>
/// <remarks>The appendix "System File Format" of the PSPP Developers Guide describes it.</remarks>
internal sealed class SpssHeader
{
    private const int ProductBytes = 64;
    private const int DateAndLabelBytes = 84;

    private readonly ByteReader input;

    public SpssHeader(ByteReader input, TextCodec? named)
    {
        this.input = input;
        input.Skip(ProductBytes);

        // This number is small, and so shows the byte order. The next is the size of a row, which may be wrong.
        input.IsBigEndian = input.Take(sizeof(int)) is [0, 0, 0, _];
        input.Skip(sizeof(int));
        Compression = ReadCompression();

        // This number names the variable that SPSS weights by.
        input.Skip(sizeof(int));
        int statedRows = input.Int32();
        Bias = input.Double();
        input.Skip(DateAndLabelBytes);

        var dictionary = new SpssDictionary(input);
        var extensions = dictionary.Extensions;
        RowBytes = dictionary.RowBytes;
        Rows = statedRows >= 0 ? statedRows : extensions.Rows();
        CheckSize();

        Codec = named ?? extensions.Codec() ?? TextCodec.Unicode;
        Variables = extensions.JoinLongStrings(dictionary.Variables);
        CheckVariables();
        extensions.AddNamesAndLabels(Variables);
    }

    public SpssCompression Compression { get; }

    /// <summary>Null where the writer did not know.</summary>
    public long? Rows { get; }

    /// <summary>A code of the bytecode stands for itself less this.</summary>
    public double Bias { get; }

    public bool IsBigEndian => input.IsBigEndian;

    public int RowBytes { get; }

    public TextCodec Codec { get; }

    public List<SpssVariable> Variables { get; }

    public static bool Recognises(ReadOnlySpan<byte> head) => head.StartsWith("$FL2"u8) || head.StartsWith("$FL3"u8);

    private SpssCompression ReadCompression()
    {
        var compression = (SpssCompression)input.Int32();
        if (!Enum.IsDefined(compression))
        {
            throw input.Damaged($"its compression is of no known kind");
        }

        return compression;
    }

    private void CheckSize()
    {
        long rows = Rows ?? 0;
        Limits.CheckCount(input.Name, rows, Limits.Rows, "rows");
        Limits.CheckBytes(input.Name, rows * RowBytes, Limits.FileBytes, "unpacked, it");
        int leastBytesOfRow = Compression switch
        {
            SpssCompression.None => RowBytes,
            SpssCompression.Bytecode => RowBytes / SpssDictionary.SlotBytes,
            _ => 0,
        };
        input.Require(rows * leastBytesOfRow);
    }

    private void CheckVariables()
    {
        Limits.CheckCount(input.Name, Variables.Count, Limits.Columns, "columns");
        var pieces = Variables.SelectMany(variable => variable.Pieces);
        if (Variables.Count == 0 || pieces.Any(piece => piece.Offset + piece.Length > RowBytes))
        {
            throw input.Damaged($"its variables do not fill its rows");
        }
    }
}
