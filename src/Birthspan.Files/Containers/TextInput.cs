using System.Text;

namespace Birthspan.Files;

/// <summary>Opens text so that its separators, quotes and line ends are the single bytes of ASCII.</summary>
internal static class TextInput
{
    /// <summary>Text may have a stray control character; other files have many.</summary>
    public static bool Recognises(ReadOnlySpan<byte> head) =>
        WideEncoding(head) is not null || head.CountAny<byte>(0, 1, 2, 3, 4, 5, 6, 7, 8) <= head.Length / 100;

    public static (ByteReader Input, TextCodec Codec) Open(InputFile file, TextCodec? named)
    {
        var codec = file.Head.StartsWith(Encoding.UTF8.Preamble) ? TextCodec.Unicode : named ?? TextCodec.Unicode;
        var wide = WideEncoding(file.Head)
            ?? (
                codec.Encoding.IsSingleByte || codec.Encoding.CodePage == Encoding.UTF8.CodePage ? null : codec.Encoding
            );
        var input = wide is null
            ? file.Open()
            : new ByteReader(file.Name, Encoding.CreateTranscodingStream(file.OpenStream(), wide, Encoding.UTF8), null);
        try
        {
            input.Accept(Encoding.UTF8.Preamble);
            return (input, wide is null ? codec : TextCodec.Unicode);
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
