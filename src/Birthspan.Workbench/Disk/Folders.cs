using System.Text.Json.Nodes;

namespace Birthspan.Workbench;

/// <summary>Lists a folder, so that a large survey can be opened where it is. A browser tells no file's path.</summary>
/// <remarks>It gives only the names of folders and of data files, and the page may open no other file.</remarks>
internal static class Folders
{
    private const int MostEntries = 2000;

    private static readonly string[] DataExtensions =
    [
        ".csv",
        ".dat",
        ".dta",
        ".gz",
        ".parquet",
        ".sav",
        ".tsv",
        ".xlsm",
        ".xlsx",
        ".zip",
        ".zsav",
    ];

    public static bool IsDataFile(string path) =>
        DataExtensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    /// <param name="path">The folder; null for the one in which the program was started.</param>
    public static JsonObject List(string? path)
    {
        try
        {
            var folder = new DirectoryInfo(path ?? Environment.CurrentDirectory);
            var entries = EntriesOf(folder);
            return new JsonObject
            {
                ["folder"] = folder.FullName,
                ["parent"] = folder.Parent?.FullName,
                ["places"] = Json.List(
                    Places().Select(place => new JsonObject { ["name"] = place.Name, ["path"] = place.Path })
                ),
                ["entries"] = Json.List(entries.Take(MostEntries).Select(JsonOf)),
                ["unlisted"] = Math.Max(0, entries.Count - MostEntries),
            };
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UsageException(
                id: "folder-not-listed",
                place: $"{path}",
                cause: $"there is no such folder, or you may not read it",
                remedy: $"Choose another."
            );
        }
    }

    private static List<FileSystemInfo> EntriesOf(DirectoryInfo folder) =>
        [
            .. folder
                .EnumerateFileSystemInfos("*", new EnumerationOptions { IgnoreInaccessible = false })
                .Where(entry => entry is DirectoryInfo || IsDataFile(entry.Name))
                .OrderBy(entry => entry is FileInfo)
                .ThenBy(entry => entry.Name, StringComparer.OrdinalIgnoreCase),
        ];

    private static JsonObject JsonOf(FileSystemInfo entry) =>
        new()
        {
            ["name"] = entry.Name,
            ["path"] = entry.FullName,
            ["bytes"] = entry is FileInfo file ? file.Length : null,
        };

    private static IEnumerable<(string Name, string Path)> Places()
    {
        string home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        (string Name, string Path)[] usual =
        [
            ("Home", home),
            ("Downloads", Path.Combine(home, "Downloads")),
            ("Documents", Environment.GetFolderPath(Environment.SpecialFolder.MyDocuments)),
            ("Desktop", Environment.GetFolderPath(Environment.SpecialFolder.DesktopDirectory)),
        ];
        string[] drives = OperatingSystem.IsWindows() ? Environment.GetLogicalDrives() : [];
        return usual
            .Concat(drives.Select(drive => (Name: drive, Path: drive)))
            .Where(place => Directory.Exists(place.Path))
            .DistinctBy(place => place.Path);
    }
}
