using System.Globalization;

namespace Birthspan.Reports;

/// <summary>Keeps a survey's own text from acting as anything but text.</summary>
public static class SafeText
{
    /// <summary>The text on one line, with nothing that a terminal would obey: no escape sequences and no reversals of direction.</summary>
    public static string Line(string text) =>
        text.Any(IsActive)
            ? string.Concat(
                text.Select(letter =>
                    letter is '\t' or '\r' or '\n' ? ' '
                    : IsActive(letter) ? '\uFFFD'
                    : letter
                )
            )
            : text;

    /// <summary>The text with an apostrophe before it, if a spreadsheet would take it for a formula.</summary>
    internal static string NoFormula(string text) =>
        text.TrimStart() is ['=' or '+' or '-' or '@', _, ..]
        && !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _)
            ? $"'{text}"
            : text;

    private static bool IsActive(char letter) =>
        char.IsControl(letter)
        || letter is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069') or '\uFFFE' or '\uFFFF';
}
