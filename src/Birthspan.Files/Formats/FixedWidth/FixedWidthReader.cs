namespace Birthspan.Files;

/// <summary>Reads fixed-width text by its dictionary.</summary>
/// <remarks>Positions count bytes, a line may stop short, and blank is missing.</remarks>
internal sealed class FixedWidthReader : TableReader
{
    private readonly FixedLabels? labels;
    private bool[]? insideNumbers;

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

    public override IReadOnlyDictionary<Cell, string>? LabelsOf(int column) =>
        Dictionary.Fields[column].Labels is { Count: > 0 } own ? own : labels?.LabelsOf(Columns[column].Name);

    /// <summary>Judges a line that is not as long as the dictionary says. Blanks at its end do not count.</summary>
    public void JudgeLength(ReadOnlySpan<byte> line, long number)
    {
        int length = line.TrimEnd((byte)' ').Length;
        bool isLong = length > Dictionary.RowBytes;
        string dictionary = Path.GetFileName(Dictionary.File);
        if (Dictionary.Fit == RowFit.Exact && (isLong || EndsInsideNumber(line.Length)))
        {
            throw new SurveyDataException(
                id: "codebook-of-other-data",
                Name,
                place: $"line {Wording.Count(number)}",
                cause: $"it has {Wording.Count(line.Length)} bytes, and {dictionary} describes "
                    + $"{Wording.Count(Dictionary.RowBytes)}, so that is another extract's codebook or one is damaged",
                remedy: $"Download the data and the DDI codebook of one extract again."
            );
        }

        if (isLong && Notes.Count == 0)
        {
            var note = new Message(
                "rows-longer-than-dictionary",
                $"The rows go on past the last column of {dictionary}. If that is cut off, or is another survey's, "
                    + $"births may be missing or misread."
            );
            Notes = [note];
        }
    }

    public override void Dispose() => Input.Dispose();

    protected override Batch NewBatch(IReadOnlyList<int> columns) => new FixedBatch(this);

    /// <summary>An editor may strip a line's last blanks, but a number fills its field to the end.</summary>
    private bool EndsInsideNumber(int length)
    {
        insideNumbers ??= PlacesInsideNumbers();
        return length < insideNumbers.Length && insideNumbers[length];
    }

    private bool[] PlacesInsideNumbers()
    {
        var places = new bool[Dictionary.RowBytes];
        foreach (var field in Dictionary.Fields.Where(field => !field.Info.IsText))
        {
            places.AsSpan((field.Start + 1)..field.End).Fill(true);
        }

        return places;
    }

    private ColumnInfo Described(ColumnInfo column) =>
        column with
        {
            Description = column.Description ?? labels?.DescriptionOf(column.Name),
        };
}
