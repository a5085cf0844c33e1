namespace Birthspan.Files;

/// <summary>One file's bytes, on disk or in a zip, with any gzip undone. It can be opened more than once.</summary>
internal sealed class InputFile
{
    private const int HeadBytes = 1 << 12;

    private readonly Func<Stream> open;
    private readonly long storedLength;
    private byte[]? head;
    private bool isGzip;

    /// <param name="name">As messages name it: the path, or the zip's path and the entry's.</param>
    /// <param name="length">Its length before any gzip is undone.</param>
    /// <param name="bytesOnDisk">The room that it takes.</param>
    /// <param name="open">Opens it, without undoing gzip.</param>
    public InputFile(string name, long length, long bytesOnDisk, Func<Stream> open) =>
        (Name, storedLength, BytesOnDisk, this.open) = (name, length, bytesOnDisk, open);

    public string Name { get; }

    public long BytesOnDisk { get; }

    /// <summary>The name without its folders.</summary>
    public string ShortName => Path.GetFileName(Name);

    public string Folder => Path.GetDirectoryName(Name) ?? "";

    /// <summary>In lower case, and before any <c>.gz</c>.</summary>
    public string Extension => Path.GetExtension(Unpacked).ToLowerInvariant();

    public string Stem => Path.GetFileNameWithoutExtension(Unpacked).ToLowerInvariant();

    /// <summary>Its first bytes, by which its format is known.</summary>
    public ReadOnlySpan<byte> Head => head ??= ReadHead();

    private string Unpacked =>
        ShortName.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? ShortName[..^3] : ShortName;

    public static InputFile OnDisk(string path)
    {
        long length = Guarded(path, () =>
        {
            using var stream = OpenOnDisk(path);
            return stream.CanSeek
                ? stream.Length
                : throw new SurveyDataException(
                    path,
                    null,
                    "it is a pipe, and a survey is read more than once",
                    "Save it as a file first; gzip and zip need not be unpacked."
                );
        });
        return new(path, length, length, () => OpenOnDisk(path));
    }

    /// <summary>A file met in a folder, without opening it; null if it has no bytes, as a pipe or a broken link has none.</summary>
    public static InputFile? Listed(string path) =>
        Guarded(path, () =>
            new FileInfo(path) is var link
            && (link.ResolveLinkTarget(returnFinalTarget: true) ?? link)
                is FileInfo { Exists: true, Length: > 0 and var length }
                ? new InputFile(path, length, length, () => OpenOnDisk(path))
                : null
        );

    /// <summary>Runs a step that touches the disk or a zip, with a message for whatever fails.</summary>
    public static T Guarded<T>(string name, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception failure)
            when (failure is IOException or UnauthorizedAccessException or InvalidDataException or NotSupportedException
            )
        {
            throw Faults.Unreadable(name, failure);
        }
    }

    public ByteReader Open() => new(Name, OpenStream(), isGzip ? null : storedLength);

    public Stream OpenStream()
    {
        _ = Head;
        Limits.CheckBytes(Name, storedLength, Limits.FileBytes, "unpacked, it");
        return Guarded(Name, () => isGzip ? new GzipInput(open(), storedLength) : open());
    }

    /// <summary>For a format that keeps its index at the end. A packed file is then held in memory.</summary>
    public Stream OpenSeekable()
    {
        var stream = OpenStream();
        if (stream.CanSeek)
        {
            return stream;
        }

        using var reader = new ByteReader(Name, stream, null);
        var memory = new MemoryStream();
        while (reader.Peek(1 << 16).Length is > 0 and var count)
        {
            Limits.CheckBytes(
                Name,
                Math.Max(storedLength, memory.Length + count + (1 << 20)),
                Limits.WorkbookBytes,
                "this format cannot be streamed from a zip or gzip file; unpacked, it"
            );
            memory.Write(reader.Take(count));
        }

        memory.Position = 0;
        return memory;
    }

    /// <summary>Shared for writing, since Excel keeps open the file that it shows.</summary>
    private static FileStream OpenOnDisk(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    private byte[] ReadHead()
    {
        byte[] FirstBytes(Func<Stream> stream)
        {
            using var reader = new ByteReader(Name, Guarded(Name, stream), null);
            var bytes = new byte[HeadBytes];
            return bytes[..reader.Read(bytes)];
        }

        byte[] stored = FirstBytes(open);
        isGzip = stored is [0x1F, 0x8B, ..];
        return isGzip ? FirstBytes(() => new GzipInput(open(), storedLength)) : stored;
    }
}
