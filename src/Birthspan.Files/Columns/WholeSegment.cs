using System.Numerics;

namespace Birthspan.Files;

/// <summary>Whole numbers in a narrow range, as small codes: 0 is missing, and 1 the least of them.</summary>
/// <remarks>The dates 1386, missing and 1388 are held as the bytes 1, 0 and 3.</remarks>
internal sealed class WholeSegment<TCode>(TCode[] codes, int least, int most) : Segment(codes.Length)
    where TCode : unmanaged, IBinaryInteger<TCode>
{
    public override Cell this[int row] => CellOf(int.CreateTruncating(codes[row]));

    /// <remarks>Each code that occurs is converted once, and the rows then look up their results.</remarks>
    public override void Map<T>(Conversion<T> conversion, Span<T> into)
    {
        conversion.Recall(least, most, out var results, out var isKnown);
        if (LookUp(results, isKnown, into))
        {
            return;
        }

        isKnown.Clear();
        foreach (var code in codes)
        {
            isKnown[int.CreateTruncating(code)] = true;
        }

        for (int code = 0; code < results.Length; code++)
        {
            results[code] = isKnown[code] ? conversion.Of(CellOf(code)) : default!;
        }

        _ = LookUp(results, isKnown, into);
    }

    /// <summary>Gives each row its code's result. False if some of those were not yet known.</summary>
    private bool LookUp<T>(ReadOnlySpan<T> results, ReadOnlySpan<bool> isKnown, Span<T> into)
    {
        var own = codes;
        into = into[..own.Length];
        for (int row = 0; row < own.Length; row++)
        {
            int code = int.CreateTruncating(own[row]);
            if (!isKnown[code])
            {
                return false;
            }

            into[row] = results[code];
        }

        return true;
    }

    private Cell CellOf(int code) => code == 0 ? Cell.Missing : Cell.Of((double)least + code - 1);
}
