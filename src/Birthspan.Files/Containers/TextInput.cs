using System.Text;

namespace Birthspan.Files;

/// <summary>Opens text so that its separators, quotes and line ends are the single bytes of ASCII.</summary>
internal static class TextInput
{
    /// <summary>Text may have a stray control character, up to 1 byte in 100; other files have many.</summary>
    public static bool Recognises(ReadOnlySpan<byte> head)
    {
        int controls = head.CountAny<byte>(0, 1, 2, 3, 4, 5, 6, 7, 8);
        return WideEncoding(head) is not null || controls <= head.Length / 100;
    }

    /// <summary>The bytes after any byte-order mark, and how to decode a value among them.</summary>
    public static (ByteReader Input, TextCodec Codec) Open(InputFile file, TextCodec? named)
    {
        bool isMarkedUtf8 = file.Head.StartsWith(Encoding.UTF8.Preamble);
        var codec = isMarkedUtf8 || named is null ? TextCodec.Unicode : named;
        var foreign = WideEncoding(file.Head) ?? (KeepsAscii(codec.Encoding) ? null : codec.Encoding);
        var input = foreign is null ? file.Open() : OpenAsUtf8(file, foreign);
        try
        {
            input.Accept(Encoding.UTF8.Preamble);
            return (input, foreign is null ? codec : TextCodec.Unicode);
        }
        catch
        {
            input.Dispose();
            throw;
        }
    }

    /// <summary>A small file, such as a dictionary, as one string.</summary>
    public static string ReadAll(InputFile file, TextCodec? named, int limit)
    {
        var (input, codec) = Open(file, named);
        using (input)
        {
            var bytes = input.Peek(limit + 1);
            Limits.CheckBytes(file.Name, bytes.Length, limit, "it");
            return codec.Decode(bytes);
        }
    }

    /// <summary>Whether a byte that looks like a comma or a quote always is one.</summary>
    private static bool KeepsAscii(Encoding encoding) =>
        encoding.IsSingleByte || encoding.CodePage == Encoding.UTF8.CodePage;

    private static ByteReader OpenAsUtf8(InputFile file, Encoding stored) =>
        new(file.Name, Encoding.CreateTranscodingStream(file.OpenStream(), stored, Encoding.UTF8), length: null);

    /// <summary>UTF-16 or UTF-32, known by a byte-order mark or by the zeros between Latin letters.</summary>
    private static Encoding? WideEncoding(ReadOnlySpan<byte> head) =>
        head switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [> 8, 0, > 8, 0, > 8, 0, > 8, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, > 8, 0, > 8, 0, > 8, 0, > 8, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };
}
