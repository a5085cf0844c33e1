namespace Birthspan.Files;

/// <summary>A batch of binary rows, all of one length.</summary>
internal abstract class RowBatch(int rowBytes) : Batch
{
    private const int UsualBytes = 3 << 18;
    private const int MostBytes = 1 << 22;
    private const int UsefulRows = 512;
    private const int MostRows = 1 << 14;

    protected int RowBytes => rowBytes;

    protected byte[] Bytes { get; private set; } = [];

    /// <summary>Few enough rows to stay in the processor's cache, yet not too few of a wide file.</summary>
    protected int Capacity
    {
        get
        {
            int ifWide = Math.Min(UsefulRows, MostBytes / rowBytes);
            return Math.Clamp(Math.Max(UsualBytes / rowBytes, ifWide), 1, MostRows);
        }
    }

    /// <summary>The start of <see cref="Bytes"/>, made long enough for some rows.</summary>
    protected Span<byte> Room(int rows)
    {
        int length = rows * rowBytes;
        if (Bytes.Length < length)
        {
            Bytes = GC.AllocateUninitializedArray<byte>(length);
        }

        return Bytes.AsSpan(0, length);
    }
}
