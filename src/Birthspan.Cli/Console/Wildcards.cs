namespace Birthspan.Cli;

/// <summary>The shells of Windows leave it to each program to find the files that <c>*.dta</c> stands for.</summary>
internal static class Wildcards
{
    /// <summary>The files and folders that a path's last part matches, in order of name.</summary>
    public static IEnumerable<string> Expand(string path)
    {
        string pattern = Path.GetFileName(path);
        if (!pattern.AsSpan().ContainsAny('*', '?'))
        {
            return [path];
        }

        string folder = path[..^pattern.Length];
        var place = new DirectoryInfo(folder.Length > 0 ? folder : ".");
        var options = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive };
        var found = place.Exists ? place.GetFileSystemInfos(pattern, options) : [];
        if (found.Length == 0)
        {
            throw new SurveyDataException(path, place: null, "no file has such a name", "Check its name and folder.");
        }

        return found.Select(entry => folder + entry.Name).Order(StringComparer.OrdinalIgnoreCase);
    }
}
