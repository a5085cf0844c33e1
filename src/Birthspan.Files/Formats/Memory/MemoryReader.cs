namespace Birthspan.Files;

/// <summary>Gives columns that are in memory as if they were a file's.</summary>
internal sealed class MemoryReader : TableReader
{
    private readonly IReadOnlyList<SurveyColumn> columns;
    private Dictionary<int, Segment[]> wanted = [];
    private int nextSegment;

    public MemoryReader(string name, IReadOnlyList<SurveyColumn> columns)
        : base(name)
    {
        this.columns = columns;
        Limits.CheckCount(name, columns.Count, Limits.Columns, "columns");
        RefuseNoColumns();
        RefuseRepeatedNames();
        RefuseUnequalLengths();
        Columns = [.. columns.Select(column => column.Info)];
    }

    public override string Format => "columns in memory";

    public override IReadOnlyList<ColumnInfo> Columns { get; }

    protected override double Share => (double)nextSegment / Math.Max(1, Segments);

    private int Rows => columns[0].Length;

    private int Segments => (Rows + SurveyColumn.SegmentRows - 1) / SurveyColumn.SegmentRows;

    public override IReadOnlyDictionary<Cell, string>? LabelsOf(int column) => columns[column].ValueLabels;

    public override void Dispose() { }

    protected override void Begin(IReadOnlyList<int> columns) =>
        wanted = columns.Distinct().ToDictionary(place => place, place => this.columns[place].Segments);

    protected override Batch NewBatch(IReadOnlyList<int> columns) => new SegmentBatch(NextRows);

    private DecodedRows? NextRows()
    {
        if (nextSegment == Segments)
        {
            return null;
        }

        var segments = wanted.ToDictionary(column => column.Key, column => column.Value[nextSegment]);
        int rows = Math.Min(SurveyColumn.SegmentRows, Rows - (nextSegment * SurveyColumn.SegmentRows));
        nextSegment++;
        return new DecodedRows(rows, segments);
    }

    private void RefuseNoColumns()
    {
        if (columns.Count == 0)
        {
            throw new SurveyDataException(
                id: "no-columns",
                Name,
                place: null,
                cause: $"the table has no columns",
                remedy: $"Give the survey's columns, with its dates of birth and of interview among them."
            );
        }
    }

    private void RefuseRepeatedNames()
    {
        var places = new Dictionary<string, int>();
        foreach (var (place, column) in columns.Index())
        {
            if (column.Name.Length > 0 && !places.TryAdd(column.Name, place))
            {
                throw Faults.RepeatedColumn(Name, column.Name, places[column.Name], place);
            }
        }
    }

    private void RefuseUnequalLengths()
    {
        var first = columns[0];
        if (columns.FirstOrDefault(column => column.Length != first.Length) is { } other)
        {
            string length = Wording.Count(other.Length, "value", "values");
            throw new SurveyDataException(
                id: "unequal-columns",
                Name,
                place: $"column {other.Name}",
                cause: $"it has {length}, and {first.Name} has {Wording.Count(first.Length)}",
                remedy: $"Give every column one value for each row, with a missing value where there is none."
            );
        }
    }
}
