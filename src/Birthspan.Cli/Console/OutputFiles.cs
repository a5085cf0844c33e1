namespace Birthspan.Cli;

/// <summary>Writes files beside their targets and then renames them, so that a failed run leaves earlier output as it was.</summary>
internal static class OutputFiles
{
    public static void Write(string path, Action<Stream> write) => Write([(path, write)]);

    /// <summary>None of the files is put in place until all are written.</summary>
    public static void Write(IReadOnlyList<(string Path, Action<Stream> Write)> files)
    {
        var drafts = new List<(string Path, string Draft, string Target)>();
        try
        {
            foreach (var (path, write) in files)
            {
                string target = Attempt(path, () => TargetOf(path));
                bool isDevice = target.StartsWith("/dev/", StringComparison.Ordinal) && !target.StartsWith("/dev/shm/", StringComparison.Ordinal);
                string draft = isDevice ? target : Path.Combine(Path.GetDirectoryName(target)!, $".birthspan-{Path.GetRandomFileName()}.part");
                using var stream = Attempt(path, () => isDevice ? new(draft, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0) : Interruption.CreateDraft(draft));
                if (!isDevice)
                {
                    drafts.Add((path, draft, target));
                }

                var buffered = new BufferedStream(new GuardedStream(stream, path), 1 << 16);
                write(buffered);
                buffered.Flush();
            }

            Interruption.Defer(() => drafts.ForEach(file => Attempt(file.Path, () => Replace(file.Draft, file.Target))));
        }
        finally
        {
            drafts.ForEach(file => Interruption.Discard(file.Draft));
        }
    }

    /// <summary>Refuses, before any work is done, a target that is a folder, has no folder, or is one of the inputs.</summary>
    public static void Check(string path, IEnumerable<string> inputs, string option = "--output")
    {
        if (path.Length == 0 || Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new UsageException($"{option} {path}", "this is not the name of a file", $"Name one, like {option} table.csv.");
        }

        string target = Attempt(path, () => TargetOf(path));
        if (inputs.Any(input => File.Exists(input) && AreSame(input, target)))
        {
            throw new UsageException($"{option} {path}", "this would overwrite the input", "Choose another name.");
        }

        if (!Directory.Exists(Path.GetDirectoryName(target)))
        {
            throw new OutputException(path, new DirectoryNotFoundException());
        }
    }

    public static bool AreSame(string path, string other) =>
        string.Equals(TargetOf(path), TargetOf(other), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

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

    /// <summary>A link is followed, so that the file behind it is the one replaced.</summary>
    private static string TargetOf(string path) => new FileInfo(path) is { LinkTarget: not null } link && !link.FullName.StartsWith("/dev/", StringComparison.Ordinal)
        ? link.ResolveLinkTarget(returnFinalTarget: true)!.FullName
        : Path.GetFullPath(path);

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
