using System.Globalization;

namespace Birthspan;

/// <summary>How a message writes the options and commands that it names.</summary>
public enum Spelling
{
    /// <summary>As they are typed at a shell: <c>--started-within 120</c>, <c>birthspan trends</c>.</summary>
    CommandLine,

    /// <summary>As a program in R or Python writes them: <c>started_within = 120</c>, <c>trends()</c>.</summary>
    Call,
}

/// <summary>An option, perhaps with a value, or a command, as a message names it.</summary>
internal sealed record Mentioned(string Name, string? Value = null, bool IsCommand = false);

/// <summary>
/// Names an option or a command in a message. This is the only place that knows how callers spell them.
/// </summary>
internal static class Mention
{
    /// <summary>An option, by its name in the catalogue.</summary>
    public static Phrase Option(string name) => Phrase.Spelt(Flag(name), $"{Identifier(name)} =", new Mentioned(name));

    /// <summary>An option with a value.</summary>
    public static Phrase Option(string name, string value) => WithValue(name, value, ShellWord.Of);

    /// <summary>An option with a value of a kind that often needs quotes, such as a condition. It has them.</summary>
    public static Phrase QuotedOption(string name, string value) => WithValue(name, value, ShellWord.Quoted);

    /// <summary>A command, by its name in the catalogue.</summary>
    public static Phrase Command(string name) =>
        Phrase.Spelt($"birthspan {name}", $"{Identifier(name)}()", new Mentioned(name, IsCommand: true));

    /// <summary>The word that gives an option on a command line.</summary>
    public static string Flag(string name) => $"--{name}";

    /// <summary>The name of an option or a command in a program.</summary>
    public static string Identifier(string name) => name.Replace('-', '_').Replace(' ', '_');

    private static Phrase WithValue(string name, string value, Func<string, string> quote)
    {
        string typed = quote(TextQuotes.ForCommand(name, value));
        return Phrase.Spelt($"{Flag(name)} {typed}", Argument(name, value), new Mentioned(name, value));
    }

    private static string Argument(string name, string value)
    {
        bool isNumber = double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out _);
        string literal = isNumber ? value : $"\"{value.Replace("\"", "\\\"", StringComparison.Ordinal)}\"";
        return $"{Identifier(name)} = {literal}";
    }
}
