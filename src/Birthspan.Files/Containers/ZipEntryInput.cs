using System.IO.Compression;
using System.IO.Hashing;

namespace Birthspan.Files;

/// <summary>An entry of a zip file. Its length and checksum are tested at its end.</summary>
/// <remarks><see cref="ZipArchive"/> tests neither.</remarks>
internal sealed class ZipEntryInput(ZipArchiveEntry entry) : ForwardStream
{
    private readonly Stream unpacked = entry.Open();
    private readonly Crc32 checksum = new();
    private long length;

    public double Share => (double)length / Math.Max(1, entry.Length);

    public override int Read(Span<byte> buffer)
    {
        int read = unpacked.Read(buffer);
        checksum.Append(buffer[..read]);
        length += read;
        bool endsEarly = read == 0 && !buffer.IsEmpty && length < entry.Length;
        bool failsChecksum = length == entry.Length && checksum.GetCurrentHashAsUInt32() != entry.Crc32;
        if (endsEarly || failsChecksum || length > entry.Length)
        {
            throw new InvalidDataException();
        }

        return read;
    }

    protected override void Dispose(bool disposing)
    {
        unpacked.Dispose();
        base.Dispose(disposing);
    }
}
