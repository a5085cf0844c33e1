using System.IO.Compression;

namespace Birthspan.Files;

/// <summary>The formats, in the order in which they are preferred when a survey comes in several.</summary>
internal enum FileFormat
{
    Stata,
    Spss,
    FixedWidth,
    Parquet,
    Xlsx,
    Csv,

    /// <summary>A dictionary or its labels, which are read with their data.</summary>
    Companion,
    Foreign,
}

/// <summary>Recognises a file's format from its content, and opens it.</summary>
internal static class FileFormats
{
    private const string SaveAs = "Get or save it as a Stata, SPSS, CSV, xlsx or Parquet file.";

    public static FileFormat Of(InputFile file, Package package) =>
        StataHeader.Recognises(file.Head) ? FileFormat.Stata
        : SpssHeader.Recognises(file.Head) ? FileFormat.Spss
        : ParquetTableReader.Recognises(file.Head) ? FileFormat.Parquet
        : Package.IsZip(file.Head) ? (IsWorkbook(file) ? FileFormat.Xlsx : FileFormat.Foreign)
        : file.Head.IsEmpty || ForeignKind(file.Head) is not null || !TextInput.Recognises(file.Head)
            ? FileFormat.Foreign
        : file.Extension is ".dct" or ".map" or ".do" || FixedDictionary.Recognises(file.Head) ? FileFormat.Companion
        : file.Extension is not (".csv" or ".tsv") && Partner(file, package, IsDictionary) is not null
            ? FileFormat.FixedWidth
        : FileFormat.Csv;

    public static TableReader Open(InputFile file, Package package, FormatOptions options)
    {
        switch (Of(file, package))
        {
            case FileFormat.Stata:
                return Owning(file.Open(), input => new StataReader(file, input, options));
            case FileFormat.Spss:
                return Owning(file.Open(), input => new SpssReader(file, input, options));
            case FileFormat.Parquet:
                return Owning(file.OpenSeekable(), stream => new ParquetTableReader(file, stream));
            case FileFormat.Xlsx:
                return Owning(file.OpenSeekable(), stream => new XlsxReader(file, stream, options));
            case FileFormat.FixedWidth:
                return OpenFixedWidth(file, Partner(file, package, IsDictionary)!, package, options);
            case FileFormat.Companion:
                return
                    Partner(file, package, IsFixedData) is { } data
                    && (IsDictionary(file) ? file : Partner(data, package, IsDictionary)) is { } dictionary
                    ? OpenFixedWidth(data, dictionary, package, options)
                    : throw new SurveyDataException(
                        file.Name,
                        null,
                        "it describes data, and no data file is beside it",
                        "Put the .dat file of the same name in its folder."
                    );
            case FileFormat.Csv:
                var (text, codec) = TextInput.Open(file, options.Codec);
                return Owning(text, input =>
                    new CsvReader(file, input, codec, options) is var reader
                    && (reader.Columns.Count > 1 || file.Extension != ".dat")
                        ? reader
                        : throw NoDictionary(file, package)
                );
            default:
                throw Foreign(file);
        }
    }

    public static ZipArchive OpenZip(InputFile file, Stream stream)
    {
        try
        {
            var zip = new ZipArchive(stream, ZipArchiveMode.Read);
            _ = zip.Entries;
            return zip;
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException)
        {
            throw new SurveyDataException(
                file.Name,
                null,
                "the file is cut off or damaged: the list of contents at its end cannot be read",
                "Download or copy it again.",
                failure
            );
        }
    }

    /// <summary>Says what a file that cannot be read is, and what to get instead.</summary>
    public static SurveyDataException Foreign(InputFile file) =>
        file.Head.IsEmpty ? Faults.Empty(file.Name)
        : ForeignKind(file.Head) is var (kind, remedy)
            ? new(file.Name, null, $"it is {kind}, which cannot be read", remedy)
        : Package.IsZip(file.Head)
            ? file.Extension == ".zip"
                    ? new(file.Name, null, "it is a zip inside a zip", "Unpack the outer one, and give the inner.")
                : new(file.Name, null, "it is an office document, but not an xlsx workbook", SaveAs)
        : new(file.Name, null, "it is in no format that can be read, or its beginning is damaged", SaveAs);

    /// <summary>Whether a file that cannot be read is nonetheless likely to be the data.</summary>
    public static bool LooksLikeData(InputFile file) =>
        file.Extension
            is ".dta"
                or ".sav"
                or ".zsav"
                or ".parquet"
                or ".zip"
                or ".sas7bdat"
                or ".xpt"
                or ".xls"
                or ".xlsx"
                or ".ods"
                or ".rds"
                or ".rdata"
                or ".por"
                or ".dat";

    private static (string Kind, string Remedy)? ForeignKind(ReadOnlySpan<byte> head) =>
        head.IndexOf("SAS FILE"u8) is >= 0 and < 256 || head.StartsWith("HEADER RECORD*******LIB"u8)
            ? ("a SAS file", "Download the survey's Stata or SPSS version.")
        : head is [0xD0, 0xCF, 0x11, 0xE0, ..]
            ? ("an old Excel (.xls) file or an encrypted workbook", "Save it as .xlsx or CSV, with no password.")
        : head is [(byte)'X', (byte)'\n', 0, ..] or [(byte)'R', (byte)'D', (byte)'X' or (byte)'A', _, (byte)'\n', ..]
            ? ("an R (.rds or .RData) file", "In R, save it with haven::write_dta or write.csv.")
        : head.IndexOf("ENCRYPTED"u8) == 8 || head.StartsWith("PARE\0"u8)
            ? ("an encrypted file", "Open it with its password, and save it without one.")
        : head.IndexOf("SPSS PORT FILE"u8) is >= 0 and < 256
            ? ("an SPSS portable (.por) file", "In SPSS or PSPP, save it as .sav.")
        : head.StartsWith("%PDF"u8) ? ("a PDF document", "Give the survey's data file.")
        : head.TrimStart(" \r\n"u8) is [(byte)'<', (byte)'!' or (byte)'?' or (byte)'h' or (byte)'H', ..]
            ? ("a web page or XML", "If it came from a download, log in and download the data again.")
        : head.StartsWith("Rar!"u8)
        || head
            is [(byte)'7', (byte)'z', 0xBC, ..]
                or [0xFD, (byte)'7', (byte)'z', ..]
                or [(byte)'B', (byte)'Z', (byte)'h', _, 0x31, 0x41, ..]
                or [0x28, 0xB5, 0x2F, 0xFD, ..]
        || head.IndexOf("ustar"u8) == 257
            ? ("an archive other than zip or gzip", "Unpack it first.")
        : null;

    private static SurveyDataException NoDictionary(InputFile file, Package package) =>
        package.Beside(file).Any(other => other.Extension == ".dct")
            ? new(
                file.Name,
                null,
                "none of the dictionaries beside it has its name",
                "Give its .dct file the same name."
            )
            : new(
                file.Name,
                null,
                "it is fixed-width or hierarchical (CSPro) text, and no Stata dictionary (.dct) is beside it",
                "Put its .dct file in the same folder, or download the survey's Stata, SPSS or flat version."
            );

    private static bool IsWorkbook(InputFile file)
    {
        if (file.Extension == ".zip")
        {
            return false;
        }

        using var stream = file.OpenSeekable();
        return XlsxWorkbook.Recognises(OpenZip(file, stream));
    }

    private static bool IsDictionary(InputFile file) => file.Extension == ".dct";

    private static bool IsFixedData(InputFile file) => file.Extension is ".dat" or ".raw" or ".txt" or ".asc" or "";

    /// <summary>The other file of a pair: the one of the same name, or else the only one beside an only <c>.dat</c> file.</summary>
    private static InputFile? Partner(InputFile file, Package package, Func<InputFile, bool> isWanted)
    {
        // NSFG calls them ...Data.dat and ...Setup.dct.
        static string Name(InputFile file) =>
            file.Stem.Replace("setup", "", StringComparison.Ordinal).Replace("data", "", StringComparison.Ordinal);

        var beside = package.Beside(file).ToList();
        var wanted = beside.FindAll(other => isWanted(other));
        return wanted
            .Where(other => Name(other) == Name(file))
            .OrderBy(other => other.Extension != ".dat")
            .FirstOrDefault()
            ?? (
                wanted.FindAll(other => other.Extension is ".dat" or ".dct") is [var only]
                && file.Extension is ".dat" or ".dct"
                && !beside.Any(other => other.Extension == file.Extension)
                    ? only
                    : null
            );
    }

    private static FixedWidthReader OpenFixedWidth(
        InputFile data,
        InputFile dictionary,
        Package package,
        FormatOptions options
    )
    {
        string Text(InputFile file) => TextInput.ReadAll(file, options.Codec, Limits.LabelBytes);

        var labels = package
            .Beside(data)
            .Where(file => file.Stem == data.Stem && file.Extension is ".map" or ".do")
            .MaxBy(file => file.Extension == ".do");
        return new(
            data,
            new(dictionary.Name, Text(dictionary)),
            labels is null ? null
                : labels.Extension == ".do" ? FixedLabels.FromDoFile(Text(labels))
                : FixedLabels.FromMap(Text(labels)),
            options
        );
    }

    /// <summary>Hands a source to a reader, or closes it if its header is refused.</summary>
    private static TableReader Owning<TSource>(TSource source, Func<TSource, TableReader> open)
        where TSource : IDisposable
    {
        try
        {
            return open(source);
        }
        catch
        {
            source.Dispose();
            throw;
        }
    }
}
