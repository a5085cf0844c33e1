using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Birthspan.Files;

/// <summary>
/// Looks sixteen codes up at once, where their results fit in a vector, as those of a child's sex do.
/// </summary>
/// <remarks>
/// For each row: into[row] = results[codes[row]]. One instruction looks up the low bytes, and one the high.
/// </remarks>
internal static class FewCodes
{
    private const int Lanes = 16;

    public static bool Serves(int codes) => Ssse3.IsSupported && codes <= Lanes;

    /// <summary>Gives each row its code's result. False if some of those are not known.</summary>
    public static bool TryLookUp(
        ReadOnlySpan<byte> codes,
        ReadOnlySpan<short> results,
        ReadOnlySpan<bool> isKnown,
        Span<short> into
    )
    {
        if (!Ssse3.IsSupported)
        {
            return false;
        }

        var (lows, highs, unknown) = (Vector128<byte>.Zero, Vector128<byte>.Zero, Vector128<byte>.Zero);
        for (int code = 0; code < results.Length; code++)
        {
            lows = lows.WithElement(code, (byte)results[code]);
            highs = highs.WithElement(code, (byte)(results[code] >> 8));
            unknown = unknown.WithElement(code, (byte)(isKnown[code] ? 0 : 1));
        }

        var sixteens = MemoryMarshal.Cast<byte, Vector128<byte>>(codes);
        var eights = MemoryMarshal.Cast<short, Vector128<byte>>(into);
        var unknownMet = Vector128<byte>.Zero;
        for (int at = 0; at < sixteens.Length; at++)
        {
            var low = Ssse3.Shuffle(lows, sixteens[at]);
            var high = Ssse3.Shuffle(highs, sixteens[at]);
            unknownMet |= Ssse3.Shuffle(unknown, sixteens[at]);
            eights[2 * at] = Sse2.UnpackLow(low, high);
            eights[(2 * at) + 1] = Sse2.UnpackHigh(low, high);
        }

        bool areAllKnown = unknownMet == Vector128<byte>.Zero;
        for (int row = Lanes * sixteens.Length; row < codes.Length; row++)
        {
            areAllKnown &= isKnown[codes[row]];
            into[row] = results[codes[row]];
        }

        return areAllKnown;
    }
}
