namespace Birthspan.Files;

/// <summary>A batch of binary rows, all of one length.</summary>
internal abstract class RowBatch(int rowBytes) : Batch
{
    protected int RowBytes => rowBytes;

    protected byte[] Bytes { get; private set; } = [];

    /// <summary>Few enough rows to stay in the processor's cache, yet enough that a wide file is not cut into crumbs.</summary>
    protected int Capacity =>
        Math.Clamp(Math.Max((1 << 20) / rowBytes, Math.Min(512, (1 << 22) / rowBytes)), 1, 1 << 14);

    protected Span<byte> Room(int rows) =>
        (Bytes.Length < rows * rowBytes ? Bytes = GC.AllocateUninitializedArray<byte>(rows * rowBytes) : Bytes).AsSpan(
            0,
            rows * rowBytes
        );
}
