using System.IO.Hashing;
using Parquet.Meta;

namespace Birthspan.Files;

/// <summary>Tests the checksums that a Parquet file may have on its pages, which the library ignores.</summary>
internal sealed class PageChecksums(Stream stream)
{
    private const int BlockBytes = 1 << 16;

    private readonly byte[] block = new byte[BlockBytes];

    /// <summary>Whether no page of a column in a row group fails its checksum.</summary>
    /// <remarks>Where there are no checksums, a header that cannot be read is left for the library to judge.</remarks>
    public bool AreRight(ColumnMetaData chunk)
    {
        long start = chunk.DataPageOffset;
        if (chunk.DictionaryPageOffset is > 0 and long dictionary)
        {
            start = Math.Min(start, dictionary);
        }

        long end = Math.Min(start + chunk.TotalCompressedSize, stream.Length);
        bool hasChecksums = false;
        stream.Position = start;
        while (stream.Position < end)
        {
            if (PageHeader.Read(stream) is not { } page || page.Bytes > stream.Length - stream.Position)
            {
                return !hasChecksums;
            }

            hasChecksums |= page.Checksum is not null;
            if (page.Checksum is null)
            {
                stream.Position += page.Bytes;
            }
            else if (ChecksumOfNext(page.Bytes) != page.Checksum)
            {
                return false;
            }
        }

        return true;
    }

    private uint ChecksumOfNext(int bytes)
    {
        var checksum = new Crc32();
        for (int left = bytes; left > 0; left -= BlockBytes)
        {
            var part = block.AsSpan(0, Math.Min(left, BlockBytes));
            stream.ReadExactly(part);
            checksum.Append(part);
        }

        return checksum.GetCurrentHashAsUInt32();
    }
}
