namespace Birthspan.Workbench;

/// <summary>A file as a report names it. A report is passed on, and its maker's folders are her own affair.</summary>
internal static class ShortPath
{
    /// <summary>The file's name, with only as many folders as tell it from the other files of the run.</summary>
    public static string Of(string path, IEnumerable<string> among)
    {
        string[] steps = StepsOf(path);
        string[][] others = [.. among.Select(StepsOf).Where(other => !other.SequenceEqual(steps))];
        int kept = 1;
        while (kept < steps.Length && others.Any(other => other.TakeLast(kept).SequenceEqual(steps.TakeLast(kept))))
        {
            kept++;
        }

        string name = string.Join('/', steps.TakeLast(kept));

        // Otherwise it would be read as an option.
        return name.StartsWith('-') ? $"./{name}" : name;
    }

    private static string[] StepsOf(string path) =>
        path.Length == 0
            ? []
            : Path.GetFullPath(path).Split(Path.DirectorySeparatorChar, StringSplitOptions.RemoveEmptyEntries);
}
