using System.Buffers;
using System.Text;

namespace Birthspan.Files;

/// <summary>A function of cells that remembers its results: a million rows have few distinct values.</summary>
internal sealed class Conversion<T>(Func<Cell, T> convert)
{
    private const int MostRemembered = 1 << 16;
    private const int SmallNumbers = 10_000;
    private const int ShortText = 64;

    private readonly Dictionary<string, T> texts = new(StringComparer.Ordinal);
    private readonly T[] small = new T[SmallNumbers];
    private readonly bool[] isSmallKnown = new bool[SmallNumbers];
    private (T Result, bool IsKnown) ofMissing = (default!, false);
    private T[] table = [];
    private bool[] isInTable = [];

    public T Of(Cell cell)
    {
        if (cell.IsMissing)
        {
            ofMissing = ofMissing.IsKnown ? ofMissing : (convert(cell), true);
            return ofMissing.Result;
        }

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

    /// <summary>The results so far for a missing value, and then for each of a range of whole numbers.</summary>
    /// <remarks>The caller may change both tables, which last until the next call.</remarks>
    public void Recall(int least, int most, out Span<T> results, out Span<bool> isKnown)
    {
        int size = most - least + 2;
        Buffers.Ensure(ref table, size);
        Buffers.Ensure(ref isInTable, size);
        results = table.AsSpan(0, size);
        isKnown = isInTable.AsSpan(0, size);
        if (least >= 0 && most < SmallNumbers)
        {
            small.AsSpan(least..(most + 1)).CopyTo(results[1..]);
            isSmallKnown.AsSpan(least..(most + 1)).CopyTo(isKnown[1..]);
        }
        else
        {
            isKnown.Clear();
        }

        (results[0], isKnown[0]) = ofMissing;
    }
}
