namespace Birthspan.Cli;

/// <summary>A file to write, and the way to write it.</summary>
internal sealed record OutputFile(string Path, Action<Stream> Write);

/// <summary>
/// Writes files beside their targets and then renames them, so that a failed run harms no earlier output.
/// </summary>
internal static class OutputFiles
{
    private const int BufferBytes = 1 << 16;

    private static StringComparison NameComparison =>
        OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;

    public static void Write(string path, Action<Stream> write) => Write([new OutputFile(path, write)]);

    /// <summary>None of the files is put in place until all are written.</summary>
    public static void Write(IReadOnlyList<OutputFile> files)
    {
        var drafts = new List<(string Path, string Draft, string Target)>();
        try
        {
            foreach (var (path, write) in files)
            {
                string target = Attempt(path, () => TargetOf(path));
                string draft = Path.Combine(
                    Path.GetDirectoryName(target)!,
                    $".birthspan-{Path.GetRandomFileName()}.part"
                );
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
        if (path.Length == 0 || Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new UsageException(
                $"{option} {path}",
                "this is not the name of a file",
                $"Name one, like {option} table.csv."
            );
        }

        string target = Attempt(path, () => TargetOf(path));
        if (File.Exists(target) && inputs.Any(input => input.Length > 0 && Overlap(input, target)))
        {
            throw new UsageException($"{option} {path}", "this would overwrite the input", "Choose another name.");
        }

        if (!Directory.Exists(Path.GetDirectoryName(target)))
        {
            throw new OutputException(path, new DirectoryNotFoundException());
        }
    }

    /// <summary>Where a run that failed in part writes: to these files if they are new, or else beside them.</summary>
    public static string[] Sparing(params string[] paths)
    {
        static bool HoldsOutput(string path) =>
            new FileInfo(path) is { Exists: true, Length: > 0 } && !IsUnderDev(path);

        static string Beside(string path) => Path.ChangeExtension(path, $".partial{Path.GetExtension(path)}");

        return paths.Any(HoldsOutput) ? Array.ConvertAll(paths, Beside) : paths;
    }

    public static bool AreSame(string path, string other) =>
        string.Equals(TargetOf(path), TargetOf(other), NameComparison);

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

    /// <summary>Whether a file is an input, lies in an input folder, or is the zip that holds an input.</summary>
    private static bool Overlap(string input, string file)
    {
        static string Closed(string path) =>
            Path.TrimEndingDirectorySeparator(TargetOf(path)) + Path.DirectorySeparatorChar;

        return Closed(file).StartsWith(Closed(input), NameComparison)
            || Closed(input).StartsWith(Closed(file), NameComparison);
    }

    private static bool IsUnderDev(string path) => path.StartsWith("/dev/", StringComparison.Ordinal);

    /// <summary>Opens a device or a named pipe, which is written in place; null for any other target.</summary>
    private static FileStream? OpenIfDevice(string target)
    {
        bool isDevice = IsUnderDev(target) && !target.StartsWith("/dev/shm/", StringComparison.Ordinal);
        if (!isDevice && !File.Exists(target))
        {
            return null;
        }

        // An ordinary file is opened too, which shows that it is not write-protected.
        var stream = new FileStream(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        if (isDevice || !stream.CanSeek)
        {
            return stream;
        }

        stream.Dispose();
        return null;
    }

    /// <summary>A link is followed, so that the file behind it is the one replaced.</summary>
    private static string TargetOf(string path)
    {
        var file = new FileInfo(path);
        bool isLink = file.LinkTarget is not null && !IsUnderDev(file.FullName);
        return isLink ? file.ResolveLinkTarget(returnFinalTarget: true)!.FullName : Path.GetFullPath(path);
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
