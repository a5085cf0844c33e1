using System.Text.RegularExpressions;

namespace Birthspan;

/// <summary>The two ways to quote a text in an expression: <c>"don't know"</c> and <c>'don''t know'</c>.</summary>
/// <remarks>A command needs the second, since the whole expression stands in double quotes there.</remarks>
internal static partial class TextQuotes
{
    private const string Apostrophe = "'";
    private const string Doubled = "''";

    /// <summary>The options whose values may hold texts in quotes.</summary>
    private static readonly string[] Options = ["where", "define", "outcome", "missing"];

    /// <summary>The text that stands between two quotes of either kind.</summary>
    public static string Within(string quoted) =>
        quoted[0] == '\'' ? quoted[1..^1].Replace(Doubled, Apostrophe, StringComparison.Ordinal) : quoted[1..^1];

    /// <summary>An option's value with the same meaning, in the form that best stands between double quotes.</summary>
    public static string ForCommand(string option, string value)
    {
        if (!Options.Contains(option))
        {
            return value;
        }

        // An apostrophe elsewhere could pair with a new quote.
        bool hasOtherApostrophe = DoubleQuoted().Replace(value, "").Contains(Apostrophe, StringComparison.Ordinal);
        return Part()
            .Replace(value, part =>
            {
                if (part.Groups["text"].Success && !hasOtherApostrophe)
                {
                    return $"'{Within(part.Value).Replace(Apostrophe, Doubled, StringComparison.Ordinal)}'";
                }

                // With a space after it, sh leaves the sign alone.
                return part.Groups["not"].Success ? "! " : part.Value;
            });
    }

    /// <summary>Some codes or labels, with double quotes in place of single ones that belong to no label.</summary>
    /// <param name="list">What follows the sign in <c>region='North'</c>.</param>
    /// <param name="isLabel">Whether the variable has a code or a label, just as it is written.</param>
    public static string AsDouble(string list, Func<string, bool> isLabel)
    {
        var items = list.Split(',', StringSplitOptions.TrimEntries).Append(list);
        if (items.Any(item => item.Contains(Apostrophe, StringComparison.Ordinal) && isLabel(item)))
        {
            return list;
        }

        return SingleQuoted().Replace(list, text => text.Value[0] == '"' ? text.Value : $"\"{Within(text.Value)}\"");
    }

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex DoubleQuoted();

    /// <summary>A text where a value can begin, a sign of negation, or anything else in quotes, which stays.</summary>
    [GeneratedRegex(
        """
            (?<= ([(,:] | (?<![<>])=) \s* ) (?<text> "[^"]*" )
            | (?<= (^ | [(&|] | \s=\s) \s* ) (?<not> ! ) (?=[\w(])
            | "[^"]*" | '[^']*' | `[^`]+`
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Part();

    /// <summary>A text in single quotes where a value can begin, or one in double quotes, which stays.</summary>
    [GeneratedRegex(
        """ (?<= (^ | [(,:=]) \s* ) ('[^']*')+ (?!\w) | "[^"]*" """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex SingleQuoted();
}
