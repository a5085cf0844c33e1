using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birthspan.Files;

/// <summary>Decodes one column of numbers from rows of a Stata file.</summary>
/// <remarks>Each type keeps its highest values for missing: in a byte, 101 is "." and 102 is ".a".</remarks>
internal sealed class StataNumbers(StataHeader header)
{
    private const int MissingFloatPower = 127;

    private readonly int missingCodes = header.Release.MissingCodes;
    private readonly bool isSwapped = header.IsBigEndian == BitConverter.IsLittleEndian;
    private readonly double largestFloat = MathF.BitDecrement(MathF.ScaleB(1, MissingFloatPower));
    private readonly double largestDouble = Math.BitDecrement(Math.ScaleB(1, header.Release.MissingDoublePower));

    /// <summary>Gives the number in each of some rows, with NaN for missing; false if the column is of text.</summary>
    public bool TryDecode(StataCells cells, ReadOnlySpan<int> rows, Span<double> into)
    {
        into = into[..rows.Length];
        switch (cells.Field.Type)
        {
            case StataType.Byte:
                Decode<sbyte>(cells, rows, into, largest: sbyte.MaxValue - missingCodes);
                return true;
            case StataType.Int:
                Decode<short>(cells, rows, into, largest: short.MaxValue - missingCodes);
                return true;
            case StataType.Long:
                Decode<int>(cells, rows, into, largest: int.MaxValue - missingCodes);
                return true;
            case StataType.Float:
                Decode<float>(cells, rows, into, largestFloat);
                return true;
            case StataType.Double:
                Decode<double>(cells, rows, into, largestDouble);
                return true;
            default:
                return false;
        }
    }

    /// <summary>
    /// Packs a column of four-byte whole numbers as they lie; null if it is another, or if one is missing.
    /// </summary>
    public Segment? PackLongs(StataCells cells, int rows)
    {
        if (cells is not { Field.Type: StataType.Long, IsAlone: true } || isSwapped)
        {
            return null;
        }

        var numbers = MemoryMarshal.Cast<byte, int>(cells.Bytes)[..rows];
        var extent = Extent.Of(numbers);
        return extent.Most > int.MaxValue - missingCodes ? null : Segment.OfInts(numbers, extent);
    }

    private static T ReadSwapped<T>(ReadOnlySpan<byte> cell)
        where T : unmanaged
    {
        Span<byte> copy = stackalloc byte[cell.Length];
        cell.CopyTo(copy);
        copy.Reverse();
        return MemoryMarshal.Read<T>(copy);
    }

    private void Decode<T>(StataCells cells, ReadOnlySpan<int> rows, Span<double> into, double largest)
        where T : unmanaged, INumber<T>
    {
        var bytes = cells.Bytes;
        int stride = cells.Stride;
        bool swaps = isSwapped;
        for (int at = 0; at < rows.Length; at++)
        {
            var cell = bytes.Slice(rows[at] * stride, Unsafe.SizeOf<T>());
            into[at] = double.CreateTruncating(swaps ? ReadSwapped<T>(cell) : MemoryMarshal.Read<T>(cell));
        }

        NumberPacking.BlankAbove(into, largest);
    }
}
