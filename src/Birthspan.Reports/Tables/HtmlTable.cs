namespace Birthspan.Reports;

/// <summary>A table as a page of its own, which needs no other file and pastes into a document.</summary>
internal static class HtmlTable
{
    private const string Style = """
        body { font: 1rem/1.35 "Times New Roman", Times, serif; margin: 2rem auto; padding: 0 1rem; max-width: 62rem; }
        .scroll { overflow-x: auto; }
        table { border-collapse: collapse; border-bottom: 2px solid; min-width: 60%; }
        caption { font-weight: bold; text-align: left; padding-bottom: 0.5em; }
        th, td { padding: 0.2em 0.6em; text-align: right; vertical-align: top; }
        thead th { border-top: 2px solid; border-bottom: 1px solid; vertical-align: bottom; }
        tbody th { font-weight: normal; }
        th:first-child, .words { text-align: left; }
        .heading th { font-weight: bold; }
        td span { white-space: nowrap; }
        tr { break-inside: avoid; }
        p { font-size: 0.85rem; margin: 0.6em 0; }
        @media print { body { font-size: 9pt; margin: 0; } p { font-size: 8pt; } .scroll { overflow: visible; } }
        """;

    public static void Write(PaperTable table, TextWriter output)
    {
        string title = SafeText.Xml(table.Title);
        var heads = table.Heads.Select(
            (head, column) => $"<th scope=\"col\"{KindOf(table, column)}>{SafeText.Xml(head)}</th>"
        );
        string[] methods = table.Methods.Length > 0 ? [$"<p><i>Methods.</i> {SafeText.Xml(table.Methods)}</p>"] : [];
        string[] lines =
        [
            "<!DOCTYPE html>",
            "<html lang=\"en\">",
            "<head>",
            "<meta charset=\"utf-8\">",
            "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">",
            $"<title>{title}</title>",
            $"<style>\n{Style.ReplaceLineEndings("\n")}\n</style>",
            "</head>",
            "<body><main>",
            "<div class=\"scroll\" tabindex=\"0\"><table>",
            $"<caption>{title}</caption>",
            $"<thead><tr><th scope=\"col\">{SafeText.Xml(table.NameHead)}</th>{string.Concat(heads)}</tr></thead>",
            "<tbody>",
            .. table.Lines.Select(line => RowOf(table, line)),
            "</tbody>",
            "</table></div>",
            .. table.Notes.Select(note => $"<p>{SafeText.Xml(note)}</p>"),
            .. methods,
            "</main></body>",
            "</html>\n",
        ];
        output.Write(string.Join('\n', lines));
    }

    private static string KindOf(PaperTable table, int column) => column < table.WordColumns ? " class=\"words\"" : "";

    private static string RowOf(PaperTable table, PaperLine line)
    {
        string kind = line.IsHeading ? " class=\"heading\"" : "";
        string indent = line.Depth > 0 ? $" style=\"padding-left: {Wording.Number(line.Depth + 0.6)}em\"" : "";
        var cells = line.Cells.Select((cell, column) => $"<td{KindOf(table, column)}>{TextOf(cell)}</td>");
        return $"<tr{kind}><th scope=\"row\"{indent}>{SafeText.Xml(line.Name)}</th>{string.Concat(cells)}</tr>";
    }

    /// <summary>A narrow page may put the limits under their estimate, but never breaks them.</summary>
    private static string TextOf(PaperCell cell) =>
        SafeText.Xml(cell.Value) + (cell.Limits.Length > 0 ? $" <span>{SafeText.Xml(cell.Limits)}</span>" : "");
}
