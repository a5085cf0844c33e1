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

    private string Unpacked => ShortName.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? ShortName[..^3] : ShortName;

    public static InputFile OnDisk(string path)
    {
        FileStream Open() => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

        long length = Guarded(path, () =>
        {
            using var stream = Open();
            return stream.CanSeek
                ? stream.Length
                : throw new SurveyDataException(path, null, "it is a pipe, and a survey is read more than once", "Save it as a file first; gzip and zip need not be unpacked.");
        });
        return new(path, length, length, Open);
    }

    /// <summary>Runs a step that touches the disk or a zip, with a message for whatever fails.</summary>
    public static T Guarded<T>(string name, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or InvalidDataException)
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

        const long Most = Limits.WorkbookBytes - (1 << 20);
        using var reader = new ByteReader(Name, stream, null);
        var memory = new MemoryStream();
        while (reader.Peek(1 << 16).Length is > 0 and var count)
        {
            Limits.CheckBytes(Name, Math.Max(storedLength, memory.Length + count), Most, "this format cannot be streamed from a zip or gzip file; unpacked, it");
            memory.Write(reader.Take(count));
        }

        memory.Position = 0;
        return memory;
    }

    private byte[] ReadHead()
    {
        byte[] FirstBytes(Func<Stream> stream)
        {
            using var reader = new ByteReader(Name, Guarded(Name, stream), null);
            return reader.Peek(HeadBytes).ToArray();
        }

        byte[] stored = FirstBytes(open);
        isGzip = stored is [0x1F, 0x8B, ..];
        return isGzip ? FirstBytes(() => new GzipInput(open(), storedLength)) : stored;
    }
}
