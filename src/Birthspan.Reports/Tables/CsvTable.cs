namespace Birthspan.Reports;

/// <summary>A result as tidy CSV: keys first, numbers at full precision, and an empty cell for no number.</summary>
public static class CsvTable
{
    /// <summary>Writes the header and every row.</summary>
    /// <param name="table">The result.</param>
    /// <param name="output">Where it goes.</param>
    /// <param name="guardFormulas">
    /// Whether to put an apostrophe before a label such as <c>=1+1</c>, for a file that a spreadsheet may open.
    /// </param>
    public static void Write(ResultTable table, TextWriter output, bool guardFormulas = false)
    {
        var tidy = new TidyTable(table);
        var header = tidy.Header.Select(name => new TidyCell(name));
        foreach (var cells in table.Rows.Select(tidy.CellsOf).Prepend(header))
        {
            output.Write(string.Join(',', cells.Select(cell => Field(cell, guardFormulas))));
            output.Write('\n');
        }
    }

    private static string Field(TidyCell cell, bool guardFormulas)
    {
        if (cell.Number is { } number)
        {
            return Wording.Number(number);
        }

        string text = SafeText.Line(cell.Text ?? "");
        if (guardFormulas)
        {
            text = SafeText.NoFormula(text);
        }

        return Quoted(text);
    }

    internal static string Quoted(string text)
    {
        if (!text.AsSpan().ContainsAny(',', '"', ';'))
        {
            return text;
        }

        string escaped = text.Replace("\"", "\"\"", StringComparison.Ordinal);
        return $"\"{escaped}\"";
    }
}
