using System.Globalization;

namespace Birthspan.Files;

/// <summary>Numbers as people and spreadsheets write them: <c>1386.0</c>, <c>0,75</c>, <c>1,057,703</c>, <c>1 057,5</c>.</summary>
internal static class NumberText
{
    private const NumberStyles Plain =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
    private const string Gaps = " '\u00A0\u202F\u2009\u2019";

    /// <summary>The number, or null. <paramref name="commaIsDecimal"/> settles only what could be read both ways, as <c>1,057</c> can.</summary>
    public static double? Parse(string text, bool commaIsDecimal, bool pointGroups = false)
    {
        var span = text.AsSpan().Trim().TrimStart('\'');
        if (span.IsEmpty || !(char.IsAsciiDigit(span[^1]) || span[^1] == '.') || span.Length > 400)
        {
            return null;
        }

        char mark =
            IsDoubtful(span, ',') ? (commaIsDecimal ? ',' : '.')
            : IsDoubtful(span, '.') ? (pointGroups ? ',' : '.')
            : MarkOf(span);
        char other = mark == '.' ? ',' : '.';
        int wholeEnd = span.IndexOf(mark) is >= 0 and var at ? at : span.Length;
        Span<char> plain = stackalloc char[span.Length];
        int length = 0;
        for (int place = 0; place < span.Length; place++)
        {
            char letter = span[place];
            if (letter != other && !Gaps.Contains(letter, StringComparison.Ordinal))
            {
                plain[length++] =
                    letter == mark ? '.'
                    : letter == '\u2212' ? '-'
                    : letter;
            }
            else if (
                place >= wholeEnd
                || (wholeEnd - place) % 4 != 0
                || place == 0
                || !char.IsAsciiDigit(span[place - 1])
            )
            {
                return null;
            }
        }

        return
            double.TryParse(plain[..length], Plain, CultureInfo.InvariantCulture, out double number)
            && double.IsFinite(number)
            ? number + 0.0
            : null;
    }

    /// <summary>Whether the text's one mark has three digits after it, and so could part either decimals or thousands.</summary>
    public static bool IsDoubtful(ReadOnlySpan<char> text, char mark) =>
        text.TrimStart('-') is { Length: >= 5 and <= 7 } digits
        && digits[^4] == mark
        && digits[0] != '0'
        && !digits[..^4].ContainsAnyExceptInRange('0', '9')
        && !digits[^3..].ContainsAnyExceptInRange('0', '9');

    /// <summary>The decimal mark: the last one, unless that is repeated and so parts thousands.</summary>
    public static char MarkOf(ReadOnlySpan<char> text) =>
        text.LastIndexOfAny('.', ',') is >= 0 and var last && (text[last] == ',') == (text.Count(text[last]) == 1)
            ? ','
            : '.';
}
