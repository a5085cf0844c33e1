namespace Birthspan.Files;

/// <summary>Says what a file that cannot be read is, and what to get instead.</summary>
internal static class ForeignFiles
{
    private const string SaveAs = "Get or save it as a Stata, SPSS, CSV, xlsx or Parquet file.";

    /// <summary>SAS and SPSS put their names somewhere in a file's first bytes.</summary>
    private const int SignatureRoom = 256;
    private const int EncryptedMarkPlace = 8;
    private const int TarMarkPlace = 257;

    private static readonly string[] DataExtensions =
        ".dta .sav .zsav .parquet .zip .sas7bdat .xpt .xls .xlsx .ods .rds .rdata .por .dat".Split(' ');

    private static readonly Kind[] Kinds =
    [
        new("a SAS file", IsSas, Remedy: "Download the survey's Stata or SPSS version."),
        new(
            "an old Excel (.xls) file or an encrypted workbook",
            IsOldOffice,
            Remedy: "Save it as .xlsx or CSV, with no password."
        ),
        new("an R (.rds or .RData) file", IsR, Remedy: "In R, save it with haven::write_dta or write.csv."),
        new("an encrypted file", IsEncrypted, Remedy: "Open it with its password, and save it without one."),
        new("an SPSS portable (.por) file", IsPortable, Remedy: "In SPSS or PSPP, save it as .sav."),
        new("a PDF document", IsPdf, Remedy: "Give the survey's data file."),
        new("a web page or XML", IsMarkup, Remedy: "If it came from a download, log in and download the data again."),
        new("an archive other than zip or gzip", IsOtherArchive, Remedy: "Unpack it first."),
    ];

    private delegate bool HeadTest(ReadOnlySpan<byte> head);

    /// <summary>Whether a file is of a kind that is known, and cannot be read.</summary>
    public static bool Recognises(ReadOnlySpan<byte> head) => KindOf(head) is not null;

    /// <summary>Whether a file that cannot be read is nonetheless likely to be the data.</summary>
    public static bool LooksLikeData(InputFile file) => DataExtensions.Contains(file.Extension);

    public static SurveyDataException Refusal(InputFile file)
    {
        if (file.Head.IsEmpty)
        {
            return Faults.Empty(file.Name);
        }

        if (KindOf(file.Head) is { } kind)
        {
            return Refusal(file, cause: $"it is {kind.Name}, which cannot be read", kind.Remedy);
        }

        if (!ZipInput.Recognises(file.Head))
        {
            return Refusal(file, cause: $"it is in no format that can be read, or its beginning is damaged", SaveAs);
        }

        return file.Extension == ".zip"
            ? Refusal(file, cause: $"it is a zip packed too deep in others", remedy: "Unpack them, and give this one.")
            : Refusal(file, cause: $"it is an office document, but not an xlsx workbook", SaveAs);
    }

    private static SurveyDataException Refusal(InputFile file, Phrase cause, string remedy) =>
        new(id: "foreign-format", file.Name, place: null, cause, remedy: $"{remedy}");

    private static Kind? KindOf(ReadOnlySpan<byte> head)
    {
        foreach (var kind in Kinds)
        {
            if (kind.Fits(head))
            {
                return kind;
            }
        }

        return null;
    }

    private static bool HasSignature(ReadOnlySpan<byte> head, ReadOnlySpan<byte> name) =>
        head.IndexOf(name) is >= 0 and < SignatureRoom;

    private static bool IsSas(ReadOnlySpan<byte> head) =>
        HasSignature(head, "SAS FILE"u8) || head.StartsWith("HEADER RECORD*******LIB"u8);

    private static bool IsOldOffice(ReadOnlySpan<byte> head) => head is [0xD0, 0xCF, 0x11, 0xE0, ..];

    private static bool IsR(ReadOnlySpan<byte> head)
    {
        bool isWorkspace = head.StartsWith("RDX"u8) || head.StartsWith("RDA"u8);
        return head.StartsWith("X\n\0"u8) || (isWorkspace && head is [_, _, _, _, (byte)'\n', ..]);
    }

    private static bool IsEncrypted(ReadOnlySpan<byte> head) =>
        head.IndexOf("ENCRYPTED"u8) == EncryptedMarkPlace || head.StartsWith("PARE\0"u8);

    private static bool IsPortable(ReadOnlySpan<byte> head) => HasSignature(head, "SPSS PORT FILE"u8);

    private static bool IsPdf(ReadOnlySpan<byte> head) => head.StartsWith("%PDF"u8);

    private static bool IsMarkup(ReadOnlySpan<byte> head) =>
        head.TrimStart(" \r\n"u8) is [(byte)'<', var second, ..] && "!?hH"u8.Contains(second);

    private static bool IsOtherArchive(ReadOnlySpan<byte> head)
    {
        bool isRar = head.StartsWith("Rar!"u8);
        bool isSevenZip = head is [(byte)'7', (byte)'z', 0xBC, ..];
        bool isXz = head is [0xFD, (byte)'7', (byte)'z', ..];
        bool isBzip = head is [(byte)'B', (byte)'Z', (byte)'h', _, 0x31, 0x41, ..];
        bool isZstandard = head is [0x28, 0xB5, 0x2F, 0xFD, ..];
        bool isTar = head.IndexOf("ustar"u8) == TarMarkPlace;
        return isRar || isSevenZip || isXz || isBzip || isZstandard || isTar;
    }

    private sealed record Kind(string Name, HeadTest Fits, string Remedy);
}
