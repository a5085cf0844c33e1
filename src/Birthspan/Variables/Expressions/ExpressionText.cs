namespace Birthspan;

/// <summary>An expression as it was typed, which can show a mistake at its place.</summary>
/// <param name="Option">The option in which it was typed.</param>
/// <param name="Text">All that was typed for it.</param>
/// <param name="Start">Where the expression begins: in a definition, after the name and its <c>=</c>.</param>
internal sealed record ExpressionText(string Option, string Text, int Start = 0)
{
    public const int MostCharacters = 4000;

    /// <summary>How deep brackets, functions, signs and <c>not</c> may lie within one another.</summary>
    public const int MostDepth = 40;

    /// <summary>The characters that are shown on each side of a mistake.</summary>
    private const int Context = 45;

    private const string Gap = "...";

    /// <summary>The file and line from which it was read, if it was not typed as an option.</summary>
    public string? Origin { get; init; }

    private Phrase Place => Origin is null ? Mention.Option(Option) : (Phrase)$"{Origin}";

    public void RequireLength()
    {
        if (Text.Length > MostCharacters)
        {
            throw new UsageException(
                id: "expression-too-long",
                place: Place,
                cause: $"the expression has {Wording.Count(Text.Length)} characters, "
                    + $"and the limit is {Wording.Count(MostCharacters)}",
                remedy: $"Give its parts names with {Mention.Option(Definitions.Option)}, or write ranges like 5..9."
            );
        }
    }

    /// <summary>A refusal that shows the text, with a mark under one character.</summary>
    public UsageException Mistake(string id, int at, Phrase cause, Phrase remedy)
    {
        int from = Math.Max(0, at - Context);
        int to = Math.Min(Text.Length, at + Context);
        string before = (from > 0 ? Gap : "") + Printable(Text[from..at]);
        string after = Printable(Text[at..to]) + (to < Text.Length ? Gap : "");
        string mark = "^".PadLeft(before.Length + 1);
        Phrase inOption = $"{Place}, character {at + 1}";
        return new UsageException(
            id,
            place: Origin is null ? inOption : Place,
            cause,
            remedy: $"    {before}{after}\n    {mark}\n{remedy}"
        );
    }

    private static string Printable(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));
}
