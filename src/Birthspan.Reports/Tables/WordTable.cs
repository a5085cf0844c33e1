using System.Text;

namespace Birthspan.Reports;

/// <summary>A table as a Word file: its title, rules above and below, and its notes and methods.</summary>
/// <example>
/// <code>WordTable.Write(new PaperTable(journal, title, [journal.Notes(level)], methods), stream);</code>
/// </example>
internal static class WordTable
{
    /// <summary>Word measures in twentieths of a point.</summary>
    private const double PerDigit = WordPackage.TextWidth / PagePanel.PageWidth;

    private const string OuterRule = """w:val="single" w:sz="8" w:space="0" w:color="000000" """;
    private const string InnerRule = """w:val="single" w:sz="4" w:space="0" w:color="000000" """;
    private const string UnderHead =
        $"""<w:tcBorders><w:bottom {InnerRule}/></w:tcBorders><w:vAlign w:val="bottom"/>""";
    private const string KeepWithNext = "<w:keepNext/>";
    private const string Right = """<w:jc w:val="right"/>""";
    private const string Bold = "<w:rPr><w:b/></w:rPr>";
    private const string Italic = "<w:rPr><w:i/></w:rPr>";

    private static readonly string Rules = $"""
        <w:tblPr><w:tblW w:w="{Wording.Number(WordPackage.TextWidth)}" w:type="dxa"/>
        <w:tblBorders><w:top {OuterRule}/><w:bottom {OuterRule}/></w:tblBorders><w:tblLayout w:type="fixed"/>
        <w:tblCellMar><w:left w:w="60" w:type="dxa"/><w:right w:w="60" w:type="dxa"/></w:tblCellMar></w:tblPr>
        """;

    /// <summary>Writes the whole file. The same table gives the same bytes.</summary>
    public static void Write(PaperTable table, Stream output)
    {
        var body = new StringBuilder(Paragraph("Caption", Run(table.Title)));
        foreach (var (place, panel) in PagePanel.Of(table).Index())
        {
            if (place > 0)
            {
                body.Append(Paragraph("Caption", Run("Continued")));
            }

            AddPanel(body, panel);
        }

        body.AppendJoin("", table.Notes.Select(note => Paragraph("TableNote", Run(note))));

        // A document must end in a paragraph, so this one stands even when it is empty.
        string methods = table.Methods.Length > 0 ? Run("Methods. ", Italic) + Run(table.Methods) : "";
        body.Append(Paragraph("TableNote", methods));
        WordPackage.Write(body.ToString(), output);
    }

    private static void AddPanel(StringBuilder body, PagePanel panel)
    {
        var table = panel.Table;
        var columns = panel.Widths.Select(width => $"""<w:gridCol w:w="{Measured(width)}"/>""");
        body.Append("<w:tbl>").Append(Rules).Append("<w:tblGrid>").AppendJoin("", columns).Append("</w:tblGrid>");

        // The head is repeated on every page.
        body.Append("<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>");
        body.Append(Cell(panel.Widths[0], Run(table.NameHead, Bold), KeepWithNext, UnderHead));
        foreach (var (column, head) in table.Heads.Index())
        {
            body.Append(
                Cell(panel.Widths[column + 1], Run(head, Bold), KeepWithNext + AlignmentOf(table, column), UnderHead)
            );
        }

        body.Append("</w:tr>");
        foreach (var line in table.Lines)
        {
            AddLine(body, line, panel);
        }

        body.Append("</w:tbl>");
    }

    private static void AddLine(StringBuilder body, PaperLine line, PagePanel panel)
    {
        string keep = line.IsHeading ? KeepWithNext : "";
        string indent = $"""<w:ind w:left="{Measured(PagePanel.Indent * line.Depth)}"/>""";
        body.Append("<w:tr><w:trPr><w:cantSplit/></w:trPr>");
        string name = Run(line.Name, line.IsHeading ? Bold : "");
        if (line.RunsAcross)
        {
            string span = $"""<w:gridSpan w:val="{Wording.Number(panel.Widths.Length)}"/>""";
            body.Append(Cell(PagePanel.PageWidth, name, keep + indent, span)).Append("</w:tr>");
            return;
        }

        body.Append(Cell(panel.Widths[0], name, keep + indent));
        foreach (var (column, cell) in line.Cells.Index())
        {
            bool isStacked = panel.StacksLimits && cell.Limits.Length > 0;
            string runs = isStacked ? $"{Run(cell.Value)}<w:r><w:br/></w:r>{Run(cell.Limits)}" : Run(cell.ToString());
            body.Append(Cell(panel.Widths[column + 1], runs, keep + AlignmentOf(panel.Table, column)));
        }

        body.Append("</w:tr>");
    }

    private static string AlignmentOf(PaperTable table, int column) => column < table.WordColumns ? "" : Right;

    private static string Measured(double digits) => Wording.Number(Math.Round(digits * PerDigit));

    private static string Cell(double width, string runs, string layout, string properties = "") =>
        $"""<w:tc><w:tcPr><w:tcW w:w="{Measured(width)}" w:type="dxa"/>{properties}</w:tcPr>"""
        + $"{Paragraph("TableText", runs, layout)}</w:tc>";

    private static string Paragraph(string style, string runs, string layout = "") =>
        $"""<w:p><w:pPr><w:pStyle w:val="{style}"/>{layout}</w:pPr>{runs}</w:p>""";

    private static string Run(string text, string font = "") =>
        text.Length == 0 ? "" : $"""<w:r>{font}<w:t xml:space="preserve">{SafeText.Xml(text)}</w:t></w:r>""";
}
