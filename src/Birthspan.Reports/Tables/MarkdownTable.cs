using System.Text.RegularExpressions;

namespace Birthspan.Reports;

/// <summary>A table in Markdown, as GitHub, Pandoc and Quarto read it.</summary>
internal static partial class MarkdownTable
{
    private const string Indent = "&emsp;";

    /// <summary>A line of hyphens under a head needs this many, with its colon.</summary>
    private const int NarrowestColumn = 4;

    public static void Write(PaperTable table, TextWriter output)
    {
        string[] methods = table.Methods.Length > 0 ? [$"*Methods.* {Escaped(table.Methods)}"] : [];
        string[] passages =
        [
            Bold(table.Title),
            string.Join('\n', Grid(table)),
            .. table.Notes.Select(Escaped),
            .. methods,
        ];
        output.Write(string.Join("\n\n", passages));
        output.Write('\n');
    }

    /// <summary>The rows, padded so that they can be read as they are.</summary>
    private static IEnumerable<string> Grid(PaperTable table)
    {
        string[] heads = [Escaped(table.NameHead), .. table.Heads.Select(Escaped)];
        string[][] rows = [heads, .. table.Lines.Select(CellsOf)];
        int[] widths = [.. heads.Select((_, column) => Math.Max(NarrowestColumn, rows.Max(row => row[column].Length)))];
        bool IsLeft(int column) => column <= table.WordColumns;
        string Padded(string cell, int column) =>
            IsLeft(column) ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]);
        string RuleOf(int width, int column) => IsLeft(column) ? ":".PadRight(width, '-') : ":".PadLeft(width, '-');

        string[][] withRule = [heads, [.. widths.Select(RuleOf)], .. rows.Skip(1)];
        return withRule.Select(row => $"| {string.Join(" | ", row.Select(Padded))} |");
    }

    private static string[] CellsOf(PaperLine line)
    {
        string indent = string.Concat(Enumerable.Repeat(Indent, line.Depth));
        string name = line.IsHeading ? Bold(line.Name) : Escaped(line.Name);
        return [indent + name, .. line.Cells.Select(cell => Escaped(cell.ToString()))];
    }

    private static string Bold(string text) => string.IsNullOrWhiteSpace(text) ? "" : $"**{Escaped(text)}**";

    private static string Escaped(string text) => Active().Replace(SafeText.Line(text).Trim(), @"\$0");

    /// <summary>
    /// What starts emphasis, code, a link, a tag, an entity, a cell, a dash, mathematics or a citation; and the colon
    /// or point by which a bare address becomes a link.
    /// </summary>
    [GeneratedRegex(@"[\\`*_{}\[\]<>|&~^$#@]|-(?=-)|:(?=\S)|(?<=[wW]{3})\.")]
    private static partial Regex Active();
}
