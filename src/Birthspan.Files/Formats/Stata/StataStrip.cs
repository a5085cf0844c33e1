using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Birthspan.Files;

/// <summary>The bytes of one field, or of some neighbouring fields, cut from each row of a batch.</summary>
/// <param name="offset">Where they begin in a row of the file.</param>
/// <param name="width">How many there are in each row.</param>
/// <param name="mostRows">The rows of a full batch.</param>
internal sealed class StataStrip(int offset, int width, int mostRows)
{
    /// <summary>
    /// Cells are taken as vectors, so rows and strips are followed by this much room that means nothing.
    /// </summary>
    public const int Slack = 64;

    public byte[] Bytes { get; } = GC.AllocateUninitializedArray<byte>((mostRows * width) + Slack);

    public int Width => width;

    /// <summary>Copies its part of some rows, which must come in their order.</summary>
    /// <param name="rows">The bytes of the first of them, and all that follow.</param>
    /// <param name="rowBytes">The length of each.</param>
    /// <param name="first">The first one's number in the batch.</param>
    /// <param name="count">Their number.</param>
    public void Cut(ReadOnlySpan<byte> rows, int rowBytes, int first, int count)
    {
        var cells = rows[offset..];
        var into = Bytes.AsSpan(first * width);
        switch (width)
        {
            case sizeof(byte):
                CutBytes(cells, rowBytes, into[..count]);
                break;
            case sizeof(short):
                CutNumbers(cells, rowBytes, MemoryMarshal.Cast<byte, short>(into)[..count]);
                break;
            case sizeof(int):
                CutNumbers(cells, rowBytes, MemoryMarshal.Cast<byte, int>(into)[..count]);
                break;
            case <= Slack / 4:
                CutBlocks<Vector128<byte>>(cells, rowBytes, into, count);
                break;
            case <= Slack / 2:
                CutBlocks<Vector256<byte>>(cells, rowBytes, into, count);
                break;
            case <= Slack:
                CutBlocks<Vector512<byte>>(cells, rowBytes, into, count);
                break;
            default:
                CutLong(cells, rowBytes, into, count);
                break;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void CutBytes(ReadOnlySpan<byte> cells, int rowBytes, Span<byte> into)
    {
        for (int row = 0, at = 0; row < into.Length; row++, at += rowBytes)
        {
            into[row] = cells[at];
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void CutNumbers<T>(ReadOnlySpan<byte> cells, int rowBytes, Span<T> into)
        where T : unmanaged
    {
        for (int row = 0, at = 0; row < into.Length; row++, at += rowBytes)
        {
            into[row] = MemoryMarshal.Read<T>(cells.Slice(at, Unsafe.SizeOf<T>()));
        }
    }

    /// <summary>
    /// Copies a block of fixed size from each row. What it takes beyond the cells, the next row overwrites.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void CutBlocks<TBlock>(ReadOnlySpan<byte> cells, int rowBytes, Span<byte> into, int count)
        where TBlock : unmanaged
    {
        int step = width;
        int end = count * step;
        for (int from = 0, to = 0; to < end; from += rowBytes, to += step)
        {
            var block = MemoryMarshal.Read<TBlock>(cells.Slice(from, Unsafe.SizeOf<TBlock>()));
            MemoryMarshal.Write(into.Slice(to, Unsafe.SizeOf<TBlock>()), in block);
        }
    }

    private void CutLong(ReadOnlySpan<byte> cells, int rowBytes, Span<byte> into, int count)
    {
        for (int row = 0; row < count; row++)
        {
            cells.Slice(row * rowBytes, width).CopyTo(into[(row * width)..]);
        }
    }
}

/// <summary>Where one column's cells are in a batch.</summary>
/// <param name="Field">The column.</param>
/// <param name="Strip">The strip that holds it.</param>
/// <param name="Start">The place of its first cell there.</param>
internal sealed record StataCells(StataField Field, StataStrip Strip, int Start)
{
    /// <summary>The bytes from its first cell on.</summary>
    public ReadOnlySpan<byte> Bytes => Strip.Bytes.AsSpan(Start);

    /// <summary>The bytes from one row's cell to the next row's.</summary>
    public int Stride => Strip.Width;

    /// <summary>Whether its cells lie end to end.</summary>
    public bool IsAlone => Stride == Field.Width;

    public ReadOnlySpan<byte> this[int row] => Bytes.Slice(row * Stride, Field.Width);
}
