namespace Birthspan.Files;

/// <summary>A variable of an SPSS file. Its texts stay bytes until the file's encoding, which comes last, is known.</summary>
internal sealed class SpssVariable(byte[] name, int width, int offset, int format)
{
    /// <summary>The longest piece of a string.</summary>
    public const int PieceWidth = 255;

    public byte[] Name { get; set; } = name;

    /// <summary>0 for a number.</summary>
    public int Width { get; set; } = width;

    /// <summary>Where its pieces lie in a row. Only a string of over 255 bytes has several.</summary>
    public List<(int Offset, int Length)> Pieces { get; } = [(offset, width)];

    public byte[]? Description { get; set; }

    public List<(double Least, double Most)> MissingNumbers { get; } = [];

    public List<byte[]> MissingTexts { get; } = [];

    /// <summary>Tables of labels, which several variables may share.</summary>
    public List<List<(byte[] Value, byte[] Label)>> Labels { get; } = [];

    /// <summary>By the type of its print format: DATE, DATETIME, ADATE, JDATE, MOYR, EDATE, SDATE, YMDHMS; and QYR, WKYR.</summary>
    public DateUnit Dates =>
        ((format >> 16) & 0xFF) switch
        {
            20 or 22 or 23 or 24 or 28 or 38 or 39 or 41 => DateUnit.SecondsSince1582,
            29 or 30 => DateUnit.TooCoarse,
            _ => DateUnit.None,
        };
}
