namespace Birthspan.Manual;

/// <summary>Rewrites the reference tables of the manual. Run it from the repository's root.</summary>
internal static class UpdateManual
{
    public static void Main() =>
        File.WriteAllText(ReferencePage.Path, ReferencePage.Updated(File.ReadAllText(ReferencePage.Path)));
}
