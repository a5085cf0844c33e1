namespace Birthspan.Files;

/// <summary>The tables of a path. It closes all that were opened from it.</summary>
internal sealed class TableShelf(DiskPath path, FormatOptions formats) : IDisposable
{
    private readonly List<TableReader> opened = [];

    public Package Package { get; } = new(path);

    /// <summary>A path's tables, whose headers are found as they will be when a survey is read so.</summary>
    public static TableShelf Of(string path, ReadOptions options)
    {
        var layouts = LayoutOptions.Choice(options);
        return new TableShelf(new DiskPath(path), FormatOptions.From(layouts.Fits, options.Encoding, options.Sheet));
    }

    public FileFormat FormatOf(InputFile file) => FileFormats.Of(file, Package);

    /// <summary>A file's table. Of a workbook, a <paramref name="sheet"/> is taken in place of the usual one.</summary>
    public OpenTable Open(InputFile file, string? sheet = null)
    {
        var reader = FileFormats.Open(file, Package, formats with { Sheet = sheet ?? formats.Sheet });
        opened.Add(reader);
        return new OpenTable(reader, file) { Sheet = sheet };
    }

    public void Close(OpenTable table)
    {
        table.Reader.Dispose();
        opened.Remove(table.Reader);
    }

    /// <summary>The one table of the path, whether or not it is a survey. Of a pair, neither can be chosen.</summary>
    public OpenTable OpenOnlyTable()
    {
        if (Package.Single is { } single)
        {
            return Open(single);
        }

        var tables = Package
            .Files.Select(file => (File: file, Format: FormatOf(file)))
            .Where(table => table.Format.HoldsRows())
            .OrderBy(table => table.Format)
            .ToList();
        if (tables.TrueForAll(table => IsNotes(table.File, table.Format)) && Package.OpenInnerZips())
        {
            return OpenOnlyTable();
        }

        if (tables.Count == 0)
        {
            throw NothingFound();
        }

        // Text beside a binary file is taken for its notes.
        if (tables[0].Format != FileFormat.Csv)
        {
            tables.RemoveAll(table => IsNotes(table.File, table.Format));
        }

        if (tables.DistinctBy(table => table.File.Stem).Count() > 1)
        {
            throw Several($"tables", tables.Select(table => table.File));
        }

        return Open(tables[0].File);
    }

    public SurveyDataException NothingFound()
    {
        if (Package.Files.FirstOrDefault(ForeignFiles.LooksLikeData) is { } file)
        {
            return ForeignFiles.Refusal(file);
        }

        if (Package.Files.FirstOrDefault(FixedWidthFiles.IsDictionary) is { } dictionary)
        {
            return FixedWidthFiles.NoData(dictionary);
        }

        return new SurveyDataException(
            id: "no-data-file",
            path.Name,
            place: null,
            cause: $"it holds no data file",
            remedy: $"Give a folder or zip with a Stata, SPSS, CSV, xlsx or Parquet file, "
                + $"or a .dat file and its .dct or .xml."
        );
    }

    public UsageException Several(Phrase things, IEnumerable<InputFile> files) =>
        new(
            id: "several-files",
            place: $"{path.Name}",
            cause: $"there are several {things}: {Wording.List(files.Select(NameWithin))}",
            remedy: $"Name the file that you want, or keep each survey in a folder of its own."
        );

    public void Dispose()
    {
        opened.ForEach(reader => reader.Dispose());
        Package.Dispose();
    }

    private static bool IsNotes(InputFile file, FileFormat format) =>
        format == FileFormat.Csv && file.Extension is not (".csv" or ".tsv");

    private string NameWithin(InputFile file) =>
        file.Name.StartsWith(path.Name, StringComparison.Ordinal)
            ? file.Name[path.Name.Length..].TrimStart('/', '\\')
            : file.Name;
}
