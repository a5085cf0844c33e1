namespace Birthspan.Reports;

/// <summary>A result as tidy CSV: keys first, numbers at full precision, and an empty cell where there is no number.</summary>
public static class CsvTable
{
    /// <summary>Writes the header and every row.</summary>
    /// <param name="table">The result.</param>
    /// <param name="output">Where it goes.</param>
    /// <param name="guardFormulas">Whether to put an apostrophe before a label such as <c>=1+1</c>, for a file that a spreadsheet may open.</param>
    public static void Write(ResultTable table, TextWriter output, bool guardFormulas = false)
    {
        var tidy = new TidyTable(table);
        WriteLine(tidy.Header.Select(name => new TidyCell(name)));
        foreach (var row in table.Rows)
        {
            WriteLine(tidy.CellsOf(row));
        }

        void WriteLine(IEnumerable<TidyCell> cells)
        {
            output.Write(
                string.Join(
                    ',',
                    cells.Select(cell =>
                        cell.Number is { } number ? Wording.Number(number) : Quoted(SafeText.Line(cell.Text ?? ""))
                    )
                )
            );
            output.Write('\n');
        }

        string Quoted(string text)
        {
            text = guardFormulas ? SafeText.NoFormula(text) : text;
            return text.AsSpan().ContainsAny(',', '"', ';')
                ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
                : text;
        }
    }
}
