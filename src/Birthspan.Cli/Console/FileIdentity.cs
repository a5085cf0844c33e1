using System.Runtime.InteropServices;

namespace Birthspan.Cli;

/// <summary>Tells whether two paths lead to one file, through any symbolic or hard links.</summary>
internal static class FileIdentity
{
    /// <summary>Linux gives up on a path after this many links.</summary>
    private const int MostLinks = 40;

    // From Linux's statx(2).
    private const int WorkingDirectory = -100;
    private const uint TypeAndInode = 0x101;
    private const int TypeBits = 0xF000;
    private const int OrdinaryFile = 0x8000;

    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    private static StringComparison NameComparison =>
        OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;

    /// <summary>Whether writing to one path would write to the other. Neither need exist yet.</summary>
    public static bool AreSame(string path, string other) =>
        AreOneFile(path, other) || string.Equals(RealPath(path), RealPath(other), NameComparison);

    /// <summary>Whether both lead to one ordinary file that exists.</summary>
    public static bool AreOneFile(string path, string other)
    {
        if (StatusOf(path) is { } first && StatusOf(other) is { } second)
        {
            bool isOrdinary = (first.Mode & TypeBits) == OrdinaryFile;
            return isOrdinary && (first.Device, first.Inode) == (second.Device, second.Inode);
        }

        return File.Exists(path) && File.Exists(other) && LookAlike(RealPath(path), RealPath(other));
    }

    /// <summary>Whether a file lies in a folder, or in one of its subfolders.</summary>
    public static bool IsWithin(string file, string folder)
    {
        string start = Path.TrimEndingDirectorySeparator(RealPath(folder)) + Path.DirectorySeparatorChar;
        return RealPath(file).StartsWith(start, NameComparison);
    }

    /// <summary>The path with every link in it followed. It stops at a descriptor, such as /dev/stdout.</summary>
    /// <remarks>A link's own target is followed part by part, since its ".." starts from the real folder.</remarks>
    public static string RealPath(string path)
    {
        int links = 0;
        string full = Path.GetFullPath(path);
        return WindowsNames.IsDevice(full) ? full : Follow(from: "", full, ref links);
    }

    /// <summary>The number of the descriptor that a path such as /dev/stdout or /dev/fd/3 names.</summary>
    public static int? DescriptorOf(string realPath) =>
        realPath.Split('/') switch
        {
            ["", "dev", "stdout"] => 1,
            ["", "dev", "stderr"] => 2,
            ["", "dev", "fd", var number] => Whole(number),
            ["", "proc", var process, "fd", var number] when Whole(process) == Environment.ProcessId => Whole(number),
            _ => null,
        };

    private static int? Whole(string text) => int.TryParse(text, out int number) ? number : null;

    private static string Follow(string from, string path, ref int links)
    {
        string root = Path.GetPathRoot(path) ?? "";
        string reached = root.Length > 0 ? root : from;
        foreach (string part in path[root.Length..].Split(Separators, StringSplitOptions.RemoveEmptyEntries))
        {
            string next = Path.GetFullPath(Path.Join(reached, part));
            if (DescriptorOf(next) is not null || new FileInfo(next).LinkTarget is not { } target)
            {
                reached = next;
                continue;
            }

            links++;
            if (links > MostLinks)
            {
                throw new IOException("its links lead round in a circle");
            }

            reached = Follow(reached, target, ref links);
        }

        return reached;
    }

    /// <summary>Where the system gives no file's number, a hard link shows in the same size and times.</summary>
    private static bool LookAlike(string path, string other)
    {
        static (long, DateTime, DateTime) Stamp(FileInfo file) =>
            (file.Length, file.CreationTimeUtc, file.LastWriteTimeUtc);

        var first = new FileInfo(path);
        var second = new FileInfo(other);
        return first.Exists && second.Exists && first.Length > 0 && Stamp(first) == Stamp(second);
    }

    private static Status? StatusOf(string path)
    {
        if (!OperatingSystem.IsLinux())
        {
            return null;
        }

        try
        {
            byte[] name = Terminal.Utf8.GetBytes($"{Path.GetFullPath(path)}\0");
            return Statx(WorkingDirectory, name, flags: 0, TypeAndInode, out var status) == 0 ? status : null;
        }
        catch (Exception old) when (old is EntryPointNotFoundException or DllNotFoundException)
        {
            return null;
        }
    }

    [DllImport("libc", EntryPoint = "statx")]
    private static extern int Statx(int folder, byte[] path, int flags, uint mask, out Status status);

    /// <summary>The fields that we need of <c>struct statx</c>, which is the same on every processor.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private readonly struct Status
    {
        [FieldOffset(28)]
        public readonly ushort Mode;

        [FieldOffset(32)]
        public readonly ulong Inode;

        [FieldOffset(136)]
        public readonly ulong Device;
    }
}
