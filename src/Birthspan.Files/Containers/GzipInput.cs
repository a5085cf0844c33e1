using System.IO.Compression;

namespace Birthspan.Files;

/// <summary>Undoes gzip, and fails on a cut file, which <see cref="GZipStream"/> takes for a shorter one.</summary>
/// <remarks>
/// When the file runs out, the decoder is fed one more member of our own (RFC 1952, section 2.2). It gives back that
/// member's text only if the file's last member was whole.
/// </remarks>
internal sealed class GzipInput : ForwardStream
{
    private readonly Feed feed;
    private readonly GZipStream unpacked;
    private readonly long length;
    private bool hasEnded;

    public GzipInput(Stream packed, long length)
    {
        this.length = length;
        feed = new Feed(packed);
        unpacked = new GZipStream(feed, CompressionMode.Decompress);
    }

    public double Share => (double)feed.Consumed / length;

    private static ReadOnlySpan<byte> Seal => "the end of the file"u8;

    public static bool Recognises(ReadOnlySpan<byte> head) => head is [0x1F, 0x8B, ..];

    public override int Read(Span<byte> buffer)
    {
        if (hasEnded)
        {
            return 0;
        }

        int read = unpacked.Read(buffer);
        hasEnded = read == 0 && !buffer.IsEmpty;
        if (hasEnded && !IsWhole())
        {
            throw new EndOfStreamException();
        }

        return read;
    }

    protected override void Dispose(bool disposing)
    {
        unpacked.Dispose();
        base.Dispose(disposing);
    }

    private bool IsWhole()
    {
        var member = new MemoryStream();
        using (var packer = new GZipStream(member, CompressionLevel.NoCompression, leaveOpen: true))
        {
            packer.Write(Seal);
        }

        member.Position = 0;
        feed.Sequel = member;
        Span<byte> echo = stackalloc byte[2 * Seal.Length];
        try
        {
            int echoed = unpacked.ReadAtLeast(echo, echo.Length, throwOnEndOfStream: false);

            // A decoder that asks for nothing more has stopped at padding after a whole member.
            return echo[..echoed].SequenceEqual(Seal) || member.Position == 0;
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    /// <summary>The packed bytes, counted; and once they have run out, those of a sequel.</summary>
    private sealed class Feed(Stream packed) : ForwardStream
    {
        public long Consumed { get; private set; }

        public Stream? Sequel { get; set; }

        public override int Read(Span<byte> buffer)
        {
            int read = (Sequel ?? packed).Read(buffer);
            Consumed += read;
            return read;
        }

        protected override void Dispose(bool disposing)
        {
            packed.Dispose();
            base.Dispose(disposing);
        }
    }
}
