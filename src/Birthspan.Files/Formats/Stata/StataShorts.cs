using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Birthspan.Files;

/// <summary>
/// Decodes Stata's columns of one or two bytes, as <see cref="StataNumbers"/> would, but not to doubles.
/// </summary>
internal sealed class StataShorts(StataHeader header)
{
    public short LargestInt { get; } = (short)(short.MaxValue - header.Release.MissingCodes);

    public sbyte LargestByte { get; } = (sbyte)(sbyte.MaxValue - header.Release.MissingCodes);

    /// <summary>Whether a column is of a type that is decoded here.</summary>
    public bool Takes(StataField field) =>
        field.Type == StataType.Byte
        || (field.Type == StataType.Int && header.IsBigEndian != BitConverter.IsLittleEndian);

    /// <summary>The number in one row.</summary>
    public short Decode(StataCells cells, int row) =>
        cells.Field.Type == StataType.Byte
            ? Meaning((sbyte)cells[row][0], LargestByte)
            : Meaning(MemoryMarshal.Read<short>(cells[row]), LargestInt);

    /// <summary>Puts the number in each of some rows in its place.</summary>
    public void Decode(StataCells cells, ReadOnlySpan<int> rows, ReadOnlySpan<int> places, Span<short> into)
    {
        var bytes = cells.Bytes;
        int stride = cells.Stride;
        places = places[..rows.Length];
        if (cells.Field.Type == StataType.Byte)
        {
            for (int at = 0; at < rows.Length; at++)
            {
                into[places[at]] = Meaning((sbyte)bytes[rows[at] * stride], LargestByte);
            }

            return;
        }

        for (int at = 0; at < rows.Length; at++)
        {
            short number = MemoryMarshal.Read<short>(bytes.Slice(rows[at] * stride, sizeof(short)));
            into[places[at]] = Meaning(number, LargestInt);
        }
    }

    /// <summary>Decodes as many cells, which lie end to end, as there is room for.</summary>
    public void Decode(StataType type, ReadOnlySpan<byte> cells, Span<short> into)
    {
        if (type == StataType.Byte)
        {
            DecodeBytes(MemoryMarshal.Cast<byte, sbyte>(cells)[..into.Length], into);
        }
        else
        {
            DecodeInts(MemoryMarshal.Cast<byte, short>(cells)[..into.Length], into);
        }
    }

    /// <summary>The number, or missing if it is above the largest. A branch would often be guessed wrongly.</summary>
    private static short Meaning(int number, int largest) =>
        (short)Unbranched.If(number > largest, ShortPacking.Missing, otherwise: number);

    /// <summary>
    /// The same for eight numbers. One that is above the largest is positive, so its bits are all raised.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<short> Meanings(Vector128<short> numbers, Vector128<short> largest) =>
        numbers | (Vector128.GreaterThan(numbers, largest) & Vector128.Create(ShortPacking.Missing));

    private void DecodeBytes(ReadOnlySpan<sbyte> cells, Span<short> into)
    {
        var largest = Vector128.Create((short)LargestByte);
        var sixteens = MemoryMarshal.Cast<sbyte, Vector128<sbyte>>(cells);
        var eights = MemoryMarshal.Cast<short, Vector128<short>>(into);
        for (int at = 0; at < sixteens.Length; at++)
        {
            eights[2 * at] = Meanings(Vector128.WidenLower(sixteens[at]), largest);
            eights[(2 * at) + 1] = Meanings(Vector128.WidenUpper(sixteens[at]), largest);
        }

        for (int at = sixteens.Length * Vector128<sbyte>.Count; at < cells.Length; at++)
        {
            into[at] = Meaning(cells[at], LargestByte);
        }
    }

    private void DecodeInts(ReadOnlySpan<short> cells, Span<short> into)
    {
        var largest = Vector128.Create(LargestInt);
        var numbers = MemoryMarshal.Cast<short, Vector128<short>>(cells);
        var meanings = MemoryMarshal.Cast<short, Vector128<short>>(into);
        for (int at = 0; at < numbers.Length; at++)
        {
            meanings[at] = Meanings(numbers[at], largest);
        }

        for (int at = numbers.Length * Vector128<short>.Count; at < cells.Length; at++)
        {
            into[at] = Meaning(cells[at], LargestInt);
        }
    }
}
