using System.IO.Compression;

namespace Birthspan.Files;

/// <summary>The zlib blocks of a <c>.zsav</c> file as one stream. Their sizes are listed at the file's end.</summary>
internal sealed class SpssBlocks : ForwardStream
{
    /// <summary>An entry of the list holds two places of eight bytes, and two sizes of four.</summary>
    private const int EntryBytes = 24;

    /// <summary>SPSS writes blocks of 4 MB.</summary>
    private const int LargestBlock = 64 << 20;

    private readonly ByteReader input;
    private readonly Queue<(long Unpacked, long Packed)> sizes = [];
    private ZLibStream? block;

    /// <summary>The bytes that the block at hand has still to give.</summary>
    private long due;

    public SpssBlocks(InputFile file, ByteReader input)
    {
        this.input = input;

        // The first number is its own place in the file.
        input.Skip(sizeof(long));
        long listStart = input.Unsigned(sizeof(long));
        long listBytes = input.Unsigned(sizeof(long));
        ReadSizes(file, listStart, listBytes);

        bool reachList = input.Position + sizes.Sum(size => size.Packed) == listStart;
        if (!reachList || sizes.Any(size => size.Packed > LargestBlock))
        {
            throw input.Damaged($"its list of blocks does not match its data");
        }

        Limits.CheckBytes(file.Name, sizes.Sum(size => size.Unpacked), Limits.FileBytes, "unpacked, it");
    }

    public override int Read(Span<byte> buffer)
    {
        if (buffer.IsEmpty)
        {
            return 0;
        }

        while (true)
        {
            int read = block?.Read(buffer) ?? 0;
            due -= read;
            bool endsEarly = read == 0 && due > 0;
            if (endsEarly || due < 0)
            {
                throw new InvalidDataException();
            }

            if (read > 0 || !TryOpenNextBlock())
            {
                return read;
            }
        }
    }

    protected override void Dispose(bool disposing)
    {
        block?.Dispose();
        base.Dispose(disposing);
    }

    private void ReadSizes(InputFile file, long listStart, long listBytes)
    {
        using var list = file.Open();
        list.IsBigEndian = input.IsBigEndian;
        list.Skip(listStart);
        list.Require(listBytes);
        Limits.CheckBytes(file.Name, listBytes, Limits.LabelBytes, "its list of blocks");

        // The list's own heading is as long as an entry.
        list.Skip(EntryBytes);
        for (long entry = 1; entry < listBytes / EntryBytes; entry++)
        {
            list.Skip(2 * sizeof(long));
            long unpacked = list.Unsigned(sizeof(int));
            long packed = list.Unsigned(sizeof(int));
            sizes.Enqueue((unpacked, packed));
        }
    }

    private bool TryOpenNextBlock()
    {
        if (!sizes.TryDequeue(out var size))
        {
            return false;
        }

        block?.Dispose();
        var packed = new MemoryStream(input.Take(size.Packed).ToArray());
        block = new ZLibStream(packed, CompressionMode.Decompress);
        due = size.Unpacked;
        return true;
    }
}
