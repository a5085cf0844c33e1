using System.Globalization;
using System.Xml;

namespace Birthspan.Files;

/// <summary>Streams the rows of one sheet. A cell that is formatted as a date becomes the text <c>2010-06-14</c>.</summary>
/// <remarks>An error, or a formula that was never calculated, stays in sight as text: as a blank it could pass for a childless woman.</remarks>
internal sealed class XlsxSheet : IDisposable
{
    private const int MostColumns = 16_384;

    private readonly XlsxWorkbook workbook;
    private readonly XmlReader xml;
    private readonly ZipEntryInput bytes;

    /// <summary>What stands for a formula whose result was not saved.</summary>
    public static Cell Uncalculated { get; } = Cell.Of("#UNCALCULATED");

    public XlsxSheet(XlsxWorkbook workbook, string part) =>
        (this.workbook, xml) = (workbook, workbook.Open(part, out bytes));

    /// <summary>The number of the row at hand.</summary>
    public int Line { get; private set; }

    /// <summary>Its cells, up to the last that holds anything.</summary>
    public List<Cell> Cells { get; } = [];

    public double Share => bytes.Share;

    /// <summary>Moves to the next row that is not blank.</summary>
    public bool Next()
    {
        Cells.Clear();
        int column = -1;
        while (xml.Read() && (Cells.Count == 0 || xml is not { NodeType: XmlNodeType.EndElement, LocalName: "row" }))
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                (Line, column) = (
                    xml["r"] is { } number ? int.Parse(number, CultureInfo.InvariantCulture) : Line + 1,
                    -1
                );
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "c", Depth: 3 })
            {
                column = xml["r"] is { } reference ? ColumnOf(reference) : column + 1;
                if (column < Cells.Count || column >= MostColumns)
                {
                    throw Faults.Damaged(workbook.File, $"row {Wording.Count(Line)}", "a cell is out of place");
                }

                if (ReadCell() is { IsMissing: false } cell)
                {
                    Cells.AddRange(Enumerable.Repeat(Cell.Missing, column - Cells.Count));
                    Cells.Add(cell);
                }
            }
        }

        return Cells.Count > 0;
    }

    public void Dispose() => xml.Dispose();

    public static int ColumnOf(string reference)
    {
        int column = 0;
        for (int at = 0; at < Math.Min(4, reference.Length) && char.IsAsciiLetterUpper(reference[at]); at++)
        {
            column = (26 * column) + (reference[at] - 'A' + 1);
        }

        return column - 1;
    }

    private Cell ReadCell()
    {
        var (type, style, value, hasFormula) = (xml["t"], xml["s"], "", false);
        for (bool isEmpty = xml.IsEmptyElement; !isEmpty && xml.Read() && xml.Depth > 3; )
        {
            string name = xml.NodeType == XmlNodeType.Element ? xml.LocalName : "";
            value =
                name == "v" ? workbook.Text(xml)
                : name == "is" ? workbook.RichText(xml)
                : value;
            hasFormula |= name == "f";
        }

        return type switch
        {
            _ when value.Length == 0 => hasFormula && type != "str" ? Cell.Uncalculated : Cell.Missing,
            "s" => Cell.Of(workbook.Texts[int.Parse(value, CultureInfo.InvariantCulture)].Trim()),
            null
            or "n"
            or "b" when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) =>
                style is not null
                && workbook.IsDateStyle.ElementAtOrDefault(int.Parse(style, CultureInfo.InvariantCulture))
                && number is >= -100_000 and < 1_000_000
                    ? Cell.Of(
                        (workbook.Is1904 ? new DateTime(1904, 1, 1) : new DateTime(1899, 12, 30)).AddSeconds(
                            Math.Round(number * 86_400)
                        )
                    )
                    : Cell.Of(number),
            _ => Cell.Of(value.Trim()),
        };
    }
}
