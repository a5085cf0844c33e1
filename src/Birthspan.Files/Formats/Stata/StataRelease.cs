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

/// <summary>How one of Stata's formats differs from the others, after the editions of <c>help dta</c>.</summary>
/// <param name="Number">The format's number, from 104 to 119.</param>
internal readonly record struct StataRelease(int Number)
{
    private const int LongestText = 2045;

    /// <summary>Whether its parts lie between tags, such as <c>&lt;varnames&gt;</c>.</summary>
    public bool IsTagged => Number >= 117;

    public bool HasCharacteristics => Number >= 105;

    /// <summary>Whether every value label has eight bytes.</summary>
    public bool HasShortLabels => Number < 108;

    /// <summary>How many of a whole type's highest values stand for missing.</summary>
    public int MissingCodes => Number >= 113 ? 27 : 1;

    /// <summary>The least double that stands for missing is 2 to this power.</summary>
    public int MissingDoublePower => Number <= 105 ? 333 : 1023;

    public int NameBytes =>
        Number switch
        {
            >= 118 => 129,
            >= 110 => 33,
            _ => 9,
        };

    public int DisplayFormatBytes =>
        Number switch
        {
            >= 118 => 57,
            >= 114 => 49,
            >= 105 => 12,
            _ => 7,
        };

    public int DescriptionBytes =>
        Number switch
        {
            >= 118 => 321,
            >= 108 => 81,
            _ => 32,
        };

    public int ColumnNumberBytes => Number == 119 ? 4 : 2;

    public int RowNumberBytes => Number >= 118 ? 8 : 4;

    public int TypeBytes => IsTagged ? 2 : 1;

    /// <summary>In a tagged file: the bytes that give the length of the file's own label.</summary>
    public int LabelLengthBytes => Number == 117 ? 1 : 2;

    /// <summary>In a file with no tags: the bytes of the time at which it was saved.</summary>
    public int TimestampBytes => Number >= 105 ? 18 : 0;

    /// <summary>In a file with no tags: the bytes that give a characteristic's length.</summary>
    public int CharacteristicLengthBytes => Number >= 110 ? 4 : 2;

    /// <summary>A long text's cell names a column in this many of its eight bytes, and a row in the rest.</summary>
    public int LongTextColumnBytes =>
        Number switch
        {
            117 => 4,
            118 => 2,
            _ => 3,
        };

    /// <summary>The type and the width in bytes that a code stands for; null if it stands for none.</summary>
    public (StataType Type, int Width)? TypeOf(int code)
    {
        if (NumberTypeOf(code) is { } number)
        {
            return (number, WidthOf(number));
        }

        return (Number, code) switch
        {
            (>= 117, 32768) => (StataType.LongText, 8),
            (>= 111, >= 1 and <= LongestText) => (StataType.Text, code),
            (< 111, > 127) => (StataType.Text, code - 127),
            _ => null,
        };
    }

    private static int WidthOf(StataType number) =>
        number switch
        {
            StataType.Byte => 1,
            StataType.Int => 2,
            StataType.Long or StataType.Float => 4,
            _ => 8,
        };

    private StataType? NumberTypeOf(int code)
    {
        // The codes of byte, int, long, float and double, which is the order of the types.
        ReadOnlySpan<int> codes = Number switch
        {
            >= 117 => [65530, 65529, 65528, 65527, 65526],
            >= 111 => [251, 252, 253, 254, 255],
            _ => ['b', 'i', 'l', 'f', 'd'],
        };
        int place = codes.IndexOf(code);
        return place < 0 ? null : (StataType)place;
    }
}
