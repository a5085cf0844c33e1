using System.Buffers.Binary;
using System.IO.Compression;

namespace Birthspan.Reports;

/// <summary>A zip stamps its parts with the time. Without that, the same results give the same bytes.</summary>
internal static class UndatedZip
{
    // Places in a zip's records, after PKWARE's APPNOTE.TXT, sections 4.3.7, 4.3.12 and 4.3.16.
    private const int StampInPart = 10;
    private const int StampInEntry = 12;
    private const int LengthsInEntry = 28;
    private const int PartInEntry = 42;
    private const int EntryBytes = 46;
    private const int EntriesInEnd = 10;
    private const int DirectoryInEnd = 16;
    private const int EndBytes = 22;

    private static readonly DateTimeOffset Earliest = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static Stream Add(ZipArchive zip, string name)
    {
        var part = zip.CreateEntry(name);
        part.LastWriteTime = Earliest;
        return part.Open();
    }

    /// <summary>
    /// Gives every part of a finished zip the earliest time. The zip must have no comment at its end.
    /// </summary>
    public static void Undate(Span<byte> zip)
    {
        // Midnight, and then the first day of the first month of 1980.
        ReadOnlySpan<byte> stamp = [0, 0, (1 << 5) | 1, 0];
        var end = zip[^EndBytes..];
        var entry = zip[BinaryPrimitives.ReadInt32LittleEndian(end[DirectoryInEnd..])..];
        for (int left = LengthAt(end, EntriesInEnd); left > 0; left--)
        {
            var part = zip[BinaryPrimitives.ReadInt32LittleEndian(entry[PartInEntry..])..];
            stamp.CopyTo(part[StampInPart..]);
            stamp.CopyTo(entry[StampInEntry..]);

            int name = LengthAt(entry, LengthsInEntry);
            int extra = LengthAt(entry, LengthsInEntry + sizeof(ushort));
            int comment = LengthAt(entry, LengthsInEntry + (2 * sizeof(ushort)));
            entry = entry[(EntryBytes + name + extra + comment)..];
        }
    }

    private static int LengthAt(ReadOnlySpan<byte> record, int place) =>
        BinaryPrimitives.ReadUInt16LittleEndian(record[place..]);
}
