namespace Birthspan.Files;

/// <summary>The files that a path stands for: itself, or all in a folder or zip. Nothing is unpacked to disk.</summary>
internal sealed class Package : IDisposable
{
    private const int DeepestFolder = 8;

    /// <summary>The extensions of what comes with a survey and is not its data.</summary>
    private static readonly string[] Documents = (
        ".pdf .doc .docx .rtf .odt .htm .html .md .json .toml .log .png .jpg .svg .pptx "
        + ".frq .frw .sas .sps .dcf .r .py .ini .db"
    ).Split(' ');

    private readonly List<Stream> openZips = [];
    private readonly List<InputFile> files = [];
    private readonly DiskPath path;
    private int entries;

    // Of the zips inside zips: their lengths, and all that has been unpacked in reading them.
    private long innerBytes;
    private long unpackedBytes;

    public Package(DiskPath path)
    {
        if (path.Name.Length == 0 || path.Name.Contains('\0', StringComparison.Ordinal))
        {
            throw new UsageException(
                id: "empty-path",
                place: null,
                cause: $"the survey's name is empty",
                remedy: $"Name a file or a folder."
            );
        }

        this.path = path;
        try
        {
            if (Directory.Exists(path.Location))
            {
                AddFolder();
                return;
            }

            var file = InputFile.OnDisk(path);
            if (!TryAddZip(file))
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

    /// <summary>The files of the same folder, among which the other half of a pair may be.</summary>
    public IEnumerable<InputFile> Beside(InputFile file)
    {
        if (Single is null)
        {
            return files.Where(other => other.Folder == file.Folder && other != file);
        }

        // Only the names are looked at here: a file is not opened until its content is wanted.
        var names = Faults.Guarded(path.Name, () => NamesIn(file.Folder));
        var others = names.Where(name => name != file.ShortName && !IsSkipped(name)).Order(StringComparer.Ordinal);
        return Listed(others.Select(name => Path.Combine(file.Folder, name)));
    }

    /// <summary>Puts the files of each zip inside a zip in its place. False if there is none.</summary>
    /// <remarks>UNICEF packs a survey so. Beside a survey, an inner zip is more likely an old copy or notes.</remarks>
    public bool OpenInnerZips()
    {
        var inner = files.FindAll(file => file is { Depth: 1, Extension: ".zip", Length: not null });
        inner.RemoveAll(file => !ZipInput.Recognises(file.Head));
        foreach (var zip in inner)
        {
            innerBytes += zip.Length!.Value;
            Limits.CheckBytes(zip.Name, innerBytes, Limits.InnerZipBytes, "with any other inner zips, it");
        }

        foreach (var zip in inner)
        {
            files.Remove(zip);
            TryAddEntries(zip, new RewindingInput(zip.OpenStream, zip.Length!.Value, count => Unpack(zip, count)));
        }

        return inner.Count > 0;
    }

    /// <summary>A file that an earlier look at the same path found.</summary>
    public InputFile Named(string name)
    {
        if (!files.Exists(file => file.Name == name))
        {
            OpenInnerZips();
        }

        return Single ?? files.First(file => file.Name == name);
    }

    public void Dispose() => openZips.ForEach(zip => zip.Dispose());

    private static bool IsSkipped(string relativePath)
    {
        bool isDocument = Documents.Contains(Path.GetExtension(relativePath).ToLowerInvariant());
        return isDocument || relativePath.Split('/', '\\').Any(IsHidden);
    }

    /// <summary>What macOS adds to a zip, a name with a dot before it, or Office's lock on an open file.</summary>
    private static bool IsHidden(string name) => name is "__MACOSX" or ['.', not '.', ..] or ['~', '$', ..];

    private IEnumerable<InputFile> Listed(IEnumerable<string> paths) =>
        paths.Select(name => InputFile.Listed(path with { Name = name })).OfType<InputFile>();

    private List<string> NamesIn(string folder)
    {
        var folderPath = path with { Name = folder.Length > 0 ? folder : "." };
        var found = new DirectoryInfo(folderPath.Location).EnumerateFiles().Take(Limits.Entries);
        return [.. found.Select(file => file.Name)];
    }

    private void AddFolder()
    {
        var paths = Faults.Guarded(path.Name, PathsInFolder);
        foreach (var file in Listed(paths.Order(StringComparer.Ordinal)))
        {
            if (!TryAddZip(file))
            {
                files.Add(file);
            }
        }
    }

    private List<string> PathsInFolder()
    {
        var everywhere = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = DeepestFolder };
        var paths = new List<string>();
        foreach (string found in Directory.EnumerateFiles(path.Location, "*", everywhere))
        {
            CountEntries(path.Name, 1);
            if (!IsSkipped(Path.GetRelativePath(path.Location, found)))
            {
                paths.Add(found);
            }
        }

        return paths;
    }

    /// <summary>False if the file is no zip, or is a workbook or another office document.</summary>
    private bool TryAddZip(InputFile file) =>
        ZipInput.Recognises(file.Head) && TryAddEntries(file, file.OpenSeekable());

    private bool TryAddEntries(InputFile file, Stream stream)
    {
        openZips.Add(stream);
        var zip = ZipInput.Open(file, stream);
        if (ZipInput.IsOfficeDocument(zip))
        {
            return false;
        }

        CountEntries(file.Name, zip.Entries.Count);
        var wanted = zip.Entries.Where(entry => entry.Name.Length > 0 && !IsSkipped(entry.FullName));
        foreach (var entry in wanted.OrderBy(entry => entry.FullName, StringComparer.Ordinal))
        {
            var packed = new InputFile(file, entry);
            if (entry.IsEncrypted)
            {
                throw new SurveyDataException(
                    id: "encrypted-zip",
                    packed.Name,
                    place: null,
                    cause: $"the zip is encrypted",
                    remedy: $"Unpack it with its password, and give the folder."
                );
            }

            files.Add(packed);
        }

        return true;
    }

    private void Unpack(InputFile zip, int count)
    {
        unpackedBytes += count;
        Limits.CheckBytes(zip.Name, unpackedBytes, Limits.FileBytes, "unpacked anew for each file in it, it");
    }

    private void CountEntries(string holder, int count)
    {
        entries += count;
        Limits.CheckCount(holder, entries, Limits.Entries, "entries");
    }
}
