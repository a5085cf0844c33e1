using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Birthspan.Files;

/// <summary>Finds the last slot that has a value in each row of a Stata file, without decoding any.</summary>
/// <remarks>
/// The plain way decodes each slot's column, and looks for numbers that are not NaN. But DHS keeps a woman's birth
/// dates side by side, in two bytes each, so one comparison tests eight of them. Slots that no woman fills follow,
/// often in one byte each.
/// </remarks>
internal sealed class StataSlots(StataHeader header)
{
    /// <summary>Each slot has a bit in one word.</summary>
    private const int MostSlots = 63;

    private readonly int rowBytes = header.RowBytes;
    private readonly short largestInt = (short)(short.MaxValue - header.Release.MissingCodes);
    private readonly sbyte largestByte = (sbyte)(sbyte.MaxValue - header.Release.MissingCodes);

    /// <summary>Raises each row's count to the last of some columns that has a value, counted from 1.</summary>
    /// <returns>How many of the first columns it has dealt with.</returns>
    public int CountFilled(ReadOnlySpan<int> columns, byte[] batch, Span<byte> counts)
    {
        columns = columns[..Math.Min(columns.Length, MostSlots)];
        int ints = EndOfRun(columns, from: 0, StataType.Int);
        if (header.IsBigEndian == BitConverter.IsLittleEndian || ints < Vector128<short>.Count)
        {
            return 0;
        }

        int all = EndOfRun(columns, from: ints, StataType.Byte);
        int offset = header.Fields[columns[0]].Offset;
        for (int row = 0; row < counts.Length; row++)
        {
            var cells = batch.AsSpan((row * rowBytes) + offset);
            ulong filled = BitsOf(MemoryMarshal.Cast<byte, short>(cells)[..ints]);
            var bytes = MemoryMarshal.Cast<byte, sbyte>(cells.Slice(ints * sizeof(short), all - ints));
            for (int at = 0; at < bytes.Length; at++)
            {
                if (bytes[at] <= largestByte)
                {
                    filled |= 1UL << (ints + at);
                }
            }

            // The highest bit that is set, counted from 1.
            counts[row] = (byte)Unbranched.Max(counts[row], BitOperations.Log2((filled << 1) | 1));
        }

        return all;
    }

    /// <summary>A bit for each number that is not missing. The last eight may overlap those before.</summary>
    private ulong BitsOf(ReadOnlySpan<short> numbers)
    {
        var largest = Vector128.Create(largestInt);
        ulong bits = 0;
        for (int next = 0; next < numbers.Length; next += Vector128<short>.Count)
        {
            int first = Math.Min(next, numbers.Length - Vector128<short>.Count);
            var isKnown = Vector128.LessThanOrEqual(Vector128.Create(numbers[first..]), largest);

            // Every x64 processor can gather the top bits of bytes, but not those of wider numbers.
            bits |= (ulong)Vector128.Narrow(isKnown, Vector128<short>.Zero).ExtractMostSignificantBits() << first;
        }

        return bits;
    }

    /// <summary>Where the columns stop being neighbours in the file, and of one type.</summary>
    private int EndOfRun(ReadOnlySpan<int> columns, int from, StataType type)
    {
        int end = from;
        while (end < columns.Length && columns[end] == columns[0] + end && header.Fields[columns[end]].Type == type)
        {
            end++;
        }

        return end;
    }
}
