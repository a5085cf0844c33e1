namespace Birthspan.Files;

/// <summary>A value and its label, as they are stored.</summary>
internal sealed record SpssLabel(byte[] Value, byte[] Label);

/// <summary>A variable of an SPSS file. Its texts stay bytes until the encoding, which comes last, is known.</summary>
/// <param name="name">Its short name.</param>
/// <param name="width">0 for a number, and otherwise the bytes of its text.</param>
/// <param name="offset">Where it starts in a row.</param>
/// <param name="format">Its print format, whose third byte is the type.</param>
internal sealed class SpssVariable(byte[] name, int width, int offset, int format)
{
    /// <summary>The longest piece of a string.</summary>
    public const int PieceWidth = 255;
    public const double SystemMissing = double.MinValue;

    public byte[] Name { get; set; } = name;

    public int Width { get; set; } = width;

    public bool IsText => Width > 0;

    /// <summary>Where its pieces lie in a row. Only a string of over 255 bytes has several.</summary>
    public List<(int Offset, int Length)> Pieces { get; } = [(offset, width)];

    public byte[]? Description { get; set; }

    public List<(double Least, double Most)> MissingNumbers { get; } = [];

    public List<byte[]> MissingTexts { get; } = [];

    /// <summary>Tables of labels, which several variables may share.</summary>
    public List<List<SpssLabel>> Labels { get; } = [];

    public DateUnit Dates =>
        ((format >> 16) & 0xFF) switch
        {
            // DATE, DATETIME, ADATE, JDATE, MOYR, EDATE, SDATE and YMDHMS.
            20 or 22 or 23 or 24 or 28 or 38 or 39 or 41 => DateUnit.SecondsSince1582,

            // QYR and WKYR.
            29 or 30 => DateUnit.TooCoarse,
            _ => DateUnit.None,
        };

    /// <summary>A stored text without its padding.</summary>
    public static ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> text) => text.TrimEnd(" \0"u8);

    public static double NumberOf(ReadOnlySpan<byte> bytes, bool isBigEndian) =>
        BitConverter.Int64BitsToDouble(ByteReader.Unsigned(bytes, isBigEndian));
}
