using System.Buffers;
using System.Numerics;

namespace Birthspan.Files;

/// <summary>The values that one batch of rows has in one column, in the least room that holds them.</summary>
internal abstract class Segment(int length)
{
    public int Length => length;

    public abstract Cell this[int row] { get; }

    /// <summary>Packs numbers, among which NaN is missing.</summary>
    public static Segment Of(ReadOnlySpan<double> numbers)
    {
        var (least, most, isWhole, hasMissing) = NumberPacking.RangeOf(numbers);
        return (most - least) switch
        {
            < 0 => new ConstantSegment(Cell.Missing, numbers.Length),
            0 when !hasMissing => new ConstantSegment(Cell.Of(least), numbers.Length),
            < byte.MaxValue when isWhole => new WholeSegment<byte>(numbers, (int)least, (int)most),
            < ushort.MaxValue when isWhole => new WholeSegment<ushort>(numbers, (int)least, (int)most),
            _ => new NumberSegment(numbers.ToArray()),
        };
    }

    /// <summary>Packs cells: as UTF-8 text, if any of them is text.</summary>
    public static Segment Of(int length, Func<int, Cell> cellOf)
    {
        var numbers = new double[length];
        for (int row = 0; row < length; row++)
        {
            (numbers[row], string? text) = cellOf(row);
            if (text is not null)
            {
                var texts = new TextSegmentBuilder();
                for (int at = 0; at < length; at++)
                {
                    texts.Add(System.Text.Encoding.UTF8.GetBytes(cellOf(at).ToString()));
                }

                return texts.Build(TextCodec.Unicode);
            }
        }

        return Of(numbers);
    }

    /// <summary>Packs a run of cells into segments of <paramref name="rows"/> each, and a last of the rest.</summary>
    public static Segment[] Slices(int length, int rows, Func<int, Cell> cellOf)
    {
        var slices = new Segment[(length + rows - 1) / rows];
        for (int slice = 0; slice < slices.Length; slice++)
        {
            int start = slice * rows;
            slices[slice] = Of(Math.Min(rows, length - start), row => cellOf(start + row));
        }

        return slices;
    }

    /// <summary>Converts every value, through a memory of those already met.</summary>
    public abstract void Map<T>(Conversion<T> conversion, Span<T> into);

    /// <summary>The values of some rows, in the order given.</summary>
    public virtual Segment Take(ReadOnlySpan<int> rows)
    {
        var numbers = new double[rows.Length];
        for (int at = 0; at < rows.Length; at++)
        {
            numbers[at] = this[rows[at]].Number;
        }

        return Of(numbers);
    }
}

internal sealed class ConstantSegment(Cell value, int length) : Segment(length)
{
    public Cell Value => value;

    public override Cell this[int row] => value;

    public override void Map<T>(Conversion<T> conversion, Span<T> into)
    {
        if (!into.IsEmpty)
        {
            into.Fill(conversion.Of(value));
        }
    }

    public override Segment Take(ReadOnlySpan<int> rows) => new ConstantSegment(value, rows.Length);
}

/// <summary>Whole numbers in a narrow range: 0 is missing, and 1 the least of them.</summary>
internal sealed class WholeSegment<TCode> : Segment
    where TCode : unmanaged, IBinaryInteger<TCode>
{
    private readonly TCode[] codes;
    private readonly int least;
    private readonly int range;

    public WholeSegment(ReadOnlySpan<double> numbers, int least, int most)
        : base(numbers.Length)
    {
        (this.least, range) = (least, most - least + 1);
        codes = NumberPacking.Pack<TCode>(numbers, least);
    }

    public override Cell this[int row] => CellOf(int.CreateTruncating(codes[row]));

    public override void Map<T>(Conversion<T> conversion, Span<T> into)
    {
        var (values, occurs) = conversion.Table(range + 1);
        var own = codes;
        foreach (var packed in own)
        {
            occurs[int.CreateTruncating(packed)] = true;
        }

        for (int code = 0; code <= range; code++)
        {
            values[code] = occurs[code] ? conversion.Of(CellOf(code)) : default!;
        }

        into = into[..own.Length];
        for (int row = 0; row < own.Length; row++)
        {
            into[row] = values[int.CreateTruncating(own[row])];
        }
    }

    private Cell CellOf(int code) => code == 0 ? Cell.Missing : Cell.Of((double)least + code - 1);
}

internal sealed class NumberSegment(double[] numbers) : Segment(numbers.Length)
{
    public override Cell this[int row] => Cell.Of(numbers[row]);

    public override void Map<T>(Conversion<T> conversion, Span<T> into)
    {
        for (int row = 0; row < numbers.Length; row++)
        {
            into[row] = row > 0 && numbers[row] == numbers[row - 1] ? into[row - 1] : conversion.Of(this[row]);
        }
    }
}

/// <summary>Texts as the file's own bytes, so that a column of ids makes no strings until one is asked for.</summary>
internal sealed class TextSegment(byte[] bytes, int[] ends, TextCodec codec) : Segment(ends.Length)
{
    public TextCodec Codec => codec;

    public override Cell this[int row] => Cell.Of(codec.Decode(BytesOf(row)));

    public ReadOnlySpan<byte> BytesOf(int row) => bytes.AsSpan((row == 0 ? 0 : ends[row - 1])..ends[row]);

    public override void Map<T>(Conversion<T> conversion, Span<T> into)
    {
        for (int row = 0; row < Length; row++)
        {
            into[row] =
                row > 0 && BytesOf(row).SequenceEqual(BytesOf(row - 1))
                    ? into[row - 1]
                    : conversion.Of(BytesOf(row), codec);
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

    public void Add(ReadOnlySpan<byte> text)
    {
        varies = varies || (ends.Count > 0 && !text.SequenceEqual(bytes.WrittenSpan[..ends[0]]));
        text.CopyTo(bytes.GetSpan(text.Length));
        bytes.Advance(text.Length);
        ends.Add(bytes.WrittenCount);
    }

    public Segment Build(TextCodec codec)
    {
        Segment segment = varies
            ? new TextSegment(bytes.WrittenSpan.ToArray(), [.. ends], codec)
            : new ConstantSegment(
                ends.Count == 0 ? Cell.Missing : Cell.Of(codec.Decode(bytes.WrittenSpan[..ends[0]])),
                ends.Count
            );
        bytes.ResetWrittenCount();
        ends.Clear();
        varies = false;
        return segment;
    }
}
