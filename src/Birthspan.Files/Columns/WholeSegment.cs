using System.Numerics;

namespace Birthspan.Files;

/// <summary>Whole numbers in a narrow range, as small codes: 0 is missing, and 1 the least of them.</summary>
/// <remarks>The dates 1386, missing and 1388 are held as the bytes 1, 0 and 3.</remarks>
internal sealed class WholeSegment<TCode>(ReadOnlySpan<double> numbers, int least, int most) : Segment(numbers.Length)
    where TCode : unmanaged, IBinaryInteger<TCode>
{
    private readonly TCode[] codes = NumberPacking.Pack<TCode>(numbers, least);
    private readonly int least = least;
    private readonly int lastCode = most - least + 1;

    public override Cell this[int row] => CellOf(int.CreateTruncating(codes[row]));

    /// <remarks>Each code that occurs is converted once, and the rows then look up their results.</remarks>
    public override void Map<T>(Conversion<T> conversion, Span<T> into)
    {
        var (results, occurs) = conversion.Table(lastCode + 1);
        var own = codes;
        foreach (var code in own)
        {
            occurs[int.CreateTruncating(code)] = true;
        }

        for (int code = 0; code <= lastCode; code++)
        {
            results[code] = occurs[code] ? conversion.Of(CellOf(code)) : default!;
        }

        into = into[..own.Length];
        for (int row = 0; row < own.Length; row++)
        {
            into[row] = results[int.CreateTruncating(own[row])];
        }
    }

    private Cell CellOf(int code) => code == 0 ? Cell.Missing : Cell.Of((double)least + code - 1);
}
