using System.IO.Compression;

namespace Birthspan.Files;

/// <summary>One file's bytes, on disk or in a zip, with any gzip undone. It can be opened more than once.</summary>
internal sealed class InputFile
{
    private const int HeadBytes = 1 << 12;
    private const int CopyBytes = 1 << 16;

    /// <summary>What a stream in memory needs beyond its content, in order to grow.</summary>
    private const int SpareBytes = 1 << 20;
    private const string GzipSuffix = ".gz";

    /// <summary>Opens it, without undoing gzip.</summary>
    private readonly Func<Stream> open;

    /// <summary>Its length before any gzip is undone.</summary>
    private readonly long storedLength;
    private byte[]? head;
    private bool isGzip;

    private InputFile(DiskPath path, long length)
    {
        Name = path.Name;
        Holder = path;
        BytesOnDisk = length;
        storedLength = length;
        open = () => OpenOnDisk(path);
    }

    /// <summary>An entry of a zip.</summary>
    public InputFile(InputFile zip, ZipArchiveEntry entry)
    {
        Name = $"{zip.Name}/{entry.FullName.Replace('\\', '/')}";
        Holder = zip.Holder;
        BytesOnDisk = entry.CompressedLength;
        storedLength = entry.Length;
        open = () => new ZipEntryInput(entry);
        Depth = zip.Depth + 1;
    }

    /// <summary>As messages name it: the path, or the zip's path and the entry's.</summary>
    public string Name { get; }

    /// <summary>The file on disk that holds it: itself, or its zip.</summary>
    public DiskPath Holder { get; }

    public long BytesOnDisk { get; }

    /// <summary>How many zips it is inside.</summary>
    public int Depth { get; }

    /// <summary>Its length; null if it is gzip, whose length shows only at its end.</summary>
    public long? Length => Head.IsEmpty || !isGzip ? storedLength : null;

    /// <summary>The name without its folders.</summary>
    public string ShortName => Path.GetFileName(Name);

    public string Folder => Path.GetDirectoryName(Name) ?? "";

    /// <summary>In lower case, and before any <c>.gz</c>.</summary>
    public string Extension => Path.GetExtension(UnpackedName).ToLowerInvariant();

    public string Stem => Path.GetFileNameWithoutExtension(UnpackedName).ToLowerInvariant();

    /// <summary>Its first bytes, by which its format is known.</summary>
    public ReadOnlySpan<byte> Head => head ??= ReadHead();

    private string UnpackedName =>
        ShortName.EndsWith(GzipSuffix, StringComparison.OrdinalIgnoreCase)
            ? ShortName[..^GzipSuffix.Length]
            : ShortName;

    /// <summary>A file that the user named.</summary>
    public static InputFile OnDisk(DiskPath path) => new(path, Faults.Guarded(path.Name, () => LengthOf(path)));

    /// <summary>A file met in a folder, which is not opened. Null if it has no bytes, as a pipe has none.</summary>
    public static InputFile? Listed(DiskPath path)
    {
        long length = Faults.Guarded(path.Name, () => path.Target()?.Length ?? 0);
        return length > 0 ? new InputFile(path, length) : null;
    }

    public ByteReader Open()
    {
        var stream = OpenStream();
        return new ByteReader(Name, stream, isGzip ? null : storedLength);
    }

    public Stream OpenStream()
    {
        // The head shows whether it is gzip.
        head ??= ReadHead();
        Limits.CheckBytes(Name, storedLength, Limits.FileBytes, "unpacked, it");
        return Faults.Guarded(Name, isGzip ? OpenGzip : open);
    }

    /// <summary>For a format that keeps its index at the end. A packed file is then held in memory.</summary>
    public Stream OpenSeekable()
    {
        var stream = OpenStream();
        if (stream.CanSeek)
        {
            return stream;
        }

        using var reader = new ByteReader(Name, stream, length: null);
        var memory = new MemoryStream();
        while (true)
        {
            int count = reader.Peek(CopyBytes).Length;
            if (count == 0)
            {
                memory.Position = 0;
                return memory;
            }

            Limits.CheckBytes(
                Name,
                found: Math.Max(storedLength, memory.Length + count + SpareBytes),
                Limits.WorkbookBytes,
                what: "this format cannot be streamed from a zip or gzip file; unpacked, it"
            );
            memory.Write(reader.Take(count));
        }
    }

    /// <summary>Shared for writing, since Excel keeps open the file that it shows.</summary>
    private static FileStream OpenOnDisk(DiskPath path) =>
        new(path.Location, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    private static long LengthOf(DiskPath path)
    {
        using var stream = OpenOnDisk(path);
        if (!stream.CanSeek)
        {
            throw new SurveyDataException(
                id: "pipe",
                path.Name,
                place: null,
                cause: $"it is a pipe, and a survey is read more than once",
                remedy: $"Save it as a file first; gzip and zip need not be unpacked."
            );
        }

        return stream.Length;
    }

    private GzipInput OpenGzip() => new(open(), storedLength);

    private byte[] ReadHead()
    {
        byte[] stored = FirstBytes(open);
        isGzip = GzipInput.Recognises(stored);
        return isGzip ? FirstBytes(OpenGzip) : stored;
    }

    private byte[] FirstBytes(Func<Stream> openStream)
    {
        using var reader = new ByteReader(Name, Faults.Guarded(Name, openStream), length: null);
        var bytes = new byte[HeadBytes];
        int count = reader.Read(bytes);
        return bytes[..count];
    }
}
