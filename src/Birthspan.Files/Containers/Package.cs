namespace Birthspan.Files;

/// <summary>The files that a path stands for: itself, or all that a folder or zip holds. Nothing is unpacked to disk.</summary>
internal sealed class Package : IDisposable
{
    private static readonly string[] Documents =
    [
        ".pdf",
        ".doc",
        ".docx",
        ".rtf",
        ".odt",
        ".htm",
        ".html",
        ".xml",
        ".md",
        ".json",
        ".toml",
        ".log",
        ".png",
        ".jpg",
        ".svg",
        ".pptx",
        ".frq",
        ".frw",
        ".sas",
        ".sps",
        ".dcf",
        ".r",
        ".py",
        ".ini",
        ".db",
    ];

    private readonly List<IDisposable> opened = [];
    private readonly List<InputFile> files = [];
    private readonly string path;
    private int entries;

    public Package(string path)
    {
        this.path =
            path.Length > 0 && !path.Contains('\0', StringComparison.Ordinal)
                ? path
                : throw new UsageException(null, "the survey's name is empty", "Name a file or a folder.");
        try
        {
            if (Directory.Exists(path))
            {
                InputFile.Guarded(path, AddFolder);
            }
            else if (InputFile.OnDisk(path) is var file && !TryAddZip(file))
            {
                Single = file;
            }
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>The file that was named, unless it is a folder or a zip.</summary>
    public InputFile? Single { get; }

    /// <summary>In order of name, and without documents.</summary>
    public IReadOnlyList<InputFile> Files => files;

    public static bool IsZip(ReadOnlySpan<byte> head) =>
        head is [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..];

    /// <summary>The files of the same folder, among which the other half of a pair may be.</summary>
    public IEnumerable<InputFile> Beside(InputFile file)
    {
        if (Single is null)
        {
            return files.Where(other => other.Folder == file.Folder && other != file);
        }

        // Only the names are looked at here: a file is not opened until its content is wanted.
        return InputFile
            .Guarded(path, () =>
                new DirectoryInfo(file.Folder.Length > 0 ? file.Folder : ".")
                    .EnumerateFiles()
                    .Take(Limits.Entries)
                    .ToList()
            )
            .Where(other => other.Name != file.ShortName && !IsSkipped(other.Name))
            .OrderBy(other => other.Name, StringComparer.Ordinal)
            .Select(other => InputFile.Listed(Path.Combine(file.Folder, other.Name)))
            .OfType<InputFile>();
    }

    public void Dispose() => opened.ForEach(zip => zip.Dispose());

    private static bool IsSkipped(string relativePath) =>
        Documents.Contains(Path.GetExtension(relativePath).ToLowerInvariant())
        || relativePath.Split('/', '\\').Any(part => part is "__MACOSX" or ['.', not '.', ..] or ['~', '$', ..]);

    private bool AddFolder()
    {
        var names = new List<string>();
        foreach (
            string name in Directory.EnumerateFiles(
                path,
                "*",
                new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 8 }
            )
        )
        {
            Limits.CheckCount(path, ++entries, Limits.Entries, "entries");
            names.Add(name);
        }

        foreach (
            var file in names
                .Where(name => !IsSkipped(Path.GetRelativePath(path, name)))
                .Order(StringComparer.Ordinal)
                .Select(InputFile.Listed)
                .OfType<InputFile>()
        )
        {
            if (!TryAddZip(file))
            {
                files.Add(file);
            }
        }

        return true;
    }

    /// <summary>False if the file is no zip, or is a workbook or another office document.</summary>
    private bool TryAddZip(InputFile file)
    {
        if (!IsZip(file.Head))
        {
            return false;
        }

        var stream = file.OpenSeekable();
        opened.Add(stream);
        var zip = FileFormats.OpenZip(file, stream);
        if (zip.GetEntry("[Content_Types].xml") is not null || zip.GetEntry("mimetype") is not null)
        {
            return false;
        }

        Limits.CheckCount(file.Name, entries += zip.Entries.Count, Limits.Entries, "entries");
        foreach (
            var entry in zip
                .Entries.Where(entry => entry.Name.Length > 0 && !IsSkipped(entry.FullName))
                .OrderBy(entry => entry.FullName, StringComparer.Ordinal)
        )
        {
            string name = $"{file.Name}/{entry.FullName.Replace('\\', '/')}";
            files.Add(
                entry.IsEncrypted
                    ? throw new SurveyDataException(
                        name,
                        null,
                        "the zip is encrypted",
                        "Unpack it with its password, and give the folder."
                    )
                    : new(name, entry.Length, entry.CompressedLength, () => new ZipEntryInput(entry))
            );
        }

        return true;
    }
}
