using System.Text.RegularExpressions;

namespace Birthspan;

/// <summary>A condition of one variable, whose name and labels need no quotes: <c>region=North, East</c>.</summary>
/// <param name="Name">All that stands before the comparison.</param>
/// <param name="Comparison">Its sign.</param>
/// <param name="Value">All that stands after it, without quotes at its ends.</param>
/// <remarks>Most expressions have this form too. Only the survey's names and labels can tell the two apart.</remarks>
internal sealed partial record ShortCondition(string Name, string Comparison, string Value)
{
    public bool ComparesSize => Comparison[0] is '<' or '>';

    /// <summary>Whether it would be an expression, unless the survey has just such a column and label.</summary>
    public bool SeemsExpression => OperatorInName().IsMatch(Name) || SeemsMoreThanValue(Value);

    /// <summary>Null if the text has not this form.</summary>
    public static ShortCondition? In(string typed)
    {
        var match = Pattern().Match(typed);
        if (!match.Success)
        {
            return null;
        }

        var groups = match.Groups;
        return new ShortCondition(groups["name"].Value, groups["comparison"].Value, groups["value"].Value.Trim('"'));
    }

    /// <summary>The value without single quotes at its ends either, unless they are part of a label.</summary>
    public string ValueAmong(Func<string, bool> isLabel) => TextQuotes.AsDouble(Value, isLabel).Trim('"');

    /// <summary>Whether a name is several words with no operator, and so can only be meant as a column.</summary>
    public static bool IsPhrase(string name) =>
        name.Contains(' ', StringComparison.Ordinal)
        && !name.AsSpan().ContainsAny("()/-")
        && !OperatorInName().IsMatch(name);

    /// <summary>Whether a value goes on to another comparison, or is a number with an operator after it.</summary>
    public static bool SeemsMoreThanValue(string value) => OperatorInValue().IsMatch(value);

    [GeneratedRegex(@"^\s*(?<name>[^=!<>]*[^=!<>\s])\s*(?<comparison>==|=|!=|<=|>=|<|>)\s*(?<value>\S(.*\S)?)\s*$")]
    private static partial Regex Pattern();

    [GeneratedRegex(
        @"^[(`0-9]|^not\s|\s(and|or|in|[-+*/])\s|[&|*+]|\b(if|missing|cut|recode|floor|min|max)\(",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex OperatorInName();

    [GeneratedRegex(
        @"[^=<>\s]\s*[=<>]|""|\b(missing|in)\s*\(|^-?[0-9.]+(\s+(and|or|[-+*/])(\s|\(|$)|\s*[&|)])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex OperatorInValue();
}
