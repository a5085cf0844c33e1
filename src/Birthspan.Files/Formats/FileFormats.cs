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
    public static bool HoldsRows(this FileFormat format) => format is not (FileFormat.Companion or FileFormat.Foreign);

    public static FileFormat Of(InputFile file, Package package) =>
        file.Head switch
        {
            var head when StataHeader.Recognises(head) => FileFormat.Stata,
            var head when SpssHeader.Recognises(head) => FileFormat.Spss,
            var head when ParquetTableReader.Recognises(head) => FileFormat.Parquet,
            var head when ZipInput.Recognises(head) => IsWorkbook(file) ? FileFormat.Xlsx : FileFormat.Foreign,
            _ when DdiCodebook.Recognises(file) => FileFormat.Companion,
            var head when head.IsEmpty || ForeignFiles.Recognises(head) => FileFormat.Foreign,
            var head when TextInput.Recognises(head) => OfText(file, package),
            _ => FileFormat.Foreign,
        };

    public static TableReader Open(InputFile file, Package package, FormatOptions options) =>
        Of(file, package) switch
        {
            FileFormat.Stata => Owning(file.Open(), input => new StataReader(file, input, options)),
            FileFormat.Spss => Owning(file.Open(), input => new SpssReader(file, input, options)),
            FileFormat.Parquet => Owning(file.OpenSeekable(), stream => new ParquetTableReader(file, stream)),
            FileFormat.Xlsx => Owning(file.OpenSeekable(), stream => new XlsxReader(file, stream, options)),
            FileFormat.FixedWidth or FileFormat.Companion => FixedWidthFiles.Open(file, package, options),
            FileFormat.Csv => OpenCsv(file, package, options),
            _ => throw ForeignFiles.Refusal(file),
        };

    /// <summary>The files that are read when this one is opened.</summary>
    public static IReadOnlyList<InputFile> PartsOf(InputFile file, Package package)
    {
        bool hasParts = Of(file, package) is FileFormat.FixedWidth or FileFormat.Companion;
        return hasParts ? FixedWidthFiles.PartsOf(file, package) ?? [file] : [file];
    }

    private static FileFormat OfText(InputFile file, Package package)
    {
        if (FixedWidthFiles.IsCompanion(file))
        {
            return FileFormat.Companion;
        }

        if (file.Extension == ".xml" && file != package.Single)
        {
            return FileFormat.Foreign;
        }

        bool isNamedCsv = file.Extension is ".csv" or ".tsv";
        return isNamedCsv || FixedWidthFiles.DictionaryOf(file, package) is null
            ? FileFormat.Csv
            : FileFormat.FixedWidth;
    }

    private static bool IsWorkbook(InputFile file)
    {
        if (file.Extension == ".zip")
        {
            return false;
        }

        using var stream = file.OpenSeekable();
        return XlsxWorkbook.Recognises(ZipInput.Open(file, stream));
    }

    private static TableReader OpenCsv(InputFile file, Package package, FormatOptions options)
    {
        var (text, codec) = TextInput.Open(file, options.Codec);
        var reader = Owning(text, input => new CsvReader(file, input, codec, options));

        // With no separator in it, this is fixed-width text.
        if (file.Extension == ".dat" && reader.Columns.Count <= 1)
        {
            reader.Dispose();
            throw FixedWidthFiles.NoDictionary(file, package);
        }

        return reader;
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
