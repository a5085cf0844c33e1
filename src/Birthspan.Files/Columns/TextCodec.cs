using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace Birthspan.Files;

/// <summary>Decodes text in a file's stated encoding, or as Windows-1252 where it is not valid in that.</summary>
internal sealed class TextCodec(Encoding encoding)
{
    private const int WesternPage = 1252;

    /// <summary>SPSS uses the numbers up to this for kinds of ASCII and EBCDIC, and not for code pages.</summary>
    private const int LastNonPage = 3;

    public static TextCodec Unicode { get; } = new(Encoding.UTF8);

    public Encoding Encoding => encoding;

    /// <summary>The encoding of a name, such as <c>windows-1251</c> or <c>cp1251</c>; null if there is none.</summary>
    public static TextCodec? Find(string name)
    {
        name = name.Trim();
        string digits = name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name;
        if (int.TryParse(digits, CultureInfo.InvariantCulture, out int page))
        {
            return Find(page);
        }

        if (name.Equals("utf8", StringComparison.OrdinalIgnoreCase))
        {
            return Unicode;
        }

        return IfKnown(() => CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name));
    }

    public static TextCodec? Find(int page)
    {
        if (page <= LastNonPage)
        {
            return null;
        }

        return IfKnown(() => CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page));
    }

    public string Decode(ReadOnlySpan<byte> bytes)
    {
        if (Ascii.IsValid(bytes))
        {
            return Encoding.ASCII.GetString(bytes);
        }

        if (encoding.CodePage == Encoding.UTF8.CodePage)
        {
            return Utf8.IsValid(bytes) ? encoding.GetString(bytes) : BeforeCutCharacter(bytes) ?? Western(bytes);
        }

        // Files that claim ASCII or Latin-1 were mostly written on Windows, and use its extra characters.
        if (encoding.CodePage == Encoding.ASCII.CodePage || encoding.CodePage == Encoding.Latin1.CodePage)
        {
            return Western(bytes);
        }

        string text = encoding.GetString(bytes);
        bool isValid = !text.Contains('\uFFFD', StringComparison.Ordinal);
        return isValid ? text : Western(bytes);
    }

    /// <summary>UTF-8 that a field's width cut inside its last character, without that; otherwise null.</summary>
    /// <remarks>An earlier character must show that it is UTF-8, since Windows-1252's José ends the same way.</remarks>
    private static string? BeforeCutCharacter(ReadOnlySpan<byte> bytes)
    {
        var text = bytes.TrimEnd((byte)' ');
        var last = Rune.DecodeLastFromUtf8(text, out _, out int cutBytes);
        var before = text[..^cutBytes];
        bool isCut = last == OperationStatus.NeedMoreData && !Ascii.IsValid(before) && Utf8.IsValid(before);
        return isCut ? Encoding.UTF8.GetString(before) : null;
    }

    private static string Western(ReadOnlySpan<byte> bytes) =>
        CodePagesEncodingProvider.Instance.GetEncoding(WesternPage)!.GetString(bytes);

    private static TextCodec? IfKnown(Func<Encoding> find)
    {
        try
        {
            return new TextCodec(find());
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }
}
