using System.Buffers;
using System.Text;

namespace Birthspan.Files;

/// <summary>Texts as the file's own bytes, so that a column of ids makes no strings until one is asked for.</summary>
/// <param name="bytes">The texts, end to end.</param>
/// <param name="ends">Where each ends, and the next begins.</param>
/// <param name="codec">Their encoding.</param>
internal sealed class TextSegment(byte[] bytes, int[] ends, TextCodec codec) : Segment(ends.Length)
{
    public override bool HasText => true;

    public bool IsAscii => Ascii.IsValid(bytes);

    public override Cell this[int row] => Cell.Of(codec.Decode(BytesOf(row)));

    public bool HasOnly(SearchValues<byte> letters) => !bytes.AsSpan().ContainsAnyExcept(letters);

    public ReadOnlySpan<byte> BytesOf(int row)
    {
        int start = row == 0 ? 0 : ends[row - 1];
        return bytes.AsSpan(start..ends[row]);
    }

    public override void Map<T>(Conversion<T> conversion, Span<T> into)
    {
        for (int row = 0; row < Length; row++)
        {
            bool repeats = row > 0 && BytesOf(row).SequenceEqual(BytesOf(row - 1));
            into[row] = repeats ? into[row - 1] : conversion.Of(BytesOf(row), codec);
        }
    }

    public override Segment Take(ReadOnlySpan<int> rows)
    {
        var taken = new TextSegmentBuilder();
        foreach (int row in rows)
        {
            taken.Add(BytesOf(row));
        }

        return taken.Build(codec);
    }
}
