using System.Text;

namespace Birthspan.Reports;

/// <summary>The room that text takes in a plot. An SVG's reader may have another font, so it has slack.</summary>
internal static class PlotText
{
    /// <summary>All of a plot's text has this size, so that none is too small in print.</summary>
    public const double Size = 13;
    public const double LineHeight = 16;

    /// <summary>From the middle of a line of text down to its baseline.</summary>
    public const double Drop = 4.5;

    private const double Slack = 1.03;
    private const double BoldWidening = 1.1;

    /// <summary>In ems for each terminal column, for a letter that the font lacks.</summary>
    private const double UnknownWidth = 0.65;

    public static double Width(string text, bool isBold = false) =>
        Size * Slack * (isBold ? BoldWidening : 1) * text.EnumerateRunes().Sum(WidthInEms);

    /// <summary>The text in lines of at most some width. If it needs too many, the last ends in an ellipsis.</summary>
    public static List<string> Wrap(string text, double width, int mostLines = 4, bool isBold = false)
    {
        var lines = TextWidth.Wrap(text, line => Width(line, isBold) <= width);
        if (lines.Count <= mostLines)
        {
            return lines;
        }

        string last = TextWidth.Wrap(lines[mostLines - 1], line => Width($"{line}…", isBold) <= width)[0];
        return [.. lines.Take(mostLines - 1), $"{last}…"];
    }

    private static double WidthInEms(Rune letter)
    {
        int glyph = Typeface.Sans.GlyphOf(letter);
        return glyph == Typeface.NoGlyph ? UnknownWidth * TextWidth.ColumnsOf(letter) : Typeface.Sans.WidthInEms(glyph);
    }
}
