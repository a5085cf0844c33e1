using System.Globalization;
using System.Text;

namespace Birthspan.Workbench;

/// <summary>How a program in R or Python writes the names and values of Birthspan's package.</summary>
internal sealed class Language : Voice
{
    private static readonly string[] PythonsOwnWords = ["class"];

    private Language() { }

    public static Language R { get; } = new();

    public static Language Python { get; } = new();

    public string True => this == R ? "TRUE" : "True";

    /// <summary>A text as a literal, which both languages write alike.</summary>
    public static string Quoted(string text)
    {
        // Expressions hold their own texts in double quotes, and are easier to read with none escaped.
        char quote = text.Contains('"', StringComparison.Ordinal) ? '\'' : '"';
        var literal = new StringBuilder().Append(quote);
        foreach (char letter in text)
        {
            if (char.IsControl(letter))
            {
                literal.Append(CultureInfo.InvariantCulture, $"\\u{(int)letter:x4}");
                continue;
            }

            if (letter == quote || letter == '\\')
            {
                literal.Append('\\');
            }

            literal.Append(letter);
        }

        return literal.Append(quote).ToString();
    }

    /// <summary>A number as it stands, and anything else as a text.</summary>
    public static string Literal(string value) => OptionText.IsShortestNumber(value, out _) ? value : Quoted(value);

    public string FunctionOf(string command) => (this == R ? "bs_" : "") + Identifier(command);

    public string ParameterOf(string option)
    {
        string name = Identifier(option);
        return this == Python && PythonsOwnWords.Contains(name) ? $"{name}_" : name;
    }

    /// <summary>One value alone, or several as a vector or list.</summary>
    public string ListOf(IReadOnlyList<string> literals)
    {
        if (literals is [var only])
        {
            return only;
        }

        string items = string.Join(", ", literals);
        return this == R ? $"c({items})" : $"[{items}]";
    }

    public string Argument(string option, string literal) => ParameterOf(option) + (this == R ? " = " : "=") + literal;

    public override string Say(Phrase phrase) => phrase.ToString(Spell, SpellTogether);

    protected override string Spell(Mentioned mention) =>
        mention switch
        {
            { IsCommand: true } => $"{FunctionOf(mention.Name)}()",
            { Value: not null } => SpellTogether([mention]),
            _ => $"`{ParameterOf(mention.Name)}`",
        };

    private static string Identifier(string name) => name.Replace('-', '_').Replace(' ', '_');

    /// <summary>A call has commas between its arguments, and a list where a command line repeats an option.</summary>
    private string SpellTogether(IReadOnlyList<Mentioned> options)
    {
        var arguments = options
            .GroupBy(option => option.Name, option => Literal(option.Value!))
            .Select(values => Argument(values.Key, ListOf([.. values])));
        return string.Join(", ", arguments);
    }
}
