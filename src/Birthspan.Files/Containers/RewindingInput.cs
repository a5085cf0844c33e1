namespace Birthspan.Files;

/// <summary>Lets a zip inside a zip be read in any order, though it can only be unpacked from its start.</summary>
/// <remarks>
/// Nothing goes to disk, and only the last bytes are held. To go back further than those, it unpacks again.
/// </remarks>
/// <param name="open">Starts to unpack it.</param>
/// <param name="length">Its length, unpacked.</param>
/// <param name="count">Is told how many bytes each step unpacks, and may refuse more.</param>
internal sealed class RewindingInput(Func<Stream> open, long length, Action<int> count) : Stream
{
    /// <summary>A zip's list of contents is looked for backwards through its last 64 KB.</summary>
    private const int StepBytes = 80 << 10;

    private readonly byte[] window = new byte[Math.Min(length, 2 * StepBytes)];
    private Stream? source;

    // The part of the file that is in the window.
    private long start;
    private int held;

    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override long Length => length;

    public override long Position { get; set; }

    public override int Read(Span<byte> buffer)
    {
        if (Position >= length || buffer.IsEmpty)
        {
            return 0;
        }

        if (source is null || Position < start)
        {
            Rewind();
        }

        while (Position >= start + held)
        {
            Advance();
        }

        var available = window.AsSpan((int)(Position - start)..held);
        int read = Math.Min(buffer.Length, available.Length);
        available[..read].CopyTo(buffer);
        Position += read;
        return read;
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override long Seek(long offset, SeekOrigin origin)
    {
        long target = origin switch
        {
            SeekOrigin.Begin => offset,
            SeekOrigin.Current => Position + offset,
            _ => length + offset,
        };
        if (target < 0)
        {
            throw new InvalidDataException();
        }

        Position = target;
        return target;
    }

    public override void Flush() { }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        source?.Dispose();
        base.Dispose(disposing);
    }

    private void Rewind()
    {
        if (Position < 0)
        {
            throw new InvalidDataException();
        }

        source?.Dispose();
        source = open();
        start = 0;
        held = 0;
    }

    /// <summary>Keeps one step's bytes, and unpacks the next after them.</summary>
    private void Advance()
    {
        int kept = Math.Min(held, StepBytes);
        window.AsSpan((held - kept)..held).CopyTo(window);
        start += held - kept;
        held = kept;

        int wanted = (int)Math.Min(StepBytes, length - (start + kept));
        count(wanted);
        source!.ReadExactly(window, kept, wanted);
        held += wanted;
    }
}
