using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;
using ExcelDataReader;

namespace Birthspan.Files;

/// <summary>Reads one sheet of an Excel workbook. A cell that is formatted as a date becomes the text <c>2010-06-14</c>.</summary>
internal sealed class XlsxReader : TableReader
{
    private const int BatchCells = 1 << 17;

    private readonly IExcelDataReader workbook;
    private readonly int headerRow;
    private readonly string sheet;

    public XlsxReader(InputFile file, Stream stream, FormatOptions options)
        : base(file)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var dates = Faults.FromLibrary(file.Name, () => Inspect(stream));
        workbook = Faults.FromLibrary(file.Name, () => ExcelReaderFactory.CreateOpenXmlReader(stream));
        (int index, sheet, headerRow, var names) = Faults.FromLibrary(file.Name, () => FindHeader(options));
        Columns = [.. names.Select(name => new ColumnInfo(name) { Dates = dates })];
        Faults.FromLibrary(file.Name, () =>
        {
            workbook.Reset();
            return Enumerable.Range(0, index).All(_ => workbook.NextResult()) && Enumerable.Range(0, headerRow).All(_ => workbook.Read());
        });
        Limits.CheckCount(file.Name, workbook.RowCount, Limits.Rows, "rows");
        Line = headerRow;
    }

    public override string Format => $"xlsx, sheet {sheet}";

    public override IReadOnlyList<ColumnInfo> Columns { get; }

    protected override double Share => (double)Line / Math.Max(1, workbook.RowCount);

    private int Line { get; set; }

    public static bool IsWorkbook(ZipArchive zip) => zip.GetEntry("[Content_Types].xml") is not null && zip.GetEntry("xl/workbook.xml") is not null;

    public override void Dispose() => workbook.Dispose();

    protected override Batch NewBatch(IReadOnlyList<int> columns) => new SegmentBatch(() => Faults.FromLibrary(File.Name, () => NextRows([.. columns.Distinct()])));

    /// <summary>Checks the workbook's unpacked size, and finds the day from which its serial numbers count.</summary>
    private DateUnit Inspect(Stream stream)
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        Limits.CheckCount(File.Name, zip.Entries.Count, Limits.Entries, "entries");
        Limits.CheckBytes(File.Name, zip.Entries.Sum(entry => entry.Length), Limits.WorkbookBytes, "unpacked, the workbook");
        using var xml = XmlReader.Create(zip.GetEntry("xl/workbook.xml")!.Open(), new() { CloseInput = true });
        while (xml.Read() && xml.LocalName != "workbookPr")
        {
        }

        return xml.GetAttribute("date1904") is "1" or "true" ? DateUnit.SerialsSince1904 : DateUnit.None;
    }

    private (int Index, string Sheet, int Row, string[] Names) FindHeader(FormatOptions options)
    {
        var sheets = new List<string>();
        do
        {
            sheets.Add(workbook.Name);
        }
        while (workbook.NextResult());

        int named = options.Sheet is not { } typed ? -1
            : sheets.FindIndex(name => name.Trim().Equals(typed.Trim(), StringComparison.OrdinalIgnoreCase)) is >= 0 and var found ? found
            : int.TryParse(typed, CultureInfo.InvariantCulture, out int number) && number >= 1 && number <= sheets.Count ? number - 1
            : throw new UsageException("--sheet", $"{File.Name} has no sheet {typed}", $"{Wording.Suggest(typed, sheets)}It has {Wording.List(sheets)}.");
        (int, string, int, string[] Names)? likely = null;
        (int, string, int, string[])? fitting = null;
        workbook.Reset();
        for (int index = 0; index < sheets.Count; index++, workbook.NextResult())
        {
            var rows = new List<string[]>();
            while ((named < 0 || named == index) && rows.Count < TypedText.HeaderRows && workbook.Read())
            {
                rows.Add([.. Enumerable.Range(0, workbook.FieldCount).Select(column => CellAt(column).ToString().Trim())]);
            }

            if (rows.FindIndex(names => options.Fits(names)) is >= 0 and var row)
            {
                Warnings = fitting is var (_, first, _, _) ? [$"Several sheets hold birth histories, and only {first} is read. Choose another with --sheet."] : [];
                fitting ??= (index, sheets[index], row + 1, rows[row]);
            }
            else if (TypedText.LikelyHeader(rows) is >= 0 and var guess && TypedText.Filled(rows[guess]) > TypedText.Filled(likely?.Names ?? []))
            {
                likely = (index, sheets[index], guess + 1, rows[guess]);
            }
        }

        return fitting ?? likely ?? throw Faults.Empty(File.Name);
    }

    private Cell CellAt(int column) => workbook.GetValue(column) switch
    {
        null => Cell.Missing,
        double number => Cell.Of(number),
        int number => Cell.Of(number),
        bool flag => Cell.Of(flag ? 1 : 0),
        DateTime date => Cell.Of(date),
        var other => Cell.Of(Convert.ToString(other, CultureInfo.InvariantCulture)),
    };

    private Cell CleanCellAt(int column)
    {
        var cell = CellAt(column);
        if (cell.Text is not { } text)
        {
            return cell;
        }

        var clean = TypedText.Clean(Encoding.UTF8.GetBytes(text));
        Limits.CheckBytes(File.Name, clean.Length, Limits.RowBytes, "one text value");
        return Cell.TryWhole(clean, out double number) ? Cell.Of(number) : Cell.Of(Encoding.UTF8.GetString(clean));
    }

    private DecodedRows? NextRows(int[] columns)
    {
        var cells = Array.ConvertAll(columns, _ => new List<Cell>());
        var lines = new List<double>();
        while (lines.Count * Math.Max(1, columns.Length) < BatchCells && workbook.Read())
        {
            Line++;
            var all = Enumerable.Range(0, Columns.Count);
            if (all.Any(column => !string.IsNullOrWhiteSpace(CellAt(column).ToString())) && !all.All(column => CellAt(column).ToString().Trim() == Columns[column].Name))
            {
                lines.Add(Line);
                for (int at = 0; at < columns.Length; at++)
                {
                    cells[at].Add(CleanCellAt(columns[at]));
                }
            }
        }

        return lines.Count == 0 ? null : new(lines.Count, columns.Zip(cells).ToDictionary(column => column.First, column => Segment.Of(lines.Count, row => column.Second[row])), Segment.Of(lines.ToArray()));
    }
}
