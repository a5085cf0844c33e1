using System.IO.Compression;

namespace Birthspan.Reports;

/// <summary>A zip stamps its parts with the time. Without that, the same results give the same bytes.</summary>
internal static class UndatedZip
{
    private static readonly DateTimeOffset Earliest = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static Stream Add(ZipArchive zip, string name)
    {
        var part = zip.CreateEntry(name);
        part.LastWriteTime = Earliest;
        return part.Open();
    }

    public static void Copy(Stream draft, Stream output)
    {
        using var from = new ZipArchive(draft, ZipArchiveMode.Read);
        using var to = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var part in from.Entries)
        {
            using var source = part.Open();
            using var target = Add(to, part.FullName);
            source.CopyTo(target);
        }
    }
}
