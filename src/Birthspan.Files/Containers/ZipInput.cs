using System.IO.Compression;

namespace Birthspan.Files;

/// <summary>Recognises and opens zips, which hold both downloads and office documents.</summary>
internal static class ZipInput
{
    /// <summary>A zip begins with its first entry or, if it is empty, with the end of its list of contents.</summary>
    public static bool Recognises(ReadOnlySpan<byte> head) =>
        head.StartsWith("PK\u0003\u0004"u8) || head.StartsWith("PK\u0005\u0006"u8);

    public static bool IsOfficeDocument(ZipArchive zip) =>
        zip.GetEntry("[Content_Types].xml") is not null || zip.GetEntry("mimetype") is not null;

    public static ZipArchive Open(InputFile file, Stream stream)
    {
        try
        {
            var zip = new ZipArchive(stream, ZipArchiveMode.Read);

            // The list of contents is not read until it is asked for.
            _ = zip.Entries;
            return zip;
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException)
        {
            throw new SurveyDataException(
                id: "damaged-zip",
                file.Name,
                place: null,
                cause: $"the file is cut off or damaged: the list of contents at its end cannot be read",
                remedy: Faults.GetAgain,
                failure
            );
        }
    }
}
