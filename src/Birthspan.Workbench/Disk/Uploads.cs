namespace Birthspan.Workbench;

/// <summary>
/// The copies of files that the page hands over. Only their owner can read them, and they go at exit.
/// </summary>
internal sealed class Uploads : IDisposable
{
    /// <summary>The limit on one file. A larger one is opened where it is.</summary>
    public const long MostBytes = 2L << 30;

    /// <summary>The limit on all the copies together.</summary>
    private const long MostBytesInAll = 2 * MostBytes;
    private const int LongestName = 200;

    private readonly Lock gate = new();
    private string? root;
    private long bytesHeld;

    public Uploads() => AppDomain.CurrentDomain.ProcessExit += DeleteAtExit;

    /// <summary>Copies a file into the folder of its batch, where the other half of a pair will find it.</summary>
    /// <returns>The copy's path.</returns>
    public async Task<string> Receive(int batch, string name, long bytes, Stream body, CancellationToken cancellation)
    {
        string path = Reserve(batch, name, bytes);
        try
        {
            await using var copy = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.Delete);
            await body.CopyToAsync(copy, cancellation);
            return path;
        }
        catch (Exception failure) when (failure is IOException or OperationCanceledException)
        {
            Remove(path, bytes);
            cancellation.ThrowIfCancellationRequested();
            throw Refusal(name, $"it could not be copied ({failure.Message.TrimEnd('.')})");
        }
    }

    /// <summary>Has some text read as a file is.</summary>
    public T AsFile<T>(string name, string text, Func<string, T> read)
    {
        string folder = Directory.CreateDirectory(Path.Combine(Root(), Guid.NewGuid().ToString("N"))).FullName;
        try
        {
            string path = Path.Combine(folder, name);
            File.WriteAllText(path, text);
            return read(path);
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    public bool Holds(string path) =>
        root is not null
        && Path.GetFullPath(path).StartsWith(root + Path.DirectorySeparatorChar, StringComparison.Ordinal);

    /// <summary>Some words, in which each copy is called by the name of its file alone.</summary>
    public string WithoutFolders(string words)
    {
        while (root is not null && words.IndexOf(root, StringComparison.Ordinal) is >= 0 and var start)
        {
            int afterRoot = Math.Min(words.Length, start + root.Length + 1);
            int endOfBatch = words.IndexOf(Path.DirectorySeparatorChar, afterRoot);
            words = words.Remove(start, Math.Max(afterRoot, endOfBatch + 1) - start);
        }

        return words;
    }

    /// <summary>Deletes the batches that hold none of these paths.</summary>
    public void KeepOnly(IEnumerable<string> paths)
    {
        lock (gate)
        {
            var needed = paths.Where(Holds).Select(Path.GetDirectoryName).ToHashSet();
            var batches = root is null ? [] : new DirectoryInfo(root).GetDirectories("batch-*");
            foreach (var batch in batches.Where(batch => !needed.Contains(batch.FullName)))
            {
                long bytes = batch.EnumerateFiles().Sum(file => file.Length);
                bytesHeld -= TryDelete(batch.FullName) ? bytes : 0;
            }
        }
    }

    public void Dispose()
    {
        AppDomain.CurrentDomain.ProcessExit -= DeleteAtExit;
        DeleteAtExit(sender: null, EventArgs.Empty);
    }

    private static SurveyDataException Refusal(string name, Phrase cause) =>
        new(
            id: "upload-refused",
            name,
            place: null,
            cause,
            remedy: $"Open it where it is, with “Find it on this computer”."
        );

    private static bool TryDelete(string folder)
    {
        try
        {
            Directory.Delete(folder, recursive: true);
            return true;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // Windows keeps a file that is being read. It is tried again at exit.
            return false;
        }
    }

    private static bool IsPlainName(string name) =>
        name.Length is > 0 and <= LongestName
        && name.Trim('.', ' ').Length > 0
        && !name.AsSpan().ContainsAny([.. Path.GetInvalidFileNameChars(), '/', '\\']);

    private string Reserve(int batch, string name, long bytes)
    {
        if (!IsPlainName(name))
        {
            throw Refusal(name, $"its name cannot be given to a copy");
        }

        lock (gate)
        {
            if (bytes > MostBytes || bytesHeld + bytes > MostBytesInAll)
            {
                throw Refusal(
                    name,
                    $"it has {Wording.Count(bytes)} bytes, and the page copies at most "
                        + $"{MostBytes >> 30} GB of one file and {MostBytesInAll >> 30} GB in all"
                );
            }

            bytesHeld += bytes;
            var folder = Directory.CreateDirectory(Path.Combine(Root(), $"batch-{Wording.Number(batch)}"));
            return Path.Combine(folder.FullName, name);
        }
    }

    private void Remove(string path, long bytes)
    {
        lock (gate)
        {
            bytesHeld -= bytes;
            if (File.Exists(path))
            {
                File.Delete(path);
            }
        }
    }

    private string Root()
    {
        lock (gate)
        {
            return root ??= Directory.CreateTempSubdirectory("birthspan-").FullName;
        }
    }

    private void DeleteAtExit(object? sender, EventArgs nothing)
    {
        lock (gate)
        {
            if (root is not null)
            {
                TryDelete(root);
            }
        }
    }
}
