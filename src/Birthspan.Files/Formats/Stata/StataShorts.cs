using System.Buffers.Binary;

namespace Birthspan.Files;

/// <summary>
/// Decodes Stata's columns of one or two bytes, as <see cref="StataNumbers"/> would, but not to doubles.
/// </summary>
internal sealed class StataShorts(StataHeader header)
{
    private readonly int rowBytes = header.RowBytes;
    private readonly int largestInt = short.MaxValue - header.Release.MissingCodes;

    /// <summary>The number that each byte stands for.</summary>
    private readonly short[] byteMeanings =
    [
        .. Enumerable
            .Range(0, byte.MaxValue + 1)
            .Select(code => Meaning((sbyte)code, largest: sbyte.MaxValue - header.Release.MissingCodes)),
    ];

    /// <summary>Puts the number in each of some rows in its place; false if the column is of another type.</summary>
    public bool TryDecode(
        StataField field,
        byte[] batch,
        ReadOnlySpan<int> rows,
        ReadOnlySpan<int> places,
        Span<short> into
    )
    {
        switch (field.Type)
        {
            case StataType.Byte:
                DecodeBytes(batch.AsSpan(field.Offset), rows, places, into);
                return true;
            case StataType.Int when !header.IsBigEndian:
                DecodeInts(batch.AsSpan(field.Offset), rows, places, into);
                return true;
            default:
                return false;
        }
    }

    /// <summary>The number, or missing if it is above the largest. A branch would often be guessed wrongly.</summary>
    private static short Meaning(int number, int largest)
    {
        int isMissing = number > largest ? 1 : 0;
        return (short)(number + (isMissing * (ShortPacking.Missing - number)));
    }

    private void DecodeBytes(
        ReadOnlySpan<byte> bytes,
        ReadOnlySpan<int> rows,
        ReadOnlySpan<int> places,
        Span<short> into
    )
    {
        // Locals stay in registers through the loop.
        var meanings = byteMeanings.AsSpan(0, byte.MaxValue + 1);
        int stride = rowBytes;
        places = places[..rows.Length];
        for (int at = 0; at < rows.Length; at++)
        {
            into[places[at]] = meanings[bytes[rows[at] * stride]];
        }
    }

    private void DecodeInts(
        ReadOnlySpan<byte> bytes,
        ReadOnlySpan<int> rows,
        ReadOnlySpan<int> places,
        Span<short> into
    )
    {
        int stride = rowBytes;
        int largest = largestInt;
        places = places[..rows.Length];
        for (int at = 0; at < rows.Length; at++)
        {
            short number = BinaryPrimitives.ReadInt16LittleEndian(bytes.Slice(rows[at] * stride, sizeof(short)));
            into[places[at]] = Meaning(number, largest);
        }
    }
}
