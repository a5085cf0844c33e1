namespace Birthspan;

/// <summary>An option, perhaps with a value, or a command, as a message names it.</summary>
internal sealed record Mentioned(string Name, string? Value = null, bool IsCommand = false);

/// <summary>
/// Names an option or a command in a message. It reads as on a command line, unless a front end spells it otherwise.
/// </summary>
internal static class Mention
{
    /// <summary>An option, by its name in the catalogue.</summary>
    public static Phrase Option(string name) => Phrase.Spelt(Flag(name), new Mentioned(name));

    /// <summary>An option with a value.</summary>
    public static Phrase Option(string name, string value) => WithValue(name, value, ShellWord.Of);

    /// <summary>An option with a value of a kind that often needs quotes, such as a condition. It has them.</summary>
    public static Phrase QuotedOption(string name, string value) => WithValue(name, value, ShellWord.Quoted);

    /// <summary>A command, by its name in the catalogue.</summary>
    public static Phrase Command(string name) =>
        Phrase.Spelt($"birthspan {name}", new Mentioned(name, IsCommand: true));

    /// <summary>The word that gives an option on a command line.</summary>
    public static string Flag(string name) => $"--{name}";

    private static Phrase WithValue(string name, string value, Func<string, string> quote)
    {
        string typed = quote(TextQuotes.ForCommand(name, value));
        return Phrase.Spelt($"{Flag(name)} {typed}", new Mentioned(name, value));
    }
}
