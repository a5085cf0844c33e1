using System.Text.RegularExpressions;
using Birthspan.Reports;

namespace Birthspan.Manual;

/// <summary>The files of the packages for R and Python that are made from the catalogue.</summary>
internal static partial class PackageFiles
{
    private const string Description = $"{RPackage.Folder}/DESCRIPTION";

    /// <summary>What each file should hold, by its path from the repository's root.</summary>
    public static IEnumerable<(string Path, string Text)> Of(string root)
    {
        string description = File.ReadAllText(Path.Combine(root, Description));
        return
        [
            (Description, Version().Replace(description, $"Version: {Product.Version}")),
            .. RPackage.Files(),
            .. PythonPackage.Files(),
            .. PackageChecks.Files(),
        ];
    }

    [GeneratedRegex("^Version: .*", RegexOptions.Multiline)]
    private static partial Regex Version();
}
