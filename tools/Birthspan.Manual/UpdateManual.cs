namespace Birthspan.Manual;

/// <summary>Rewrites the manual's reference and the packages' functions. Run it from the repository's root.</summary>
internal static class UpdateManual
{
    public static void Main()
    {
        File.WriteAllText(ReferencePage.Path, ReferencePage.Updated(File.ReadAllText(ReferencePage.Path)));
        foreach (var (path, text) in PackageFiles.Of(root: "."))
        {
            File.WriteAllText(path, text);
        }
    }
}
