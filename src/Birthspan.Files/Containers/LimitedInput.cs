namespace Birthspan.Files;

/// <summary>A file's bytes for a library to read, refused as soon as they pass a limit.</summary>
/// <param name="input">The file.</param>
/// <param name="limit">The most bytes in all.</param>
/// <param name="partLimit">The most bytes of one part, which the library holds whole.</param>
internal sealed class LimitedInput(ByteReader input, long limit, long partLimit) : ForwardStream
{
    private long partStart;

    public void BeginPart() => partStart = input.Position;

    public override int Read(Span<byte> buffer)
    {
        int read = input.Read(buffer);
        Limits.CheckBytes(input.Name, input.Position, limit, "it");
        Limits.CheckBytes(input.Name, input.Position - partStart, partLimit, "one text");
        return read;
    }

    protected override void Dispose(bool disposing)
    {
        input.Dispose();
        base.Dispose(disposing);
    }
}
