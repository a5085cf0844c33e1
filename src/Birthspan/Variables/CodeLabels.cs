using System.Globalization;
using System.Text.RegularExpressions;

namespace Birthspan;

/// <summary>Tells the label of an amount, such as "95 or more", from that of an answer, such as "don't know".</summary>
internal static partial class CodeLabels
{
    /// <summary>Whether a numeric level has a label, and the label says that its number is no amount.</summary>
    public static bool DeniesAmount(Level level) =>
        level.Key.Label is { Length: > 0 } label && !IsAmount(level.Number!.Value, label);

    /// <summary>Whether its label is a name, even one that holds its number, such as "Region 2".</summary>
    public static bool NamesCategory(Level level) =>
        DeniesAmount(level) || (level.Key.Label is [var first, ..] && char.IsLetter(first));

    /// <summary>Whether its label says that the question was not answered.</summary>
    public static bool IsNoAnswer(Level level) => level.Key.Label is { } label && NoAnswer().IsMatch(label);

    /// <summary>Whether a level stands for its own amount and all above it.</summary>
    public static bool IsTopCode(Level level) => level.Key.Label is { } label && OpenEnd().IsMatch(label);

    private static bool IsAmount(double code, string label)
    {
        if (NoAnswer().IsMatch(label))
        {
            return false;
        }

        string words = RepeatedCode().Replace(label, replacement: "");
        if (code == 0 && Nothing().IsMatch(words))
        {
            return true;
        }

        var numbers = Number().Matches(words);
        if (numbers.Count == 0)
        {
            return OpenEnd().IsMatch(words);
        }

        return numbers.Any(number => Names(code, number.Value));
    }

    /// <summary>"Over 94" names the code 95, and so does "9.5+" in a field that is kept in tenths.</summary>
    private static bool Names(double code, string digits)
    {
        double number = double.Parse(digits.Replace(',', '.'), CultureInfo.InvariantCulture);
        double[] scales = [1, 10, 100, 1000];
        return scales.Any(scale => Math.Abs((number * scale) - Math.Abs(code)) <= 1);
    }

    /// <summary>Answers that are no amount even with their code before them, as in "98 don't know".</summary>
    [GeneratedRegex(
        @"\b(dk|nsp|know|unknown|missing|refus\w*|inconsistent|ascertained|applicable|stated|never|sabe|sait)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NoAnswer();

    /// <summary>Stata's numlabel, and programs like it, write "96. at first union" or "[96] at first union".</summary>
    [GeneratedRegex(@"^\s*[\[(]?[0-9]+\s*[.:=)\]-]\s*(?=\p{L})|^\s*[\[(]?[0-9]+[.:=)\]]\s+")]
    private static partial Regex RepeatedCode();

    /// <summary>"None" and "no visits" are an amount of 0; "not had sex" is no age.</summary>
    [GeneratedRegex(
        @"^\s*(none|no|zero|nil|less than|under|aucune?|ningun[oa]?|nenhuma?)\b|^\s*<",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Nothing();

    [GeneratedRegex(
        @"\b(or|and) (more|over|above|older)\b|[0-9]\s*\+",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex OpenEnd();

    [GeneratedRegex(@"[0-9]+([.,][0-9]+)?")]
    private static partial Regex Number();
}
