using System.Text.RegularExpressions;

namespace Birthspan.Manual;

/// <summary>The little Markdown that the reference needs.</summary>
internal static partial class Markdown
{
    public static string Code(string text) => $"`{text}`";

    public static string Codes(IEnumerable<string> names) => string.Join(", ", names.Select(Code));

    /// <summary>Help as prose, with the options and quoted examples in it set as code.</summary>
    public static string Prose(string help) => Typed().Replace(help, "`$0`");

    /// <summary>A table, without any column that is empty in every row.</summary>
    public static string Table(string[] heads, IEnumerable<string[]> rows)
    {
        string[][] all = [.. rows];
        int[] used = [.. Enumerable.Range(0, heads.Length).Where(column => all.Any(row => row[column].Length > 0))];
        string Line(string[] cells) => $"| {string.Join(" | ", used.Select(column => Escaped(cells[column])))} |";

        string[] rule = Array.ConvertAll(heads, _ => "---");
        return string.Join('\n', all.Prepend(rule).Prepend(heads).Select(Line));
    }

    private static string Escaped(string cell) => cell.Replace("|", @"\|", StringComparison.Ordinal);

    /// <summary>An option, with the choice that follows it if it takes one; or a quoted condition.</summary>
    [GeneratedRegex(@"--(table|method|model|plan) [a-z-]+|--by period|--[a-z0-9-]+|(?<= )""\w[^""]*[=<>*{][^""]*""")]
    private static partial Regex Typed();
}
