namespace Birthspan.Cli;

/// <summary>A file to write, and the way to write it.</summary>
internal sealed record OutputFile(string Path, Action<Stream> Write);

/// <summary>
/// Writes files beside their targets and then renames them, so that a failed run harms no earlier output.
/// </summary>
internal static class OutputFiles
{
    private const int BufferBytes = 1 << 16;

    public static void Write(string path, Action<Stream> write) => Write([new OutputFile(path, write)]);

    /// <summary>None of the files is put in place until all are written.</summary>
    public static void Write(IReadOnlyList<OutputFile> files)
    {
        var drafts = new List<(string Path, string Draft, string Target)>();
        try
        {
            foreach (var (path, write) in files)
            {
                string target = Attempt(path, () => FileIdentity.RealPath(path));
                string draft = Path.Join(Path.GetDirectoryName(target), $".birthspan-{Path.GetRandomFileName()}.part");
                var device = Attempt(path, () => OpenIfDevice(target));
                using var stream = device ?? Attempt(path, () => Interruption.CreateDraft(draft));
                if (device is null)
                {
                    drafts.Add((path, draft, target));
                }

                var buffered = new BufferedStream(new GuardedStream(stream, path), BufferBytes);
                write(buffered);
                buffered.Flush();
            }

            Interruption.Defer(() =>
            {
                foreach (var (path, draft, target) in drafts)
                {
                    Attempt(path, () => Replace(draft, target));
                }
            });
        }
        finally
        {
            drafts.ForEach(file => Interruption.Discard(file.Draft));
        }
    }

    /// <summary>Refuses a target that is a folder, has no folder, or is one of the inputs.</summary>
    public static void Check(string path, IEnumerable<string> inputs, string option = "--output")
    {
        if (string.IsNullOrWhiteSpace(path) || Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new UsageException(
                $"{option} {path}",
                "this is not the name of a file",
                $"Name one, like {option} table.csv."
            );
        }

        WindowsNames.Check(path, option);
        string target = Attempt(path, () => FileIdentity.RealPath(path));
        if (WindowsNames.IsDevice(target))
        {
            return;
        }

        if (Attempt(path, () => InputGuard.WouldHarm(target, inputs)))
        {
            throw new UsageException($"{option} {path}", "this would overwrite the input", "Choose another name.");
        }

        if (!Directory.Exists(Path.GetDirectoryName(target)))
        {
            throw new OutputException(path, new DirectoryNotFoundException());
        }
    }

    /// <summary>Where a run that failed in part writes: to these files if they are new, or else beside them.</summary>
    /// <param name="paths">The files that a whole run would write.</param>
    /// <param name="mayReplace">Whether a file beside them, which the user did not name, may be replaced.</param>
    public static string[] Sparing(string[] paths, Predicate<string> mayReplace)
    {
        if (!paths.Any(HoldsAnything))
        {
            return paths;
        }

        for (int copy = 1; ; copy++)
        {
            string mark = copy == 1 ? ".partial" : $".partial-{copy}";
            string[] beside = Array.ConvertAll(paths, path =>
                Path.ChangeExtension(path, mark + Path.GetExtension(path))
            );
            if (Array.TrueForAll(beside, path => !HoldsAnything(path) || mayReplace(path)))
            {
                return beside;
            }
        }
    }

    /// <summary>Whether two paths lead to one place.</summary>
    public static bool AreOne(string path, string other) => Attempt(path, () => FileIdentity.AreSame(path, other));

    /// <summary>Whether a path leads to an ordinary file that is not empty.</summary>
    public static bool HoldsAnything(string path)
    {
        string target = Attempt(path, () => FileIdentity.RealPath(path));
        return !IsDevice(target) && new FileInfo(target) is { Exists: true, Length: > 0 };
    }

    /// <summary>Whether a path names a stream, as /dev/stdout and NUL do, and so needs no extension.</summary>
    public static bool IsDescriptor(string path)
    {
        if (string.IsNullOrWhiteSpace(path))
        {
            return false;
        }

        string target = Attempt(path, () => FileIdentity.RealPath(path));
        return FileIdentity.DescriptorOf(target) is not null || WindowsNames.IsDevice(target);
    }

    public static T Attempt<T>(string path, Func<T> action)
    {
        try
        {
            return action();
        }
        catch (Exception failure) when (OutputException.Explains(failure))
        {
            throw new OutputException(path, failure);
        }
    }

    private static bool IsDevice(string target)
    {
        bool isUnderDev = target.StartsWith("/dev/", StringComparison.Ordinal);
        bool isInMemory = target.StartsWith("/dev/shm/", StringComparison.Ordinal);
        return (isUnderDev && !isInMemory)
            || FileIdentity.DescriptorOf(target) is not null
            || WindowsNames.IsDevice(target);
    }

    /// <summary>Opens a device or a named pipe, which is written in place; null for any other target.</summary>
    private static Stream? OpenIfDevice(string target)
    {
        // To open these anew would start again at the beginning of a file that the shell appends to.
        switch (FileIdentity.DescriptorOf(target))
        {
            case 1:
                return Terminal.OpenOutput();
            case 2:
                return Console.OpenStandardError();
        }

        if (!IsDevice(target) && !File.Exists(target))
        {
            return null;
        }

        // An ordinary file is opened too, which shows that it is not write-protected. Windows replaces no file that
        // is open elsewhere, even for reading, and that must be known before any of a run's files is put in place.
        var share = OperatingSystem.IsWindows() && !IsDevice(target) ? FileShare.None : FileShare.ReadWrite;
        var stream = new FileStream(target, FileMode.Open, FileAccess.Write, share, bufferSize: 0);
        if (!stream.CanSeek)
        {
            return stream;
        }

        if (IsDevice(target))
        {
            stream.Seek(0, SeekOrigin.End);
            return stream;
        }

        stream.Dispose();
        return null;
    }

    private static string Replace(string draft, string target)
    {
        // Confidential output that was kept private stays private.
        if (!OperatingSystem.IsWindows() && File.Exists(target))
        {
            File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
        }

        File.Move(draft, target, overwrite: true);
        return target;
    }
}
