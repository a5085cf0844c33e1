using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Birthspan.Files;

/// <summary>The passes over every decoded number. They use vectors, which also spares them a branch on each missing value.</summary>
internal static class NumberPacking
{
    private const int Block = 8;

    /// <summary>Turns the numbers above a limit into NaN, which is what setting every bit makes.</summary>
    public static void BlankAbove(Span<double> numbers, double most)
    {
        var limit = Vector128.Create(most);
        foreach (ref var pair in MemoryMarshal.Cast<double, Vector128<double>>(numbers))
        {
            pair |= Vector128.GreaterThan(pair, limit);
        }

        if (numbers is [.., var last] && last > most)
        {
            numbers[^1] = double.NaN;
        }
    }

    /// <summary>The range of some numbers, among which NaN is missing; with none, the least is above the most.</summary>
    public static (double Least, double Most, bool IsWhole, bool HasMissing) RangeOf(ReadOnlySpan<double> numbers)
    {
        Vector128<double> least = Vector128.Create(double.PositiveInfinity),
            most = -least,
            fractions = default,
            allKnown = Vector128<double>.AllBitsSet;
        var pairs = MemoryMarshal.Cast<double, Vector128<double>>(numbers);

        // Adding this and taking it away rounds a number; the baseline of x64 has no instruction that does.
        var rounder = Vector128.Create(1.5 * (1L << 52));
        for (int at = 0; 2 * at < numbers.Length; at++)
        {
            var pair = at < pairs.Length ? pairs[at] : Vector128.Create(numbers[^1]);
            var known = Vector128.Equals(pair, pair);
            least = Vector128.MinNative(
                least,
                Vector128.ConditionalSelect(known, pair, Vector128.Create(double.PositiveInfinity))
            );
            most = Vector128.MaxNative(
                most,
                Vector128.ConditionalSelect(known, pair, Vector128.Create(double.NegativeInfinity))
            );
            fractions |= Vector128.AndNot(known, Vector128.Equals(pair + rounder - rounder, pair));
            allKnown &= known;
        }

        double lowest = Math.Min(least[0], least[1]),
            highest = Math.Max(most[0], most[1]);
        return (
            lowest,
            highest,
            fractions.ExtractMostSignificantBits() == 0 && lowest >= int.MinValue && highest <= int.MaxValue,
            allKnown.ExtractMostSignificantBits() != 0b11
        );
    }

    /// <summary>Whole numbers as bytes or 16-bit codes, with 0 for missing and 1 for the least.</summary>
    public static TCode[] Pack<TCode>(ReadOnlySpan<double> numbers, int least)
        where TCode : unmanaged, IBinaryInteger<TCode>
    {
        var codes = GC.AllocateUninitializedArray<TCode>(numbers.Length);
        var pairs = MemoryMarshal.Cast<double, Vector128<double>>(numbers);

        // Adding 2^52 to a small whole number leaves it in the low bits of the double.
        var shift = Vector128.Create((1L << 52) + 1.0 - least);
        static Vector128<ulong> Codes(Vector128<double> pair, Vector128<double> shift) =>
            ((pair + shift) & Vector128.Equals(pair, pair)).AsUInt64();

        int row = 0;
        for (; row + Block <= numbers.Length; row += Block)
        {
            var four = pairs.Slice(row / 2, Block / 2);
            var block = Vector128.Narrow(
                Vector128.Narrow(Codes(four[0], shift), Codes(four[1], shift)),
                Vector128.Narrow(Codes(four[2], shift), Codes(four[3], shift))
            );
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
            codes[row] = TCode.CreateTruncating(double.IsNaN(numbers[row]) ? 0 : (int)(numbers[row] - least + 1));
        }

        return codes;
    }
}
