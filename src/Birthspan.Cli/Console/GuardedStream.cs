namespace Birthspan.Cli;

/// <summary>An output whose failures say where and why, and cannot be taken for faults of the input.</summary>
internal sealed class GuardedStream(Stream inner, string name) : Stream
{
    private const int BrokenPipe = 32;

    public override bool CanRead => false;

    public override bool CanSeek => inner.CanSeek;

    public override bool CanWrite => true;

    public override long Length => inner.Length;

    public override long Position
    {
        get => inner.Position;
        set => inner.Position = value;
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            inner.Write(buffer);
        }
        catch (IOException failure) when (failure.HResult == BrokenPipe)
        {
            throw new ClosedPipeException();
        }
        catch (Exception failure) when (OutputException.Explains(failure))
        {
            throw new OutputException(name, failure);
        }
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    /// <summary>The streams that are guarded keep no buffer.</summary>
    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => inner.Seek(offset, origin);

    public override void SetLength(long value) => inner.SetLength(value);

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}

/// <summary>The reader of standard output has had all that it wants.</summary>
internal sealed class ClosedPipeException : Exception;
