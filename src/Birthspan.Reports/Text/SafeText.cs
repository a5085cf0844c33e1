using System.Globalization;

namespace Birthspan.Reports;

/// <summary>Keeps a survey's own text from acting as anything but text.</summary>
public static class SafeText
{
    /// <summary>
    /// The text on one line, with no escape sequence or reversal of direction for a terminal to obey.
    /// </summary>
    public static string Line(string text) => HasActive(text) ? string.Concat(text.Select(Harmless)) : text;

    /// <summary>The text with an apostrophe before it, if a spreadsheet would take it for a formula.</summary>
    internal static string NoFormula(string text)
    {
        bool beginsLikeFormula = text.TrimStart() is ['=' or '+' or '-' or '@', _, ..];
        return beginsLikeFormula && !IsNumber(text) ? $"'{text}" : text;
    }

    /// <summary>The text on one line, as it is written in XML or HTML, between tags or in double quotes.</summary>
    internal static string Xml(string text) =>
        Line(text)
            .Replace("&", "&amp;", StringComparison.Ordinal)
            .Replace("<", "&lt;", StringComparison.Ordinal)
            .Replace(">", "&gt;", StringComparison.Ordinal)
            .Replace("\"", "&quot;", StringComparison.Ordinal);

    private static bool IsNumber(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _);

    private static char Harmless(char letter) =>
        letter switch
        {
            '\t' or '\r' or '\n' or '\u2028' or '\u2029' => ' ',
            _ when IsActive(letter) => '\uFFFD',
            _ => letter,
        };

    /// <summary>Printable ASCII, which is nearly all the text, is passed over a vector at a time.</summary>
    private static bool HasActive(ReadOnlySpan<char> text)
    {
        while (text.IndexOfAnyExceptInRange(' ', '~') is >= 0 and var at)
        {
            if (IsActive(text[at]))
            {
                return true;
            }

            text = text[(at + 1)..];
        }

        return false;
    }

    private static bool IsActive(char letter)
    {
        bool setsDirection = letter is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
        bool isNoCharacter = letter is '\uFFFE' or '\uFFFF';
        bool endsLine = letter is '\u2028' or '\u2029';
        return char.IsControl(letter) || endsLine || setsDirection || isNoCharacter;
    }
}
