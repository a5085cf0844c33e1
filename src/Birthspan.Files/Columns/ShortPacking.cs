using System.Numerics;
using System.Runtime.CompilerServices;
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
        var (least, mostOfAll, beyondMost) = BoundsOf(numbers, LastOf(numbers));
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
            Put(eight, codes.AsSpan(Lanes * at, Lanes));
        }

        for (int row = Lanes * eights.Length; row < numbers.Length; row++)
        {
            codes[row] = TCode.CreateTruncating(numbers[row] == Missing ? 0 : numbers[row] - least + 1);
        }

        return codes;
    }

    /// <summary>Writes eight codes, each as a byte or in 16 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Put<TCode>(Vector128<ushort> eight, Span<TCode> into)
        where TCode : unmanaged
    {
        if (typeof(TCode) == typeof(byte))
        {
            MemoryMarshal.Write(MemoryMarshal.AsBytes(into), Vector128.Narrow(eight, eight).AsUInt64().ToScalar());
        }
        else
        {
            eight.AsByte().CopyTo(MemoryMarshal.AsBytes(into));
        }
    }

    /// <summary>
    /// Turns a list round, eight from each end at a time. The runtime's way is slow on the baseline of x64.
    /// </summary>
    public static void Reverse(Span<short> numbers)
    {
        int outer = numbers.Length / (2 * Lanes) * Lanes;
        var front = MemoryMarshal.Cast<short, Vector128<uint>>(numbers[..outer]);
        var back = MemoryMarshal.Cast<short, Vector128<uint>>(numbers[^outer..]);
        for (int at = 0; at < front.Length; at++)
        {
            ref var opposite = ref back[^(at + 1)];
            (front[at], opposite) = (Reversed(opposite), Reversed(front[at]));
        }

        numbers[outer..^outer].Reverse();
    }

    /// <summary>Four pairs of numbers in the opposite order, with the two of each pair exchanged.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<uint> Reversed(Vector128<uint> pairs)
    {
        var turned = Vector128.Shuffle(pairs, Vector128.Create(3u, 2u, 1u, 0u));
        return (turned << 16) | (turned >> 16);
    }

    /// <summary>In each lane: the least number, the greatest, and the greatest of the numbers plus 1.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (Vector128<short> Least, Vector128<short> Most, Vector128<short> Beyond) BoundsOf(
        ReadOnlySpan<short> numbers,
        Vector128<short> last
    )
    {
        var (least, most, beyond) = (last, last, last + Vector128<short>.One);
        foreach (var eight in MemoryMarshal.Cast<short, Vector128<short>>(numbers))
        {
            least = Vector128.Min(least, eight);
            most = Vector128.Max(most, eight);
            beyond = Vector128.Max(beyond, eight + Vector128<short>.One);
        }

        return (least, most, beyond);
    }

    /// <summary>The numbers that fill no whole vector, with the last repeated to fill one.</summary>
    private static Vector128<short> LastOf(ReadOnlySpan<short> numbers)
    {
        Span<short> eight = stackalloc short[Lanes];
        eight.Fill(numbers.IsEmpty ? Missing : numbers[^1]);
        numbers[^(numbers.Length % Lanes)..].CopyTo(eight);
        return Vector128.Create<short>(eight);
    }
}
