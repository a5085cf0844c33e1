using System.Globalization;
using System.Text;

namespace Birthspan.Files;

/// <summary>Reads one sheet of an Excel workbook: the one named, or else the first that fits a layout, hidden ones last.</summary>
internal sealed class XlsxReader : TableReader
{
    private const int BatchCells = 1 << 17;

    private readonly XlsxWorkbook workbook;
    private readonly XlsxSheet sheet;
    private readonly Heading heading;
    private MergedCells? merged;

    public XlsxReader(InputFile file, Stream stream, FormatOptions options)
        : base(file)
    {
        workbook = Faults.FromLibrary(file.Name, () => new XlsxWorkbook(file.Name, ZipInput.Open(file, stream)));
        heading = Faults.FromLibrary(file.Name, () => FindHeading(options));
        sheet = Faults.FromLibrary(file.Name, () => new XlsxSheet(workbook, workbook.Sheets[heading.Sheet].Path));
        Columns =
        [
            .. heading.Names.Select(name => new ColumnInfo(name)
            {
                Dates = workbook.Is1904 ? DateUnit.SerialsSince1904 : DateUnit.None,
            }),
        ];
    }

    public override string Format => $"xlsx, sheet {workbook.Sheets[heading.Sheet].Name}";

    public override IReadOnlyList<ColumnInfo> Columns { get; }

    protected override double Share => sheet.Share;

    public override void Dispose()
    {
        sheet.Dispose();
        workbook.Dispose();
    }

    protected override Batch NewBatch(IReadOnlyList<int> columns) =>
        new SegmentBatch(() => Faults.FromLibrary(File.Name, () => NextRows([.. columns.Distinct()])));

    private static Cell Clean(Cell cell)
    {
        if (cell.Text is not { } text)
        {
            return cell;
        }

        var clean = TypedText.Clean(Encoding.UTF8.GetBytes(text));
        return Cell.TryWhole(clean, out double number) ? Cell.Of(number) : Cell.Of(Encoding.UTF8.GetString(clean));
    }

    private IEnumerable<int> SheetsAllowed(string? typed)
    {
        var names = workbook.Sheets.ConvertAll(each => each.Name);
        return typed is null ? Enumerable.Range(0, names.Count).OrderBy(index => workbook.Sheets[index].IsHidden)
            : names.FindIndex(name => name.Trim().Equals(typed.Trim(), StringComparison.OrdinalIgnoreCase))
                is >= 0
                    and var found
                ? [found]
            : int.TryParse(typed, CultureInfo.InvariantCulture, out int number) && number >= 1 && number <= names.Count
                ? [number - 1]
            : throw UsageException.Unknown("--sheet", "sheet", typed, names, $"{File.Name} has {Wording.List(names)}.");
    }

    private Heading FindHeading(FormatOptions options)
    {
        var (fitting, likely) = (new List<Heading>(), new List<Heading>());
        foreach (int index in SheetsAllowed(options.Sheet))
        {
            using var top = new XlsxSheet(workbook, workbook.Sheets[index].Path);
            var rows = new List<Heading>();
            while (rows.Count < TypedText.HeaderRows && top.Next())
            {
                rows.Add(new(index, top.Line, [.. top.Cells.Select(cell => cell.ToString())]));
            }

            fitting.AddRange(rows.Where(row => options.Fits(row.Names)).Take(1));
            likely.AddRange(rows.Count > 0 ? [rows[TypedText.LikelyHeader([.. rows.Select(row => row.Names)])]] : []);
        }

        if (fitting.Count > 1)
        {
            Notes =
            [
                new Message(
                    "several-sheets",
                    $"Several sheets hold birth histories, and only {workbook.Sheets[fitting[0].Sheet].Name} is read. "
                        + $"Choose {Wording.List(fitting.Skip(1).Select(other => workbook.Sheets[other.Sheet].Name), "or")} with {Mention.Option("sheet")}."
                ),
            ];
        }

        return fitting.FirstOrDefault()
            ?? likely.MaxBy(row => TypedText.Filled(row.Names))
            ?? throw Faults.Empty(File.Name);
    }

    /// <summary>Notes beside the table, beyond its last heading, belong to no column; unlike in CSV, they cannot have shifted the rest.</summary>
    private DecodedRows? NextRows(int[] columns)
    {
        var cells = Array.ConvertAll(columns, _ => new List<Cell>());
        var lines = new List<double>();
        merged ??= workbook.MergedIn(workbook.Sheets[heading.Sheet].Path, heading.Line);
        while (lines.Count * Math.Max(1, columns.Length) < BatchCells && sheet.Next())
        {
            var row = sheet.Cells.Take(heading.Names.Length);
            if (
                sheet.Line > heading.Line
                && row.Any(cell => !cell.IsMissing)
                && !row.Select(cell => cell.ToString()).SequenceEqual(heading.Names)
            )
            {
                lines.Add(sheet.Line);
                merged.Fill(sheet.Line, sheet.Cells);
                for (int at = 0; at < columns.Length; at++)
                {
                    cells[at].Add(columns[at] < sheet.Cells.Count ? Clean(sheet.Cells[columns[at]]) : Cell.Missing);
                }
            }
        }

        return lines.Count == 0
            ? null
            : new(
                lines.Count,
                columns
                    .Zip(cells)
                    .ToDictionary(column => column.First, column => Segment.Of(lines.Count, row => column.Second[row])),
                Segment.Of(lines.ToArray())
            );
    }

    private sealed record Heading(int Sheet, int Line, string[] Names);
}
