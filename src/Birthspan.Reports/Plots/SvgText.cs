using System.Globalization;

namespace Birthspan.Reports;

/// <summary>The room that text takes in a plot. The reader's font is unknown, so estimates are generous.</summary>
internal static class SvgText
{
    public const double Size = 13;
    public const double WidestLabel = 190;
    public const string Font = "Arial, Helvetica, sans-serif";

    private const int MostLetters = 80;
    private const string NarrowLetters = "ijltfrI .,:-()/'";
    private const string WideLetters = "mwMW%…";
    private const char FirstEastAsianLetter = '\u2E80';

    public static double Width(string text) => Size * text.Sum(WidthInEms);

    /// <summary>The text on one line, cut short if it is too wide. The table beside the plot has it whole.</summary>
    public static string Fit(string text, double width)
    {
        string fitted = SafeText.Line(text);
        var letters = new StringInfo(fitted);
        int kept = Math.Min(letters.LengthInTextElements, MostLetters) - 1;
        while (Width(fitted) > width && kept > 0)
        {
            fitted = letters.SubstringByTextElements(0, kept).TrimEnd() + "…";
            kept--;
        }

        return fitted;
    }

    private static double WidthInEms(char letter) =>
        letter switch
        {
            _ when NarrowLetters.Contains(letter, StringComparison.Ordinal) => 0.34,
            _ when WideLetters.Contains(letter, StringComparison.Ordinal) => 0.95,
            >= FirstEastAsianLetter => 1.05,
            _ when char.IsUpper(letter) => 0.75,
            _ => 0.58,
        };
}
