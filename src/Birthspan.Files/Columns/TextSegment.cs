using System.Text;

namespace Birthspan.Files;

/// <summary>Texts as the file's own bytes, so that a column of ids makes no strings until one is asked for.</summary>
internal sealed class TextSegment : Segment
{
    private readonly byte[] bytes;
    private readonly int[]? ends;
    private readonly TextCodec codec;

    /// <param name="bytes">The texts, end to end.</param>
    /// <param name="ends">Where each ends, and the next begins.</param>
    /// <param name="codec">Their encoding.</param>
    public TextSegment(byte[] bytes, int[] ends, TextCodec codec)
        : base(ends.Length)
    {
        this.bytes = bytes;
        this.ends = ends;
        this.codec = codec;
    }

    private TextSegment(ReadOnlySpan<byte> texts, int width, TextCodec codec)
        : base(texts.Length / width)
    {
        bytes = GC.AllocateUninitializedArray<byte>(texts.Length);
        texts.CopyTo(bytes);
        Width = width;
        this.codec = codec;
    }

    /// <summary>The length of every text; 0 if they differ.</summary>
    public int Width { get; }

    /// <summary>The texts, end to end.</summary>
    public ReadOnlySpan<byte> Bytes => bytes;

    public override bool HasText => true;

    public bool IsAscii => Ascii.IsValid(bytes);

    public override Cell this[int row] => Cell.Of(codec.Decode(BytesOf(row)));

    /// <summary>Packs one or more texts of one length, which is not 0.</summary>
    public static Segment OfOneWidth(ReadOnlySpan<byte> texts, int width, TextCodec codec)
    {
        // The texts are alike if their bytes are the same when moved along by one text.
        bool areAlike = texts[width..].SequenceEqual(texts[..^width]);
        return areAlike
            ? new ConstantSegment(Cell.Of(codec.Decode(texts[..width])), texts.Length / width)
            : new TextSegment(texts, width, codec);
    }

    /// <summary>The same for cells that a file may have padded; null if it has padded any.</summary>
    public static Segment? OfUnpadded(ReadOnlySpan<byte> cells, int width, TextCodec codec)
    {
        for (int last = width - 1; last >= 0 && last < cells.Length; last += width)
        {
            if (cells[last] == ' ')
            {
                return null;
            }
        }

        return cells.IsEmpty || cells.Contains((byte)0) ? null : OfOneWidth(cells, width, codec);
    }

    public ReadOnlySpan<byte> BytesOf(int row)
    {
        if (ends is null)
        {
            return bytes.AsSpan(row * Width, Width);
        }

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
