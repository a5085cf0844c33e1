namespace Birthspan.Tests;

/// <summary>The real surveys and published tables, which are kept beside the repository and not in it.</summary>
internal static class Shared
{
    /// <summary>The repository's root.</summary>
    public static string Repository { get; } = FindRepository();

    private static string Folder =>
        Environment.GetEnvironmentVariable("BIRTHSPAN_SHARED") ?? Path.Combine(Repository, "..", "shared");

    /// <summary>The path of a reference file. Where the folder is absent, the calling test is skipped.</summary>
    public static string File(string relativePath)
    {
        Assert.SkipUnless(
            Directory.Exists(Path.Combine(Folder, "data")),
            "The reference surveys are absent: set BIRTHSPAN_SHARED to their folder."
        );
        return Path.GetFullPath(Path.Combine(Folder, relativePath));
    }

    private static string FindRepository()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!System.IO.File.Exists(Path.Combine(folder.FullName, "Birthspan.slnx")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the repository.");
        }

        return folder.FullName;
    }
}
