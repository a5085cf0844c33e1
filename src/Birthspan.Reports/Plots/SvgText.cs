using System.Globalization;

namespace Birthspan.Reports;

/// <summary>The room that text takes in a plot. The reader's font is unknown, so the estimate errs on the wide side.</summary>
internal static class SvgText
{
    public const double Size = 13;
    public const double WidestLabel = 190;
    public const string Font = "Arial, Helvetica, sans-serif";

    public static double Width(string text) =>
        Size
        * text.Sum(letter =>
            letter switch
            {
                'i'
                or 'j'
                or 'l'
                or 't'
                or 'f'
                or 'r'
                or 'I'
                or ' '
                or '.'
                or ','
                or ':'
                or '-'
                or '('
                or ')'
                or '/'
                or '\'' => 0.34,
                'm' or 'w' or 'M' or 'W' or '%' or '…' => 0.95,
                >= '\u2E80' => 1.05,
                _ => char.IsUpper(letter) ? 0.75 : 0.58,
            }
        );

    /// <summary>The text on one line, cut short with an ellipsis if it is too wide. The table beside the plot has it whole.</summary>
    public static string Fit(string text, double width)
    {
        var letters = new StringInfo(text = SafeText.Line(text));
        for (int kept = Math.Min(letters.LengthInTextElements, 80) - 1; Width(text) > width && kept > 0; kept--)
        {
            text = letters.SubstringByTextElements(0, kept).TrimEnd() + "…";
        }

        return text;
    }
}
