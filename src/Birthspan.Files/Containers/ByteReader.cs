using System.Buffers.Binary;
using Microsoft.Win32.SafeHandles;

namespace Birthspan.Files;

/// <summary>Reads a file's bytes in order. It trusts no declared length, and gives each failure a message.</summary>
/// <param name="name">The file, as messages name it.</param>
/// <param name="stream">Its bytes.</param>
/// <param name="length">How many there are; null if that is not known until the end.</param>
internal sealed class ByteReader(string name, Stream stream, long? length) : IDisposable
{
    private const int LeastRead = 1 << 16;
    private const int LargeRead = 1 << 20;

    /// <summary>From <see cref="start"/> to <see cref="end"/>: the bytes that are read and not yet taken.</summary>
    private byte[] buffer = [];
    private int start;
    private int end;

    public string Name => name;

    public bool IsBigEndian { get; set; }

    public long Position { get; private set; }

    /// <summary>The file, if its bytes can be read out of order and by several threads.</summary>
    public SafeFileHandle? Handle { get; } = (stream as FileStream)?.SafeFileHandle;

    public double Share =>
        length is { } whole ? (double)Position / Math.Max(1, whole) : (stream as GzipInput)?.Share ?? 0;

    /// <summary>How many bytes <see cref="Peek"/> can give without reading.</summary>
    public int Held => end - start;

    public bool IsAtEnd => Peek(1).IsEmpty;

    /// <summary>An unsigned number of 1 to 8 bytes.</summary>
    public static long Unsigned(ReadOnlySpan<byte> bytes, bool isBigEndian)
    {
        Span<byte> padded = stackalloc byte[sizeof(long)];
        if (isBigEndian)
        {
            bytes.CopyTo(padded[^bytes.Length..]);
            return BinaryPrimitives.ReadInt64BigEndian(padded);
        }

        bytes.CopyTo(padded);
        return BinaryPrimitives.ReadInt64LittleEndian(padded);
    }

    public SurveyDataException Cut() => Faults.Cut(name);

    public SurveyDataException Damaged(Phrase what) => Faults.Damaged(name, $"byte {Wording.Count(Position)}", what);

    /// <summary>The next bytes, without moving on; fewer only at the end. They last until the next call.</summary>
    public ReadOnlySpan<byte> Peek(int count)
    {
        bool hasMore = true;
        while (Held < count && hasMore)
        {
            hasMore = ReadAhead(count);
        }

        return buffer.AsSpan(start, Math.Min(count, Held));
    }

    /// <summary>Exactly this many bytes. They last until the next call.</summary>
    public ReadOnlySpan<byte> Take(long count)
    {
        Require(count);
        Limits.CheckBytes(name, count, Limits.LabelBytes, "one part of its names and labels");
        var bytes = Peek((int)count);
        if (bytes.Length < count)
        {
            throw Cut();
        }

        start += bytes.Length;
        Position += bytes.Length;
        return bytes;
    }

    /// <summary>Fills as much of the span as the file can, and says how much.</summary>
    public int Read(Span<byte> into)
    {
        int held = Math.Min(into.Length, Held);
        buffer.AsSpan(start, held).CopyTo(into);
        start += held;
        int read = held + Fill(into[held..], Position + held);
        Position += read;
        return read;
    }

    /// <summary>Fills the span from a place in <see cref="Handle"/>, without moving on.</summary>
    public void ReadAt(long position, Span<byte> into)
    {
        try
        {
            while (!into.IsEmpty)
            {
                int read = RandomAccess.Read(Handle!, into, position);
                if (read == 0)
                {
                    throw Cut();
                }

                into = into[read..];
                position += read;
            }
        }
        catch (IOException failure)
        {
            throw Faults.Unreadable(name, failure);
        }
    }

    public void Skip(long count)
    {
        Require(count);
        if (stream.CanSeek && count > Held)
        {
            Position += count;
            stream.Position = Position;
            start = 0;
            end = 0;
            return;
        }

        while (count > 0)
        {
            count -= Take(Math.Min(count, LargeRead)).Length;
        }
    }

    /// <summary>Reads on to the end of a packed file, where its checksum is tested.</summary>
    public void Drain()
    {
        while (!stream.CanSeek && !IsAtEnd)
        {
            Skip(Held);
        }
    }

    /// <summary>Refuses a declared length that the rest of the file cannot hold.</summary>
    public void Require(long count)
    {
        if (count < 0)
        {
            throw Damaged($"a length is negative");
        }

        if (count > length - Position)
        {
            throw Cut();
        }
    }

    /// <summary>Moves past these bytes if they come next.</summary>
    public bool Accept(ReadOnlySpan<byte> expected)
    {
        bool isNext = Peek(expected.Length).SequenceEqual(expected);
        Skip(isNext ? expected.Length : 0);
        return isNext;
    }

    /// <summary>An unsigned number of 1 to 8 bytes.</summary>
    public long Unsigned(int size) => Unsigned(Take(size), IsBigEndian);

    public int Int32() => (int)Unsigned(sizeof(int));

    public double Double() => BitConverter.Int64BitsToDouble(Unsigned(sizeof(double)));

    public void Dispose() => stream.Dispose();

    /// <summary>Reads more after the bytes held; false at the end of the file.</summary>
    /// <remarks>The buffer grows only as bytes arrive, so that a false length allocates little.</remarks>
    private bool ReadAhead(int wanted)
    {
        int held = Held;
        long mostAtOnce = Math.Max(2L * held, LargeRead);
        int room = (int)Math.Min(Math.Max(wanted, LeastRead), mostAtOnce);
        var target = buffer.Length < room ? GC.AllocateUninitializedArray<byte>(room) : buffer;
        buffer.AsSpan(start, held).CopyTo(target);
        buffer = target;
        start = 0;
        end = held;
        end += Fill(buffer.AsSpan(held, room - held), Position + held);
        return end == room;
    }

    private int Fill(Span<byte> into, long position)
    {
        try
        {
            int read = stream.ReadAtLeast(into, into.Length, throwOnEndOfStream: false);
            Limits.CheckBytes(name, position + read, Limits.FileBytes, "unpacked, it");
            return read;
        }
        catch (Exception failure) when (failure is IOException or InvalidDataException)
        {
            throw Faults.Unreadable(name, failure);
        }
    }
}
