using System.Globalization;
using System.Text;

namespace Birthspan.Reports;

/// <summary>The room that text takes, and how it is broken into lines.</summary>
internal static class TextWidth
{
    /// <summary>Its columns in a terminal: none for an accent, and two for an East Asian letter.</summary>
    public static int Columns(string text) => Ascii.IsValid(text) ? text.Length : text.EnumerateRunes().Sum(ColumnsOf);

    /// <summary>The wide blocks of Unicode's annex 11, taken whole.</summary>
    public static int ColumnsOf(Rune letter) =>
        letter.Value switch
        {
            _ when Rune.GetUnicodeCategory(letter) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format => 0,
            (>= 0x1100 and <= 0x115F) or (>= 0x2E80 and <= 0xA4CF) or (>= 0xAC00 and <= 0xD7A3) => 2,
            (>= 0xF900 and <= 0xFAFF) or (>= 0xFF01 and <= 0xFF60) or >= 0x1F300 => 2,
            _ => 1,
        };

    /// <summary>The lines of some text in a terminal.</summary>
    public static List<string> Wrap(string text, int columns) => Wrap(text, line => Columns(line) <= columns);

    /// <summary>The text in lines that fit, broken between words where that is possible.</summary>
    public static List<string> Wrap(string text, Predicate<string> fits)
    {
        var lines = new List<string>();
        string line = "";
        foreach (string word in SafeText.Line(text).Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line.Length > 0 && fits($"{line} {word}"))
            {
                line += $" {word}";
                continue;
            }

            List<string> pieces = fits(word) ? [word] : PiecesOf(word, fits);
            lines.AddRange(pieces.Prepend(line).SkipLast(1).Where(piece => piece.Length > 0));
            line = pieces[^1];
        }

        return [.. lines, line];
    }

    /// <summary>A word that is longer than a line, cut between whole letters.</summary>
    private static List<string> PiecesOf(string word, Predicate<string> fits)
    {
        List<string> pieces = [""];
        var letters = StringInfo.GetTextElementEnumerator(word);
        while (letters.MoveNext())
        {
            string letter = letters.GetTextElement();
            if (pieces[^1].Length > 0 && !fits(pieces[^1] + letter))
            {
                pieces.Add("");
            }

            pieces[^1] += letter;
        }

        return pieces;
    }
}
