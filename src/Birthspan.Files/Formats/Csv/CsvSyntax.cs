namespace Birthspan.Files;

/// <summary>Quotes and line ends, after RFC 4180. A quote that does not open a value is an ordinary character.</summary>
internal static class CsvSyntax
{
    public const byte Quote = (byte)'"';
    public const byte Return = (byte)'\r';
    public const byte Feed = (byte)'\n';

    /// <summary>For a quote outside any quoted value: the place of its partner, its own if it opens nothing, or -1 if the text ends first.</summary>
    public static int Closing(ReadOnlySpan<byte> text, int quote, byte separator)
    {
        int before = quote - 1;
        while (before >= 0 && text[before] == ' ')
        {
            before--;
        }

        if (before >= 0 && text[before] != separator && text[before] is not (Return or Feed))
        {
            return quote;
        }

        for (int at = quote + 1; text[at..].IndexOf(Quote) is >= 0 and var next; at += 2)
        {
            at += next;
            if (at + 1 == text.Length || text[at + 1] != Quote)
            {
                return at;
            }
        }

        return -1;
    }

    /// <summary>The length of the whole rows at the start of a text that goes on.</summary>
    public static int WholeRows(ReadOnlySpan<byte> text, byte separator)
    {
        // The last byte cannot be judged: a return may await its feed, and a quote its double.
        int whole = 0,
            limit = text[^1] == Return ? text.Length - 1 : text.Length;
        for (int at = 0; at < limit; )
        {
            int quote = text[at..limit].IndexOf(Quote) is >= 0 and var next ? at + next : limit;
            whole = text[at..quote].LastIndexOfAny(Return, Feed) is >= 0 and var end ? at + end + 1 : whole;
            at = quote < limit && Closing(text, quote, separator) is >= 0 and var closing ? closing + 1 : limit;
        }

        return whole;
    }

    public static int CountLines(ReadOnlySpan<byte> text) =>
        text.Count(Feed) is > 0 and var feeds ? feeds : text.Count(Return);

    /// <summary>A value without its quotes and padding. Doubled quotes are undone in <paramref name="scratch"/>.</summary>
    public static ReadOnlySpan<byte> Value(ReadOnlySpan<byte> field, ref byte[] scratch)
    {
        field = field.Trim((byte)' ');
        if (field is [Quote, .. var inner, Quote])
        {
            field = inner;
            if (inner.Contains(Quote))
            {
                scratch = scratch.Length < inner.Length ? new byte[inner.Length] : scratch;
                int length = 0;
                for (int at = 0; at < inner.Length; at++)
                {
                    scratch[length++] = inner[at];
                    at += inner[at..].StartsWith("\"\""u8) ? 1 : 0;
                }

                field = scratch.AsSpan(0, length);
            }
        }

        return field;
    }

    /// <summary>The values of the row that starts at <paramref name="at"/>, which moves to the next row. For headers: it is not quick.</summary>
    public static List<string> Split(ReadOnlySpan<byte> text, ref int at, byte separator, TextCodec codec)
    {
        var values = new List<string>();
        byte[] scratch = [];
        for (int start = at; ; at++)
        {
            if (at < text.Length && text[at] == Quote)
            {
                at = Math.Max(at, Closing(text, at, separator));
            }
            else if (at == text.Length || text[at] == separator || text[at] is Return or Feed)
            {
                if (values.Count <= Limits.Columns)
                {
                    values.Add(codec.Decode(Value(text[start..at], ref scratch)).Trim());
                }

                start = at + 1;
                if (at == text.Length || text[at] != separator)
                {
                    at = Math.Min(text.Length, at + (text[at..].StartsWith("\r\n"u8) ? 2 : 1));
                    return values;
                }
            }
        }
    }
}
