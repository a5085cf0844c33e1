using System.Numerics;
using System.Runtime.Intrinsics;

namespace Birthspan.Files;

/// <summary>Collects texts for one segment after another.</summary>
internal sealed class TextSegmentBuilder
{
    private byte[] bytes = [];
    private int[] ends = [];
    private int length;
    private int count;

    /// <summary>A padded cell's text: what comes before any zero byte, less the spaces at its end.</summary>
    public static ReadOnlySpan<byte> Unpadded(ReadOnlySpan<byte> cell)
    {
        int zero = cell.IndexOf((byte)0);
        return (zero < 0 ? cell : cell[..zero]).TrimEnd((byte)' ');
    }

    public void Add(ReadOnlySpan<byte> text)
    {
        MakeRoom(texts: 1, text.Length);
        text.CopyTo(bytes.AsSpan(length));
        End(text.Length);
    }

    /// <summary>Adds the <see cref="Unpadded"/> text of a column's cell in each of some rows.</summary>
    /// <remarks>Most ids fit in one vector, in which two comparisons find where the text ends.</remarks>
    /// <param name="cells">The rows, from the column's first cell on.</param>
    /// <param name="rows">Their number.</param>
    /// <param name="rowBytes">The length of each.</param>
    /// <param name="width">The length of a cell.</param>
    public void AddPadded(ReadOnlySpan<byte> cells, int rows, int rowBytes, int width)
    {
        int lanes = Vector128<byte>.Count;
        MakeRoom(rows, (rows * width) + lanes);
        for (int row = 0; row < rows; row++)
        {
            var rest = cells[(row * rowBytes)..];
            if (width > lanes || rest.Length < lanes)
            {
                Add(Unpadded(rest[..width]));
                continue;
            }

            var cell = Vector128.Create(rest);
            uint zeros = Vector128.Equals(cell, Vector128<byte>.Zero).ExtractMostSignificantBits();
            uint spaces = Vector128.Equals(cell, Vector128.Create((byte)' ')).ExtractMostSignificantBits();
            int end = BitOperations.TrailingZeroCount(zeros | (1u << width));
            uint letters = ~spaces & ((1u << end) - 1);
            cell.CopyTo(bytes.AsSpan(length));
            End(BitOperations.Log2((letters << 1) | 1));
        }
    }

    /// <summary>The segment of the texts added since the last.</summary>
    public Segment Build(TextCodec codec)
    {
        Segment segment = length switch
        {
            0 => new ConstantSegment(Cell.Missing, count),
            _ when HaveOneLength() => TextSegment.OfOneWidth(bytes.AsSpan(0, length), width: ends[0], codec),
            _ => new TextSegment(bytes[..length], ends[..count], codec),
        };
        length = 0;
        count = 0;
        return segment;
    }

    private void End(int textLength)
    {
        length += textLength;
        ends[count] = length;
        count++;
    }

    private void MakeRoom(int texts, int textBytes)
    {
        if (bytes.Length - length < textBytes)
        {
            Array.Resize(ref bytes, (int)Math.Min(Array.MaxLength, 2L * ((long)length + textBytes)));
        }

        if (ends.Length - count < texts)
        {
            Array.Resize(ref ends, 2 * (count + texts));
        }
    }

    private bool HaveOneLength()
    {
        for (int at = 1; at < count; at++)
        {
            if (ends[at] - ends[at - 1] != ends[0])
            {
                return false;
            }
        }

        return true;
    }
}
