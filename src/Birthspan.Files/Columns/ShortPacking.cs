using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Birthspan.Files;

/// <summary>What <see cref="NumberPacking"/> does, for numbers that a file holds in one or two bytes.</summary>
/// <remarks>Most of a survey's columns are such, and a vector takes eight of them where it takes two doubles.</remarks>
internal static class ShortPacking
{
    /// <summary>
    /// No format has this as a value. It is above all the others, and one more than it is below them.
    /// </summary>
    public const short Missing = short.MaxValue;

    private static int Lanes => Vector128<short>.Count;

    /// <summary>The least and most of the known numbers, and whether any is missing.</summary>
    public static NumberRange RangeOf(ReadOnlySpan<short> numbers)
    {
        var least = Vector128.Create(Missing);
        var mostOfAll = Vector128.Create(short.MinValue);
        var beyondMost = Vector128.Create(short.MinValue);
        var eights = MemoryMarshal.Cast<short, Vector128<short>>(numbers);
        for (int at = 0; Lanes * at < numbers.Length; at++)
        {
            var eight = at < eights.Length ? eights[at] : LastOf(numbers);
            least = Vector128.Min(least, eight);
            mostOfAll = Vector128.Max(mostOfAll, eight);
            beyondMost = Vector128.Max(beyondMost, eight + Vector128<short>.One);
        }

        int lowest = Missing;
        int highest = int.MinValue;
        for (int lane = 0; lane < Lanes; lane++)
        {
            lowest = Math.Min(lowest, least[lane]);
            highest = Math.Max(highest, beyondMost[lane] - 1);
        }

        bool hasMissing = Vector128.EqualsAny(mostOfAll, Vector128.Create(Missing));
        return new NumberRange(lowest, highest, IsWhole: true, hasMissing);
    }

    /// <summary>The numbers as bytes or 16-bit codes: 0 for missing, and otherwise number − least + 1.</summary>
    public static TCode[] Pack<TCode>(ReadOnlySpan<short> numbers, int least)
        where TCode : unmanaged, IBinaryInteger<TCode>
    {
        var codes = GC.AllocateUninitializedArray<TCode>(numbers.Length);
        var eights = MemoryMarshal.Cast<short, Vector128<short>>(numbers);
        var shift = Vector128.Create((short)(1 - least));
        var missing = Vector128.Create(Missing);
        for (int at = 0; at < eights.Length; at++)
        {
            var eight = Vector128.AndNot(eights[at] + shift, Vector128.Equals(eights[at], missing)).AsUInt16();
            if (typeof(TCode) == typeof(byte))
            {
                MemoryMarshal.Cast<TCode, ulong>(codes.AsSpan())[at] = Vector128.Narrow(eight, eight).AsUInt64()[0];
            }
            else
            {
                MemoryMarshal.Cast<TCode, Vector128<ushort>>(codes.AsSpan())[at] = eight;
            }
        }

        for (int row = Lanes * eights.Length; row < numbers.Length; row++)
        {
            codes[row] = TCode.CreateTruncating(numbers[row] == Missing ? 0 : numbers[row] - least + 1);
        }

        return codes;
    }

    /// <summary>The numbers that fill no whole vector, with the last repeated to fill one.</summary>
    private static Vector128<short> LastOf(ReadOnlySpan<short> numbers)
    {
        Span<short> eight = stackalloc short[Lanes];
        eight.Fill(numbers[^1]);
        numbers[^(numbers.Length % Lanes)..].CopyTo(eight);
        return Vector128.Create<short>(eight);
    }
}
