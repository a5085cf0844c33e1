using System.Text;

namespace Birthspan.Reports;

/// <summary>A table in LaTeX, with booktabs' rules. It compiles alone, and can be input by a paper.</summary>
internal static class TexTable
{
    /// <summary>A table of more lines than this may not fit a page with its notes, and so cannot float.</summary>
    private const int MostLinesOfFloat = 36;

    /// <summary>The bold letters that a line across the page holds.</summary>
    private const int WidestHeading = 80;

    private const string Small = @"\footnotesize\setlength{\tabcolsep}{4pt}";

    /// <summary>A class defines <c>\section</c>, so the file can tell whether a document has begun.</summary>
    private const string Opening = """
        % Compile this file alone, or \input it in a paper that loads the packages booktabs and longtable.
        % Letters beyond those of European Latin alphabets need LuaLaTeX or XeLaTeX, and a font that has them.
        \ifdefined\section
          \def\birthspanend{}
        \else
          \documentclass{article}
          \usepackage[a4paper,margin=2.5cm]{geometry}
          \usepackage{booktabs,longtable}
          \ifdefined\Umathchar\else\usepackage[T1]{fontenc}\fi
          \IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
          \tracinglostchars=3 % A letter that the font lacks is an error, and not a gap.
          \def\birthspanend{\end{document}}
          \begin{document}
        \fi
        """;

    public static void Write(PaperTable table, TextWriter output)
    {
        var panels = PagePanel.Of(table);
        int height = panels.Sum(panel => table.Lines.Length * (panel.StacksLimits ? 2 : 1));
        var body = height > MostLinesOfFloat ? Long(table, panels) : Floating(table, panels);
        output.Write(string.Join('\n', [Opening.ReplaceLineEndings("\n"), .. body, @"\birthspanend", ""]));
    }

    private static List<string> Floating(PaperTable table, List<PagePanel> panels)
    {
        List<string> lines = [@"\begin{table}[htbp]", CaptionOf(table), Small + @"\smallskip"];
        foreach (var panel in panels)
        {
            lines.Add($@"\begin{{tabular*}}{{\linewidth}}{{@{{\extracolsep{{\fill}}}}{ColumnsOf(panel)}}}");
            lines.AddRange([.. HeadOf(panel), .. RowsOf(panel, keepsHeadings: false), @"\bottomrule"]);
            lines.Add(@"\end{tabular*}\par\medskip");
        }

        return [.. lines, .. NotesOf(table), @"\end{table}"];
    }

    private static List<string> Long(PaperTable table, List<PagePanel> panels)
    {
        List<string> lines =
        [
            @"\begingroup" + Small,
            @"\setlength{\LTleft}{0pt}\setlength{\LTright}{0pt}\setlength{\LTcapwidth}{\linewidth}",
        ];
        foreach (var (place, panel) in panels.Index())
        {
            // Each longtable takes a number, and the panels are one table.
            if (place > 0)
            {
                lines.Add(@"\addtocounter{table}{-1}");
            }

            lines.Add($@"\begin{{longtable}}{{@{{\extracolsep{{\fill}}}}{ColumnsOf(panel)}}}");
            lines.Add((place == 0 ? CaptionOf(table) : @"\caption[]{Continued}") + @"\\");
            lines.AddRange([.. HeadOf(panel), @"\endfirsthead", .. HeadOf(panel), @"\endhead", @"\bottomrule\endfoot"]);
            lines.AddRange([.. RowsOf(panel, keepsHeadings: true), @"\end{longtable}"]);
        }

        return [.. lines, .. NotesOf(table), @"\endgroup"];
    }

    private static string CaptionOf(PaperTable table) => $@"\caption{{{Escaped(table.Title)}}}";

    private static IEnumerable<string> NotesOf(PaperTable table)
    {
        string[] methods = table.Methods.Length > 0 ? [$@"\textit{{Methods.}} {Escaped(table.Methods)}"] : [];
        return table.Notes.Select(Escaped).Concat(methods).Select(note => $@"\noindent {note}\par\smallskip");
    }

    private static string ColumnsOf(PagePanel panel)
    {
        int words = 1 + panel.Table.WordColumns;
        return new string('l', words) + new string('r', panel.Widths.Length - words) + "@{}";
    }

    private static string[] HeadOf(PagePanel panel)
    {
        var heads = panel.Table.Heads.Prepend(panel.Table.NameHead);
        var cells = heads.Select((head, column) => Stacked(panel, column, Wrapped(panel, column, head), place: 'b'));
        return [@"\toprule", string.Join(" & ", cells) + @" \\", @"\midrule"];
    }

    private static IEnumerable<string> RowsOf(PagePanel panel, bool keepsHeadings)
    {
        foreach (var line in panel.Table.Lines)
        {
            string indent = string.Concat(Enumerable.Repeat(@"\quad", line.Depth));
            string end = line.IsHeading && keepsHeadings ? @" \\*" : @" \\";
            if (line.RunsAcross)
            {
                var lines = TextWidth.Wrap(line.Name, WidestHeading).ConvertAll(Escaped);
                string heading = $@"{indent}\textbf{{{Stacked(panel, column: 0, lines, place: 't')}}}";
                yield return $@"\multicolumn{{{Wording.Number(panel.Widths.Length)}}}{{@{{}}l}}{{{heading}}}{end}";
                continue;
            }

            string name = Stacked(panel, column: 0, Wrapped(panel, column: 0, line.Name, line.Depth), place: 't');
            string styled = line.IsHeading ? $@"\textbf{{{name}}}" : $"{{{name}}}";
            var cells = line.Cells.Select((cell, column) => CellOf(panel, column + 1, cell));
            yield return string.Join(" & ", cells.Prepend(indent + styled)) + end;
        }
    }

    private static string CellOf(PagePanel panel, int column, PaperCell cell)
    {
        if (column <= panel.Table.WordColumns)
        {
            return Stacked(panel, column, Wrapped(panel, column, cell.Value), place: 't');
        }

        string[] parts = panel.StacksLimits && cell.Limits.Length > 0 ? [cell.Value, cell.Limits] : [cell.ToString()];
        var withMinus = parts.Select(part => Escaped(part).Replace("-", "$-$", StringComparison.Ordinal));
        return Stacked(panel, column, [.. withMinus], place: 't');
    }

    private static List<string> Wrapped(PagePanel panel, int column, string text, int depth = 0) =>
        TextWidth
            .Wrap(text, (int)Math.Ceiling(panel.Widths[column]) - PagePanel.Padding - (PagePanel.Indent * depth))
            .ConvertAll(Escaped);

    /// <summary>Some lines as one cell, which is set by its top line or its bottom one.</summary>
    private static string Stacked(PagePanel panel, int column, List<string> lines, char place)
    {
        char side = column <= panel.Table.WordColumns ? 'l' : 'r';
        return lines is [var only]
            ? only
            : $@"\begin{{tabular}}[{place}]{{@{{}}{side}@{{}}}}{string.Join(@"\\", lines)}\end{{tabular}}";
    }

    private static string Escaped(string text)
    {
        var escaped = new StringBuilder();
        char before = ' ';
        foreach (char letter in SafeText.Line(text))
        {
            // TeX would join two hyphens into a dash, and two commas or apostrophes into a quotation mark.
            bool wouldJoin = letter == before && letter is '-' or ',' or '\'';
            escaped.Append(wouldJoin ? "{}" : "").Append(Escaped(letter));
            before = letter;
        }

        return escaped.ToString();
    }

    private static string Escaped(char letter) =>
        letter switch
        {
            '&' or '%' or '$' or '#' or '_' or '{' or '}' => $@"\{letter}",

            // After the end of a row, these would be read as its options.
            '[' or ']' or '*' => $"{{{letter}}}",
            '\\' => @"\textbackslash{}",
            '~' => @"\textasciitilde{}",
            '^' => @"\textasciicircum{}",
            '`' => @"\textasciigrave{}",
            '<' => @"\textless{}",
            '>' => @"\textgreater{}",
            '|' => @"\textbar{}",
            '"' => @"\texttt{\char34}",
            '≤' => @"$\le$",
            '≥' => @"$\ge$",
            '−' => "$-$",
            '\uFFFD' => "?",
            _ => letter.ToString(),
        };
}
