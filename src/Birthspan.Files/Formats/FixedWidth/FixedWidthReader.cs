namespace Birthspan.Files;

/// <summary>Reads fixed-width text by its Stata dictionary.</summary>
/// <remarks>Positions count bytes, a line may stop short, and blank is missing.</remarks>
internal sealed class FixedWidthReader : TableReader
{
    private readonly FixedLabels? labels;

    public FixedWidthReader(InputFile file, FixedDictionary dictionary, FixedLabels? labels, FormatOptions options)
        : base(file)
    {
        if (file.Head.IsEmpty)
        {
            throw Faults.Empty(Name);
        }

        this.labels = labels;
        Dictionary = dictionary;
        Columns = [.. dictionary.Fields.Select(field => Described(field.Info))];
        (Input, Codec) = TextInput.Open(file, options.Codec);
    }

    public override string Format => "fixed width";

    public override IReadOnlyList<ColumnInfo> Columns { get; }

    public FixedDictionary Dictionary { get; }

    public ByteReader Input { get; }

    public TextCodec Codec { get; }

    /// <summary>The lines of the file that batches have taken.</summary>
    public long LinesClaimed { get; set; }

    protected override double Share => Input.Share;

    public override IReadOnlyDictionary<Cell, string>? LabelsOf(int column) => labels?.LabelsOf(Columns[column].Name);

    public override void Dispose() => Input.Dispose();

    protected override Batch NewBatch(IReadOnlyList<int> columns) => new FixedBatch(this);

    private ColumnInfo Described(ColumnInfo column) =>
        column with
        {
            Description = column.Description ?? labels?.DescriptionOf(column.Name),
        };
}
