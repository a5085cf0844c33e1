using System.Numerics;

namespace Birthspan.Files;

/// <summary>Whole numbers in a narrow range, as small codes: 0 is missing, and 1 the least of them.</summary>
/// <remarks>The dates 1386, missing and 1388 are held as the bytes 1, 0 and 3.</remarks>
internal abstract class WholeSegment(int length, int least, int most) : Segment(length)
{
    public int Least => least;

    public int Most => most;

    /// <summary>Gives each row its own number.</summary>
    public abstract void Unpack(int ofMissing, Span<int> into);

    /// <summary>
    /// A quicker <see cref="Segment.Map"/> for a few codes that have all been met; false if it has not served.
    /// </summary>
    public abstract bool TryMapFew(Conversion<short> conversion, Span<short> into);
}

/// <inheritdoc/>
internal sealed class WholeSegment<TCode>(TCode[] codes, int least, int most) : WholeSegment(codes.Length, least, most)
    where TCode : unmanaged, IBinaryInteger<TCode>
{
    public override Cell this[int row] => CellOf(int.CreateTruncating(codes[row]));

    /// <remarks>Each code that occurs is converted once, and the rows then look up their results.</remarks>
    public override void Map<T>(Conversion<T> conversion, Span<T> into)
    {
        conversion.Recall(Least, Most, out var results, out var isKnown);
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

    public override void Unpack(int ofMissing, Span<int> into) =>
        IntPacking.Unpack<TCode>(codes, Least, ofMissing, into);

    public override bool TryMapFew(Conversion<short> conversion, Span<short> into)
    {
        if (codes is not byte[] bytes || !FewCodes.Serves(codes: Most - Least + 2))
        {
            return false;
        }

        conversion.Recall(Least, Most, out var results, out var isKnown);
        return FewCodes.TryLookUp(bytes, results, isKnown, into);
    }

    /// <summary>Gives each row its code's result. False if some of those were not yet known.</summary>
    private bool LookUp<T>(ReadOnlySpan<T> results, ReadOnlySpan<bool> isKnown, Span<T> into)
    {
        var own = codes;
        into = into[..own.Length];
        isKnown = isKnown[..results.Length];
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

    private Cell CellOf(int code) => code == 0 ? Cell.Missing : Cell.Of((double)Least + code - 1);
}
