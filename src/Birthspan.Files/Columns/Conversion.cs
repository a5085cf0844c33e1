using System.Text;

namespace Birthspan.Files;

/// <summary>A function of cells that remembers its results: a column of a million rows has few distinct values.</summary>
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
        if (whole != cell.Number || (uint)whole >= SmallNumbers)
        {
            return convert(cell);
        }

        if (!isSmallKnown[whole])
        {
            (small[whole], isSmallKnown[whole]) = (convert(cell), true);
        }

        return small[whole];
    }

    public T Of(ReadOnlySpan<byte> bytes, TextCodec codec)
    {
        Span<char> letters = stackalloc char[ShortText];
        bool isShort = Ascii.ToUtf16(bytes, letters, out int length) == System.Buffers.OperationStatus.Done;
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
        if (table.Length < size)
        {
            (table, occurs) = (new T[2 * size], new bool[2 * size]);
        }

        Array.Clear(occurs, 0, size);
        return (table, occurs);
    }
}
