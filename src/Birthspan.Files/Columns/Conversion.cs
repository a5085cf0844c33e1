using System.Buffers;
using System.Text;

namespace Birthspan.Files;

/// <summary>A function of cells that remembers its results: a million rows have few distinct values.</summary>
internal sealed class Conversion<T>(Func<Cell, T> convert)
{
    private const int MostRemembered = 1 << 16;
    private const int SmallNumbers = 1 << 12;
    private const int ShortText = 64;

    private readonly Dictionary<string, T> texts = new(StringComparer.Ordinal);
    private readonly T[] small = new T[SmallNumbers];
    private readonly bool[] isSmallKnown = new bool[SmallNumbers];
    private T[] table = [];
    private bool[] occurs = [];

    public T Of(Cell cell)
    {
        int whole = double.ConvertToIntegerNative<int>(cell.Number);
        bool isSmall = whole == cell.Number && whole is >= 0 and < SmallNumbers;
        if (!isSmall)
        {
            return convert(cell);
        }

        if (!isSmallKnown[whole])
        {
            small[whole] = convert(cell);
            isSmallKnown[whole] = true;
        }

        return small[whole];
    }

    public T Of(ReadOnlySpan<byte> bytes, TextCodec codec)
    {
        // Short ASCII is looked up without making a string.
        Span<char> letters = stackalloc char[ShortText];
        bool isShort = Ascii.ToUtf16(bytes, letters, out int length) == OperationStatus.Done;
        ReadOnlySpan<char> text = isShort ? letters[..length] : codec.Decode(bytes);
        if (!texts.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out var value))
        {
            string key = text.ToString();
            value = convert(Cell.Of(key));
            if (texts.Count < MostRemembered)
            {
                texts[key] = value;
            }
        }

        return value;
    }

    /// <summary>Room for a segment to mark which of its codes occur, and to keep their results.</summary>
    public (T[] Values, bool[] Occurs) Table(int size)
    {
        Buffers.Ensure(ref table, size);
        Buffers.Ensure(ref occurs, size);
        Array.Clear(occurs, 0, size);
        return (table, occurs);
    }
}
