using System.Globalization;
using System.Text;

namespace Birthspan.Files;

/// <summary>Reads one sheet of a workbook: the one named, or else the first that fits, hidden ones last.</summary>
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
        workbook = Faults.FromLibrary(Name, () => new XlsxWorkbook(Name, ZipInput.Open(file, stream)));
        heading = Faults.FromLibrary(Name, () => FindHeading(options));
        sheet = Faults.FromLibrary(Name, () => new XlsxSheet(workbook, heading.Sheet));

        var dates = workbook.Is1904 ? DateUnit.SerialsSince1904 : DateUnit.None;
        Columns = [.. heading.Names.Select(name => new ColumnInfo(name) { Dates = dates })];
    }

    public override string Format => $"xlsx, sheet {heading.Sheet.Name}";

    public override IReadOnlyList<ColumnInfo> Columns { get; }

    public string SheetName => heading.Sheet.Name;

    /// <summary>The names of all the workbook's sheets, hidden ones last.</summary>
    public IEnumerable<string> SheetNames => workbook.Sheets.OrderBy(each => each.IsHidden).Select(each => each.Name);

    protected override double Share => sheet.Share;

    public override bool KeepsNaIn(int column) => ColumnsOfCodes.Contains(column);

    public override void Dispose()
    {
        sheet.Dispose();
        workbook.Dispose();
    }

    protected override Batch NewBatch(IReadOnlyList<int> columns) =>
        new SegmentBatch(() => Faults.FromLibrary(Name, () => NextRows([.. columns.Distinct()])));

    private static Cell Clean(Cell cell)
    {
        if (cell.Text is not { } text)
        {
            return cell;
        }

        var clean = TypedText.Clean(Encoding.UTF8.GetBytes(text));
        return Cell.TryWhole(clean, out double number) ? Cell.Of(number) : Cell.Of(Encoding.UTF8.GetString(clean));
    }

    public static Message SeveralSheets(string taken, IEnumerable<string> passedOver)
    {
        string others = Wording.List(passedOver, "or");
        return new Message(
            "several-sheets",
            $"Several sheets hold birth histories, and only {taken} is read. "
                + $"Choose {others} with {Mention.Option("sheet")}."
        );
    }

    private SheetEntry SheetNamed(string typed)
    {
        var sheets = workbook.Sheets;
        if (sheets.Find(each => each.Name.Trim().Equals(typed.Trim(), StringComparison.OrdinalIgnoreCase)) is { } named)
        {
            return named;
        }

        if (int.TryParse(typed, CultureInfo.InvariantCulture, out int number) && number >= 1 && number <= sheets.Count)
        {
            return sheets[number - 1];
        }

        var names = sheets.ConvertAll(each => each.Name);
        throw UsageException.UnknownName(
            Mention.Option("sheet"),
            kind: "sheet",
            typed,
            names,
            remedy: $"{Name} has {Wording.List(names)}."
        );
    }

    private Heading FindHeading(FormatOptions options)
    {
        SheetEntry[] allowed = options.Sheet is { } typed
            ? [SheetNamed(typed)]
            : [.. workbook.Sheets.OrderBy(each => each.IsHidden)];
        var fitting = new List<Heading>();
        var likely = new List<Heading>();
        foreach (var entry in allowed)
        {
            var rows = TopRows(entry);
            if (rows.Find(row => options.Fits(row.Names)) is { } fit)
            {
                fitting.Add(fit);
            }

            if (rows.Count > 0)
            {
                likely.Add(rows[TypedText.LikelyHeader(rows.Select(row => row.Names))]);
            }
        }

        if (fitting.Count > 1)
        {
            Notes = [SeveralSheets(fitting[0].Sheet.Name, fitting.Skip(1).Select(other => other.Sheet.Name))];
        }

        return fitting.FirstOrDefault() ?? likely.MaxBy(row => TypedText.Filled(row.Names)) ?? throw Faults.Empty(Name);
    }

    private List<Heading> TopRows(SheetEntry entry)
    {
        using var top = new XlsxSheet(workbook, entry);
        var rows = new List<Heading>();
        while (rows.Count < TypedText.HeaderRows && top.Next())
        {
            rows.Add(new Heading(entry, top.Line, [.. top.Cells.Select(cell => cell.ToString())]));
        }

        return rows;
    }

    private DecodedRows? NextRows(int[] columns)
    {
        merged ??= workbook.MergedIn(heading.Sheet, below: heading.Line);
        var cells = Array.ConvertAll(columns, _ => new List<Cell>());
        var lines = new List<double>();
        while (lines.Count * Math.Max(1, columns.Length) < BatchCells && sheet.Next())
        {
            if (!IsRowOfData())
            {
                continue;
            }

            lines.Add(sheet.Line);
            merged.Fill(sheet.Line, sheet.Cells);
            for (int at = 0; at < columns.Length; at++)
            {
                cells[at].Add(columns[at] < sheet.Cells.Count ? sheet.Cells[columns[at]] : Cell.Missing);
            }
        }

        if (lines.Count == 0)
        {
            return null;
        }

        var segments = new Dictionary<int, Segment>();
        foreach (var (column, own) in columns.Zip(cells))
        {
            var clean = own.ConvertAll(Clean);
            bool keepsNa = KeepsNaIn(column) && clean.TrueForAll(cell => cell.IsMissing || TypedText.IsLikeNa(cell));
            segments[column] = Segment.Of(own.Count, row =>
                keepsNa && own[row].Text == TypedText.Na ? own[row] : clean[row]
            );
        }

        return new DecodedRows(lines.Count, segments, Lines: Segment.Of(lines.ToArray()));
    }

    /// <summary>Notes beyond the last heading belong to no column; unlike in CSV, they cannot shift the rest.</summary>
    private bool IsRowOfData()
    {
        var underHeadings = sheet.Cells.Take(heading.Names.Length);
        if (sheet.Line <= heading.Line || underHeadings.All(cell => cell.IsMissing))
        {
            return false;
        }

        bool repeatsHeading = underHeadings.Select(cell => cell.ToString()).SequenceEqual(heading.Names);
        return !repeatsHeading;
    }

    private sealed record Heading(SheetEntry Sheet, int Line, string[] Names);
}
