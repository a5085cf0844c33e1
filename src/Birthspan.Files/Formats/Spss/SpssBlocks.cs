using System.IO.Compression;

namespace Birthspan.Files;

/// <summary>The zlib blocks of a <c>.zsav</c> file as one stream. Their sizes are listed at the file's end.</summary>
internal sealed class SpssBlocks : ForwardStream
{
    private const int EntryBytes = 24;

    /// <summary>SPSS writes blocks of 4 MB.</summary>
    private const int LargestBlock = 64 << 20;

    private readonly ByteReader input;
    private readonly Queue<(long Unpacked, long Packed)> sizes = [];
    private ZLibStream? block;
    private long left;

    public SpssBlocks(InputFile file, ByteReader input)
    {
        this.input = input;
        var (_, indexStart, indexBytes) = (input.Unsigned(8), input.Unsigned(8), input.Unsigned(8));
        using var index = file.Open();
        index.IsBigEndian = input.IsBigEndian;
        index.Skip(indexStart);
        index.Require(indexBytes);
        Limits.CheckBytes(file.Name, indexBytes, Limits.LabelBytes, "its list of blocks");
        index.Skip(EntryBytes);
        for (long entry = 1; entry < indexBytes / EntryBytes; entry++)
        {
            index.Skip(16);
            sizes.Enqueue((index.Unsigned(4), index.Unsigned(4)));
        }

        if (
            sizes.Any(size => size.Packed > LargestBlock)
            || input.Position + sizes.Sum(size => size.Packed) != indexStart
        )
        {
            throw input.Damaged("its list of blocks does not match its data");
        }

        Limits.CheckBytes(file.Name, sizes.Sum(size => size.Unpacked), Limits.FileBytes, "unpacked, it");
    }

    public override int Read(Span<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            int read = block?.Read(buffer) ?? 0;
            left -= read;
            if (read > 0 ? left < 0 : left != 0)
            {
                throw new InvalidDataException();
            }

            if (read > 0 || !sizes.TryDequeue(out var size))
            {
                return read;
            }

            block?.Dispose();
            (block, left) = (
                new(new MemoryStream(input.Take(size.Packed).ToArray()), CompressionMode.Decompress),
                size.Unpacked
            );
        }

        return 0;
    }

    protected override void Dispose(bool disposing)
    {
        block?.Dispose();
        base.Dispose(disposing);
    }
}
