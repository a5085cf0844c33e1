using System.Buffers;

namespace Birthspan.Files;

/// <summary>Texts as the file's own bytes, so that a column of ids makes no strings until one is asked for.</summary>
/// <param name="bytes">The texts, end to end.</param>
/// <param name="ends">Where each ends, and the next begins.</param>
/// <param name="codec">Their encoding.</param>
internal sealed class TextSegment(byte[] bytes, int[] ends, TextCodec codec) : Segment(ends.Length)
{
    public override bool HasText => true;

    public override Cell this[int row] => Cell.Of(codec.Decode(BytesOf(row)));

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

/// <summary>Collects texts for one segment after another.</summary>
internal sealed class TextSegmentBuilder
{
    private readonly ArrayBufferWriter<byte> bytes = new();
    private readonly List<int> ends = [];
    private bool varies;

    private ReadOnlySpan<byte> First => ends.Count == 0 ? [] : bytes.WrittenSpan[..ends[0]];

    public void Add(ReadOnlySpan<byte> text)
    {
        if (!varies && ends.Count > 0)
        {
            varies = !text.SequenceEqual(First);
        }

        text.CopyTo(bytes.GetSpan(text.Length));
        bytes.Advance(text.Length);
        ends.Add(bytes.WrittenCount);
    }

    /// <summary>The segment of the texts added since the last.</summary>
    public Segment Build(TextCodec codec)
    {
        Segment segment = varies
            ? new TextSegment(bytes.WrittenSpan.ToArray(), [.. ends], codec)
            : new ConstantSegment(Cell.Of(codec.Decode(First)), ends.Count);
        bytes.ResetWrittenCount();
        ends.Clear();
        varies = false;
        return segment;
    }
}
