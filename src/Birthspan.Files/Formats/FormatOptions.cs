namespace Birthspan.Files;

/// <summary>Whether a row of a typed file is the header that the caller looks for, and not a title above it.</summary>
internal delegate bool HeaderTest(IReadOnlyList<string> row);

/// <summary>What a format cannot always tell by itself.</summary>
/// <param name="Fits">How to know the header.</param>
/// <param name="Codec">The encoding that the user named.</param>
/// <param name="Sheet">The sheet that the user named.</param>
internal sealed record FormatOptions(HeaderTest Fits, TextCodec? Codec = null, string? Sheet = null)
{
    public static FormatOptions From(HeaderTest fits, string? encoding, string? sheet) =>
        new(fits, encoding is null ? null : CodecNamed(encoding), sheet);

    private static TextCodec CodecNamed(string name) =>
        TextCodec.Find(name)
        ?? throw new UsageException(
            id: "unknown-encoding",
            place: Mention.Option("encoding"),
            cause: $"there is no encoding called {name}",
            remedy: $"Name one such as utf-8, utf-16, windows-1252 or windows-1251."
        );
}
