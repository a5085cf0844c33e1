namespace Birthspan.Files;

/// <summary>A path as the user wrote it, which messages repeat.</summary>
/// <param name="Name">The path.</param>
/// <param name="Home">The folder from which a relative path starts; null for the working directory.</param>
internal sealed record DiskPath(string Name, string? Home = null)
{
    /// <summary>The path to give to the system.</summary>
    public string Location => Home is null ? Name : Path.GetFullPath(Name, Home);

    /// <summary>The same path, leading to the same file wherever the working directory goes.</summary>
    public DiskPath Anchored()
    {
        bool isAnchored = Home is not null || Path.IsPathFullyQualified(Name);
        return isAnchored ? this : this with { Home = Directory.GetCurrentDirectory() };
    }

    /// <summary>The file that it leads to, through any links; null if there is none.</summary>
    public FileInfo? Target()
    {
        var link = new FileInfo(Location);
        var target = link.LinkTarget is null ? link : link.ResolveLinkTarget(returnFinalTarget: true);
        return target is FileInfo { Exists: true } file ? file : null;
    }
}
