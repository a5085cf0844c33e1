using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Birthspan.Files;

/// <summary>Finds the last slot that has a value in each row of a Stata file, without decoding any.</summary>
/// <remarks>
/// The plain way decodes each slot's column, and looks for numbers that are not NaN. But DHS keeps a woman's birth
/// dates side by side, in two bytes each, so two comparisons test sixteen of them. Slots that no woman fills follow,
/// often in one byte each.
/// </remarks>
internal sealed class StataSlots(StataStrips strips, StataShorts shorts)
{
    private const int SlotsAtOnce = 16;

    /// <summary>Raises each row's count to the last of some columns that has a value, counted from 1.</summary>
    /// <returns>How many of the first columns it has dealt with.</returns>
    public int CountFilled(ReadOnlySpan<int> columns, Span<byte> counts)
    {
        int done = 0;
        while (done < columns.Length && columns[done] >= 0 && shorts.Takes(strips[columns[done]].Field))
        {
            int slots = Math.Min(SlotsAtOnce, strips.CountAlike(columns[done..]));
            Raise(counts, strips[columns[done]], slotsBefore: done, slots);
            done += slots;
        }

        return done;
    }

    /// <summary>A bit for each of sixteen bytes that is missing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint MissingBytes(ReadOnlySpan<byte> cells, Vector128<sbyte> largest) =>
        Vector128.GreaterThan(Vector128.Create(cells).AsSByte(), largest).ExtractMostSignificantBits();

    /// <summary>A bit for each of sixteen numbers of two bytes that is missing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint MissingInts(ReadOnlySpan<byte> cells, Vector128<short> largest)
    {
        var first = Vector128.GreaterThan(Vector128.Create(cells).AsInt16(), largest);
        var second = Vector128.GreaterThan(Vector128.Create(cells[Vector128<byte>.Count..]).AsInt16(), largest);

        // Every x64 processor can gather the top bits of bytes, but not those of wider numbers.
        return Vector128.Narrow(first, second).ExtractMostSignificantBits();
    }

    private void Raise(Span<byte> counts, StataCells first, int slotsBefore, int slots)
    {
        var bytes = first.Bytes;
        int stride = first.Stride;
        bool areBytes = first.Field.Type == StataType.Byte;
        var (largestByte, largestInt) = (Vector128.Create(shorts.LargestByte), Vector128.Create(shorts.LargestInt));
        uint ofSlots = (1u << slots) - 1;
        for (int row = 0; row < counts.Length; row++)
        {
            var cells = bytes.Slice(row * stride, SlotsAtOnce * sizeof(short));
            uint filled = ofSlots & ~(areBytes ? MissingBytes(cells, largestByte) : MissingInts(cells, largestInt));

            // The first slots are often filled and often not, so only later ones are worth a branch.
            if (slotsBefore == 0 || filled != 0)
            {
                int last = slotsBefore + BitOperations.Log2((filled << 1) | 1);
                counts[row] = (byte)Unbranched.Max(counts[row], last);
            }
        }
    }
}
