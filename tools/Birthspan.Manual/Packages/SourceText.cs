using Birthspan.Reports;

namespace Birthspan.Manual;

/// <summary>Lays out the code and help that are made.</summary>
internal static class SourceText
{
    public const string Notice = "Made from the catalogue by tools/Birthspan.Manual. Do not edit it.";

    private const int Columns = 120;

    /// <summary>Prose in lines that begin with an indent, and that are broken only at spaces.</summary>
    public static IEnumerable<string> Wrapped(string prose, string indent = "") =>
        TextWidth.Wrap(prose, Columns - 10 - indent.Length).Select(line => indent + line);

    /// <summary>A call on one line if it fits, and otherwise with a line for each argument.</summary>
    /// <param name="start">What comes before the arguments, with its indent.</param>
    /// <param name="arguments">The arguments.</param>
    /// <param name="end">What comes after them.</param>
    /// <param name="style">How the language lays it out.</param>
    public static string Call(string start, IReadOnlyList<string> arguments, string end, Style style)
    {
        string line = $"{start}{string.Join(", ", arguments)}{end}";
        if (line.Length <= style.Columns)
        {
            return line;
        }

        string indent = start[..^start.TrimStart().Length];
        string inner = indent + style.Indent;
        return $"{start}\n{inner}{string.Join($",\n{inner}", arguments)}{style.AfterLast}\n{indent}{end}";
    }

    public static string Lines(params IEnumerable<string> lines) => string.Join('\n', lines);

    /// <summary>A language's indent, what follows the last line of arguments, and its longest line.</summary>
    public sealed record Style(string Indent, string AfterLast, int Columns = SourceText.Columns);
}
