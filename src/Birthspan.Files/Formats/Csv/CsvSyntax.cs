namespace Birthspan.Files;

/// <summary>Quotes and line ends, after RFC 4180. A quote that opens no value is an ordinary character.</summary>
internal static class CsvSyntax
{
    public const byte Quote = (byte)'"';
    public const byte Return = (byte)'\r';
    public const byte Feed = (byte)'\n';
    public const int NeverClosed = -1;

    /// <summary>For a quote outside any quoted value: the place of its partner.</summary>
    /// <returns>Its own place if it opens nothing, and <see cref="NeverClosed"/> if the text ends first.</returns>
    public static int Closing(ReadOnlySpan<byte> text, int quote, byte separator)
    {
        int before = quote - 1;
        while (before >= 0 && text[before] == ' ')
        {
            before--;
        }

        if (before >= 0 && !EndsValue(text[before], separator))
        {
            return quote;
        }

        int at = quote + 1;
        while (true)
        {
            int distance = text[at..].IndexOf(Quote);
            if (distance < 0)
            {
                return NeverClosed;
            }

            at += distance;
            bool isDoubled = at + 1 < text.Length && text[at + 1] == Quote;
            if (!isDoubled)
            {
                return at;
            }

            at += 2;
        }
    }

    public static bool EndsValue(byte letter, byte separator) => letter == separator || letter is Return or Feed;

    /// <summary>The length of the whole rows at the start of a text that goes on.</summary>
    public static int WholeRows(ReadOnlySpan<byte> text, byte separator)
    {
        // A return at the very end may still await its feed.
        int limit = text[^1] == Return ? text.Length - 1 : text.Length;
        int whole = 0;
        int at = 0;
        while (at < limit)
        {
            // Only a line end outside quotes ends a row.
            int toQuote = text[at..limit].IndexOf(Quote);
            var unquoted = toQuote < 0 ? text[at..limit] : text.Slice(at, toQuote);
            int lineEnd = unquoted.LastIndexOfAny(Return, Feed);
            if (lineEnd >= 0)
            {
                whole = at + lineEnd + 1;
            }

            int closing = toQuote < 0 ? NeverClosed : Closing(text, at + toQuote, separator);
            at = closing == NeverClosed ? limit : closing + 1;
        }

        return whole;
    }

    public static int CountLines(ReadOnlySpan<byte> text)
    {
        int feeds = text.Count(Feed);
        return feeds > 0 ? feeds : text.Count(Return);
    }

    /// <summary>A value without its quotes and padding. Doubled quotes are undone in the scratch array.</summary>
    public static ReadOnlySpan<byte> Value(ReadOnlySpan<byte> field, ref byte[] scratch)
    {
        field = field.Trim((byte)' ');
        if (field is not [Quote, .. var inner, Quote])
        {
            return field;
        }

        if (!inner.Contains(Quote))
        {
            return inner;
        }

        Buffers.Ensure(ref scratch, inner.Length);
        int length = 0;
        while (!inner.IsEmpty)
        {
            scratch[length] = inner[0];
            length++;
            inner = inner is [Quote, Quote, ..] ? inner[2..] : inner[1..];
        }

        return scratch.AsSpan(0, length);
    }

    /// <summary>The row that starts at a place, as strings. It is for headers, and is not quick.</summary>
    public static CsvRow Split(ReadOnlySpan<byte> text, int start, byte separator, TextCodec codec)
    {
        var values = new List<string>();
        byte[] scratch = [];
        int at = start;
        while (true)
        {
            int end = EndOfValue(text, at, separator);
            if (values.Count <= Limits.Columns)
            {
                values.Add(codec.Decode(Value(text[at..end], ref scratch)).Trim());
            }

            if (end == text.Length || text[end] != separator)
            {
                int lineEnd = text[end..].StartsWith("\r\n"u8) ? 2 : 1;
                return new CsvRow(separator, start, End: Math.Min(text.Length, end + lineEnd), values);
            }

            at = end + 1;
        }
    }

    private static int EndOfValue(ReadOnlySpan<byte> text, int start, byte separator)
    {
        for (int at = start; at < text.Length; at++)
        {
            if (text[at] == Quote)
            {
                at = Math.Max(at, Closing(text, at, separator));
            }
            else if (EndsValue(text[at], separator))
            {
                return at;
            }
        }

        return text.Length;
    }
}

/// <summary>One row near the top of a file, as one separator would split it.</summary>
/// <param name="Separator">That separator.</param>
/// <param name="Start">Its first byte.</param>
/// <param name="End">The first byte of the next row.</param>
/// <param name="Values">Its values.</param>
internal sealed record CsvRow(byte Separator, int Start, int End, List<string> Values);
