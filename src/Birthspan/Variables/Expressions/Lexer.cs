using System.Text.RegularExpressions;

namespace Birthspan;

/// <summary>Splits an expression into tokens. It refuses nothing, so it can find the names in any text.</summary>
internal static partial class Lexer
{
    /// <summary>Within a longer word, a name is looked for in at most this many of the parts between hyphens.</summary>
    private const int MostPartsInName = 8;

    private static readonly string[] Words = ["and", "or", "not", "in"];

    public static IReadOnlyList<string> Functions { get; } = ["if", "missing", "cut", "recode", "floor", "min", "max"];

    /// <summary>Whether a text is one name, with no need of quotes.</summary>
    public static bool IsName(string text) =>
        TokensOf(text, start: 0, isKnown: _ => true) is [{ Kind: TokenKind.Name } name, _] && name.Text == text;

    /// <summary>The tokens, of which the last is the end.</summary>
    /// <param name="text">What was typed.</param>
    /// <param name="start">Where the expression begins.</param>
    /// <param name="isKnown">Whether a variable has a name, which tells a hyphen from a minus.</param>
    public static List<Token> TokensOf(string text, int start, Func<string, bool> isKnown)
    {
        var tokens = new List<Token>();
        for (var match = Pattern().Match(text, start); match.Success; match = match.NextMatch())
        {
            if (match.Groups["word"].Success)
            {
                bool isCalled = text.AsSpan(match.Index + match.Length).TrimStart() is ['(', ..];
                tokens.AddRange(TokensOfWord(match.Value, match.Index, isCalled, isKnown));
            }
            else
            {
                tokens.Add(TokenOf(match));
            }
        }

        tokens.Add(new Token(TokenKind.End, Text: "", text.Length));
        return tokens;
    }

    private static Token TokenOf(Match match)
    {
        string text = match.Value;
        if (match.Groups["quoted"].Success)
        {
            return new Token(text[0] == '`' ? TokenKind.Name : TokenKind.Text, TextQuotes.Within(text), match.Index);
        }

        if (match.Groups["sign"].Success)
        {
            return new Token(TokenKind.Sign, UsualSpelling(text), match.Index);
        }

        return new Token(match.Groups["number"].Success ? TokenKind.Number : TokenKind.Stray, text, match.Index);
    }

    private static string UsualSpelling(string sign) =>
        sign switch
        {
            "&" or "&&" => "and",
            "|" or "||" => "or",
            "!" => "not",
            "==" => "=",
            _ => sign,
        };

    private static List<Token> TokensOfWord(string word, int at, bool isCalled, Func<string, bool> isKnown)
    {
        if (Words.Contains(word, StringComparer.OrdinalIgnoreCase))
        {
            return [new Token(TokenKind.Sign, word.ToLowerInvariant(), at)];
        }

        if (!isCalled)
        {
            return NameOrDifference(word, at, isKnown);
        }

        int hyphen = word.LastIndexOf('-');
        string last = word[(hyphen + 1)..];
        if (hyphen < 0 || !Functions.Contains(last, StringComparer.OrdinalIgnoreCase))
        {
            return [new Token(TokenKind.Function, word, at)];
        }

        return
        [
            .. NameOrDifference(word[..hyphen], at, isKnown),
            new Token(TokenKind.Sign, "-", at + hyphen),
            new Token(TokenKind.Function, last, at + hyphen + 1),
        ];
    }

    /// <summary>
    /// The longest known name wins. A word is a difference only if all its parts are known, so that a mistyped
    /// <c>age-at-strat</c> is refused whole.
    /// </summary>
    private static List<Token> NameOrDifference(string word, int at, Func<string, bool> isKnown)
    {
        List<Token> whole = [new Token(TokenKind.Name, word, at)];
        string[] parts = word.Split('-');
        if (parts.Length == 1 || isKnown(word))
        {
            return whole;
        }

        var tokens = new List<Token>();
        int first = 0;
        while (first < parts.Length)
        {
            int count = Math.Min(MostPartsInName, parts.Length - first);
            while (count > 0 && !isKnown(string.Join('-', parts, first, count)))
            {
                count--;
            }

            if (count == 0 && !Digits().IsMatch(parts[first]))
            {
                return whole;
            }

            string text = string.Join('-', parts, first, Math.Max(count, 1));
            tokens.Add(new Token(count == 0 ? TokenKind.Number : TokenKind.Name, text, at));
            tokens.Add(new Token(TokenKind.Sign, "-", at + text.Length));
            at += text.Length + 1;
            first += Math.Max(count, 1);
        }

        return tokens[..^1];
    }

    [GeneratedRegex(
        """
            (?<number> ([0-9]+(\.[0-9]+)? | \.[0-9]+) ([eE][-+]?[0-9]+)? )
            | (?<word> [\p{L}_] [\w$]* ([-.][\w$]+)* )
            | (?<quoted> "[^"]*" | ('[^']*')+ | `[^`]+` )
            | (?<sign> \.\. | [=!<>]= | && | \|\| | [-+*/=<>!&|(),:] )
            | \S
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Pattern();

    [GeneratedRegex(@"^[0-9]+(\.[0-9]+)?$")]
    private static partial Regex Digits();
}
