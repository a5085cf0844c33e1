using System.Buffers;

namespace Birthspan.Workbench;

/// <summary>Splits a stream into lines, and holds none that is past a limit.</summary>
internal sealed class CallLines(Stream input, int mostBytes = CallLines.MostBytes)
{
    /// <summary>It holds one column of numbers of the longest table that is read.</summary>
    public const int MostBytes = 512 << 20;

    private const int BufferBytes = 1 << 16;

    /// <summary>Each line that is not blank. One that is too long gives null as soon as that is known.</summary>
    public IEnumerable<ReadOnlyMemory<byte>?> Read()
    {
        var line = new ArrayBufferWriter<byte>();
        bool isRefused = false;
        foreach (var (piece, endsLine) in Pieces())
        {
            if (!isRefused && line.WrittenCount + piece.Length > mostBytes)
            {
                isRefused = true;
                line = new ArrayBufferWriter<byte>();
                yield return null;
            }

            if (!isRefused)
            {
                line.Write(piece.Span);
            }

            if (endsLine)
            {
                if (line.WrittenSpan.ContainsAnyExcept(" \t\r"u8))
                {
                    yield return WithoutByteOrderMark(line.WrittenMemory);
                }

                isRefused = false;
                line = new ArrayBufferWriter<byte>();
            }
        }
    }

    /// <summary>PowerShell begins what it sends with one.</summary>
    private static ReadOnlyMemory<byte> WithoutByteOrderMark(ReadOnlyMemory<byte> line) =>
        line.Span.StartsWith("\uFEFF"u8) ? line["\uFEFF"u8.Length..] : line;

    private IEnumerable<(ReadOnlyMemory<byte> Piece, bool EndsLine)> Pieces()
    {
        var buffer = new byte[BufferBytes];
        for (int length = ReadInto(buffer); length > 0; length = ReadInto(buffer))
        {
            ReadOnlyMemory<byte> rest = buffer.AsMemory(0, length);
            for (int end = rest.Span.IndexOf((byte)'\n'); end >= 0; end = rest.Span.IndexOf((byte)'\n'))
            {
                yield return (rest[..end], EndsLine: true);
                rest = rest[(end + 1)..];
            }

            yield return (rest, EndsLine: false);
        }

        yield return (ReadOnlyMemory<byte>.Empty, EndsLine: true);
    }

    /// <summary>A broken input has ended.</summary>
    private int ReadInto(byte[] buffer)
    {
        try
        {
            return input.Read(buffer);
        }
        catch (Exception failure) when (failure is IOException or ObjectDisposedException)
        {
            return 0;
        }
    }
}
