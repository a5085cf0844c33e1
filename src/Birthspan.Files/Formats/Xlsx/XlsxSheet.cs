using System.Globalization;
using System.Xml;

namespace Birthspan.Files;

/// <summary>Streams the rows of one sheet. A cell formatted as a date becomes the text <c>2010-06-14</c>.</summary>
/// <remarks>
/// An error, or a formula that was never calculated, stays in sight as text: as a blank it could pass for a childless
/// woman.
/// </remarks>
internal sealed class XlsxSheet : IDisposable
{
    private const int MostColumns = 16_384;
    private const int Letters = 26;

    /// <summary>A cell lies in a row, in the sheet's data, in the sheet.</summary>
    private const int CellDepth = 3;
    private const double SecondsInDay = 86_400;

    private readonly XlsxWorkbook workbook;
    private readonly ZipEntryInput bytes;
    private readonly XmlReader xml;

    public XlsxSheet(XlsxWorkbook workbook, SheetEntry sheet)
    {
        this.workbook = workbook;
        bytes = workbook.OpenPart(sheet.Path);
        xml = XlsxWorkbook.ReaderOf(bytes);
    }

    /// <summary>The number of the row at hand.</summary>
    public int Line { get; private set; }

    /// <summary>Its cells, up to the last that holds anything.</summary>
    public List<Cell> Cells { get; } = [];

    public double Share => bytes.Share;

    /// <summary>The column of a reference, from 0: <c>AB12</c> is in column 27.</summary>
    public static int ColumnOf(string reference)
    {
        // Three letters name every column, and a fourth is enough to be out of range.
        int column = 0;
        for (int at = 0; at < Math.Min(4, reference.Length) && char.IsAsciiLetterUpper(reference[at]); at++)
        {
            column = (Letters * column) + (reference[at] - 'A' + 1);
        }

        return column - 1;
    }

    /// <summary>Sets a cell of a row, which is lengthened with blanks if it is too short.</summary>
    public static void Put(List<Cell> row, int column, Cell value)
    {
        while (row.Count <= column)
        {
            row.Add(Cell.Missing);
        }

        row[column] = value;
    }

    /// <summary>Moves to the next row that is not blank.</summary>
    public bool Next()
    {
        Cells.Clear();
        int column = -1;
        while (xml.Read())
        {
            switch (xml)
            {
                case { NodeType: XmlNodeType.EndElement, LocalName: "row" } when Cells.Count > 0:
                    return true;
                case { NodeType: XmlNodeType.Element, LocalName: "row" }:
                    Line = xml["r"] is { } number ? Whole(number) : Line + 1;
                    column = -1;
                    break;
                case { NodeType: XmlNodeType.Element, LocalName: "c", Depth: CellDepth }:
                    column = xml["r"] is { } reference ? ColumnOf(reference) : column + 1;
                    AddCell(column);
                    break;
            }
        }

        return Cells.Count > 0;
    }

    public void Dispose() => xml.Dispose();

    private static int Whole(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    private void AddCell(int column)
    {
        if (column < Cells.Count || column >= MostColumns)
        {
            throw Faults.Damaged(workbook.File, place: $"row {Wording.Count(Line)}", $"a cell is out of place");
        }

        if (ReadCell() is { IsMissing: false } cell)
        {
            Put(Cells, column, cell);
        }
    }

    private Cell ReadCell()
    {
        string? type = xml["t"];
        string? style = xml["s"];
        var (value, hasFormula) = ReadContent();
        if (value.Length == 0)
        {
            // A formula of the type "str" has been calculated, and gave an empty text.
            return hasFormula && type != "str" ? Cell.Uncalculated : Cell.Missing;
        }

        if (type == "s")
        {
            return Cell.Of(workbook.SharedTexts[Whole(value)].Trim());
        }

        bool isNumeric = type is null or "n" or "b";
        if (isNumeric && double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
        {
            return IsDate(number, style) ? DateOf(number) : Cell.Of(number);
        }

        return Cell.Of(value.Trim());
    }

    /// <summary>A cell holds a value (v) or an inline string (is), and perhaps a formula (f).</summary>
    private (string Value, bool HasFormula) ReadContent()
    {
        string value = "";
        bool hasFormula = false;
        bool hasContent = !xml.IsEmptyElement;
        while (hasContent && xml.Read() && xml.Depth > CellDepth)
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case "v":
                    value = workbook.Texts.Plain(xml);
                    break;
                case "is":
                    value = workbook.Texts.Rich(xml);
                    break;
                case "f":
                    hasFormula = true;
                    break;
            }
        }

        return (value, hasFormula);
    }

    private bool IsDate(double number, string? style) =>
        style is not null && workbook.Styles.ShowsDate(Whole(style)) && number is >= -100_000 and < 1_000_000;

    private Cell DateOf(double days)
    {
        var origin = SerialDays.Origin(workbook.Is1904).ToDateTime(TimeOnly.MinValue);
        return Cell.Of(origin.AddSeconds(Math.Round(days * SecondsInDay)));
    }
}
