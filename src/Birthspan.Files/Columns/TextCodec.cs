using System.Text;
using System.Text.Unicode;

namespace Birthspan.Files;

/// <summary>Decodes text in a file's stated encoding, or as Windows-1252 where it is not valid in that.</summary>
internal sealed class TextCodec(Encoding encoding)
{
    private const int WesternPage = 1252;

    public static TextCodec Unicode { get; } = new(Encoding.UTF8);

    public Encoding Encoding => encoding;

    /// <summary>The encoding of this name or code page; null if there is none.</summary>
    public static TextCodec? Find(string name)
    {
        name = name.Trim();
        if (
            int.TryParse(
                name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name,
                System.Globalization.CultureInfo.InvariantCulture,
                out int page
            )
        )
        {
            return Find(page);
        }

        return Known(() =>
            name.Equals("utf8", StringComparison.OrdinalIgnoreCase)
                ? Encoding.UTF8
                : CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name)
        );
    }

    public static TextCodec? Find(int page) =>
        page > 3
            ? Known(() => CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page))
            : null;

    public string Decode(ReadOnlySpan<byte> bytes)
    {
        if (Ascii.IsValid(bytes))
        {
            return Encoding.ASCII.GetString(bytes);
        }

        if (encoding.CodePage == Encoding.UTF8.CodePage)
        {
            return Utf8.IsValid(bytes) ? encoding.GetString(bytes) : Western(bytes);
        }

        // Files that claim ASCII or Latin-1 were mostly written on Windows, and use its extra characters.
        string? text =
            encoding.CodePage == Encoding.ASCII.CodePage || encoding.CodePage == Encoding.Latin1.CodePage
                ? null
                : encoding.GetString(bytes);
        return text is null || text.Contains('\uFFFD', StringComparison.Ordinal) ? Western(bytes) : text;
    }

    private static string Western(ReadOnlySpan<byte> bytes) =>
        CodePagesEncodingProvider.Instance.GetEncoding(WesternPage)!.GetString(bytes);

    private static TextCodec? Known(Func<Encoding> find)
    {
        try
        {
            return new(find());
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }
}
