namespace Birthspan.Files;

/// <summary>A file whose header has been read.</summary>
internal sealed record OpenFile(TableReader Reader, Header Header);

/// <summary>The file or pair of files that holds a survey, and its layout.</summary>
internal sealed record FoundSurvey(Layout Layout, OpenFile Women, OpenFile? Births = null)
{
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyList<Header> Headers => Births is null ? [Women.Header] : [Women.Header, Births.Header];

    public IReadOnlyList<string> Files => [.. Headers.Select(header => header.File)];

    public long Bytes => Women.Reader.File.BytesOnDisk + (Births?.Reader.File.BytesOnDisk ?? 0);
}
