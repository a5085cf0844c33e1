using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Birthspan.Files;

/// <summary>
/// Turns four-byte whole numbers into the codes of a <see cref="WholeSegment"/> and back, eight at a time.
/// </summary>
internal static class IntPacking
{
    private const int Block = 8;

    /// <summary>The numbers as bytes or 16-bit codes: number − least + 1.</summary>
    public static TCode[] Pack<TCode>(ReadOnlySpan<int> numbers, int least)
        where TCode : unmanaged, IBinaryInteger<TCode>
    {
        var codes = GC.AllocateUninitializedArray<TCode>(numbers.Length);
        var fours = MemoryMarshal.Cast<int, Vector128<int>>(numbers);
        var shift = Vector128.Create(1 - least);
        int blocks = numbers.Length / Block;
        for (int block = 0; block < blocks; block++)
        {
            var eight = Vector128.Narrow(fours[2 * block] + shift, fours[(2 * block) + 1] + shift);
            ShortPacking.Put(eight.AsUInt16(), codes.AsSpan(Block * block, Block));
        }

        for (int row = Block * blocks; row < numbers.Length; row++)
        {
            codes[row] = TCode.CreateTruncating(numbers[row] - least + 1);
        }

        return codes;
    }

    /// <summary>For each code: <paramref name="ofMissing"/> if it is 0, and otherwise code + least − 1.</summary>
    public static void Unpack<TCode>(ReadOnlySpan<TCode> codes, int least, int ofMissing, Span<int> into)
        where TCode : unmanaged, IBinaryInteger<TCode>
    {
        var fours = MemoryMarshal.Cast<int, Vector128<int>>(into);
        var shift = Vector128.Create(least - 1);
        var missing = Vector128.Create(ofMissing);
        int blocks = codes.Length / Block;
        for (int block = 0; block < blocks; block++)
        {
            var bytes = MemoryMarshal.AsBytes(codes.Slice(Block * block, Block));
            var eight =
                typeof(TCode) == typeof(byte)
                    ? Vector128.WidenLower(Vector128.CreateScalar(MemoryMarshal.Read<ulong>(bytes)).AsByte())
                    : Vector128.Create(bytes).AsUInt16();
            fours[2 * block] = NumbersOf(Vector128.WidenLower(eight).AsInt32(), shift, missing);
            fours[(2 * block) + 1] = NumbersOf(Vector128.WidenUpper(eight).AsInt32(), shift, missing);
        }

        for (int row = Block * blocks; row < codes.Length; row++)
        {
            int code = int.CreateTruncating(codes[row]);
            into[row] = code == 0 ? ofMissing : code + least - 1;
        }
    }

    private static Vector128<int> NumbersOf(Vector128<int> codes, Vector128<int> shift, Vector128<int> missing) =>
        Vector128.ConditionalSelect(Vector128.Equals(codes, Vector128<int>.Zero), missing, codes + shift);
}
