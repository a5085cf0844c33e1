using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Birthspan.Files;

/// <summary>What some numbers need of the room that holds them. With none, the least is above the most.</summary>
internal readonly record struct NumberRange(double Least, double Most, bool IsWhole, bool HasMissing);

/// <summary>The passes over every decoded number, among which NaN is missing.</summary>
/// <remarks>
/// They take the numbers in pairs, as vectors, which also spares them a branch on each missing value. A comparison of
/// vectors gives all bits set where it holds, and NaN is the one number that does not equal itself.
/// </remarks>
internal static class NumberPacking
{
    private const int Block = 8;
    private const uint BothOfPair = 0b11;

    /// <summary>From here on, a double has no bits left for fractions.</summary>
    private const double TwoToThe52 = 1L << 52;

    /// <summary>For each number: if it is above <paramref name="most"/>, it becomes NaN.</summary>
    public static void BlankAbove(Span<double> numbers, double most)
    {
        var limit = Vector128.Create(most);
        foreach (ref var pair in MemoryMarshal.Cast<double, Vector128<double>>(numbers))
        {
            // A double with every bit set is NaN.
            pair |= Vector128.GreaterThan(pair, limit);
        }

        if (numbers is [.., var last] && last > most)
        {
            numbers[^1] = double.NaN;
        }
    }

    /// <summary>The least and most of the known numbers, whether all are whole, and whether any is missing.</summary>
    public static NumberRange RangeOf(ReadOnlySpan<double> numbers)
    {
        var aboveAll = Vector128.Create(double.PositiveInfinity);
        var belowAll = Vector128.Create(double.NegativeInfinity);

        // Adding this and taking it away rounds a number; the baseline of x64 has no instruction that does.
        var rounder = Vector128.Create(1.5 * TwoToThe52);

        var least = aboveAll;
        var most = belowAll;
        var anyFraction = Vector128<double>.Zero;
        var allKnown = Vector128<double>.AllBitsSet;
        var pairs = MemoryMarshal.Cast<double, Vector128<double>>(numbers);
        for (int at = 0; 2 * at < numbers.Length; at++)
        {
            // An odd number at the end is paired with itself.
            var pair = at < pairs.Length ? pairs[at] : Vector128.Create(numbers[^1]);
            var isKnown = Vector128.Equals(pair, pair);
            var isRound = Vector128.Equals(pair + rounder - rounder, pair);
            least = Vector128.MinNative(least, Vector128.ConditionalSelect(isKnown, pair, aboveAll));
            most = Vector128.MaxNative(most, Vector128.ConditionalSelect(isKnown, pair, belowAll));
            anyFraction |= Vector128.AndNot(isKnown, isRound);
            allKnown &= isKnown;
        }

        double lowest = Math.Min(least[0], least[1]);
        double highest = Math.Max(most[0], most[1]);
        bool fitsInt = lowest >= int.MinValue && highest <= int.MaxValue;
        return new NumberRange(
            lowest,
            highest,
            IsWhole: fitsInt && anyFraction.ExtractMostSignificantBits() == 0,
            HasMissing: allKnown.ExtractMostSignificantBits() != BothOfPair
        );
    }

    /// <summary>Whole numbers as bytes or 16-bit codes: 0 for missing, and otherwise number − least + 1.</summary>
    public static TCode[] Pack<TCode>(ReadOnlySpan<double> numbers, int least)
        where TCode : unmanaged, IBinaryInteger<TCode>
    {
        var codes = GC.AllocateUninitializedArray<TCode>(numbers.Length);
        var pairs = MemoryMarshal.Cast<double, Vector128<double>>(numbers);
        var shift = Vector128.Create(TwoToThe52 + 1.0 - least);
        int row = 0;
        for (; row + Block <= numbers.Length; row += Block)
        {
            var four = pairs.Slice(row / 2, Block / 2);
            var firstHalf = Vector128.Narrow(CodesOf(four[0], shift), CodesOf(four[1], shift));
            var secondHalf = Vector128.Narrow(CodesOf(four[2], shift), CodesOf(four[3], shift));
            var block = Vector128.Narrow(firstHalf, secondHalf);
            var into = MemoryMarshal.AsBytes(codes.AsSpan(row, Block));
            if (typeof(TCode) == typeof(byte))
            {
                MemoryMarshal.Write(into, Vector128.Narrow(block, block).AsUInt64().ToScalar());
            }
            else
            {
                MemoryMarshal.Write(into, block);
            }
        }

        for (; row < numbers.Length; row++)
        {
            int code = double.IsNaN(numbers[row]) ? 0 : (int)(numbers[row] - least + 1);
            codes[row] = TCode.CreateTruncating(code);
        }

        return codes;
    }

    /// <summary>Adding 2^52 to a small whole number leaves it in the low bits of the double. NaN gives 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ulong> CodesOf(Vector128<double> pair, Vector128<double> shift) =>
        ((pair + shift) & Vector128.Equals(pair, pair)).AsUInt64();
}
