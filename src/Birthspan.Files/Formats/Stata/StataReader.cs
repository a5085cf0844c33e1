namespace Birthspan.Files;

/// <summary>Reads Stata's <c>.dta</c> files, formats 104 to 119.</summary>
/// <remarks>
/// Formats before 118 state no encoding. Text that is valid UTF-8 hardly ever is so by chance, and the rest is read
/// as Windows-1252.
/// </remarks>
internal sealed class StataReader : TableReader
{
    private readonly ByteReader input;
    private readonly StataHeader header;
    private StataTail? tail;
    private long rowsClaimed;

    public StataReader(InputFile file, ByteReader input, FormatOptions options)
        : base(file)
    {
        this.input = input;
        header = new StataHeader(input, options.Codec ?? TextCodec.Unicode);
    }

    public override string Format => $"Stata {header.Release.Number}";

    public override IReadOnlyList<ColumnInfo> Columns => header.Columns;

    protected override double Share => (double)rowsClaimed / header.Rows;

    public override IReadOnlyDictionary<Cell, string>? LabelsOf(int column)
    {
        string table = header.Fields[column].Labels;
        if (table.Length == 0)
        {
            return null;
        }

        tail ??= FetchTail(keepsLongTexts: false);
        return tail.Labels(table);
    }

    public override void Dispose() => input.Dispose();

    protected override Batch NewBatch(IReadOnlyList<int> columns) => new StataBatch(this);

    protected override void Begin(IReadOnlyList<int> columns)
    {
        if (columns.Any(column => header.Fields[column].Type == StataType.LongText))
        {
            tail = FetchTail(keepsLongTexts: true);
        }
    }

    protected override void End()
    {
        input.Skip(header.DataEnd - input.Position);
        tail ??= new StataTail(header, input, keepsLongTexts: false);
    }

    /// <summary>Reads what follows the rows before them, by opening the file again.</summary>
    private StataTail FetchTail(bool keepsLongTexts)
    {
        using var ahead = File.Open();
        ahead.Skip(header.DataEnd);
        return new StataTail(header, ahead, keepsLongTexts);
    }

    private sealed class StataBatch(StataReader reader) : RowBatch(reader.header.RowBytes)
    {
        private readonly StataHeader header = reader.header;
        private readonly StataNumbers numbers = new(reader.header);
        private readonly StataShorts shorts = new(reader.header);
        private readonly StataSlots slots = new(reader.header);
        private long firstRow;

        public override TextCodec Codec => header.Codec;

        /// <summary>From a plain file each thread reads its own rows; a packed one must be read in turn.</summary>
        private bool ReadsInParallel => reader.input.Handle is not null;

        public override bool Claim()
        {
            firstRow = reader.rowsClaimed;
            Rows = (int)Math.Min(Capacity, header.Rows - firstRow);
            reader.rowsClaimed += Rows;
            if (!ReadsInParallel && reader.input.Read(Room(Rows)) < Rows * RowBytes)
            {
                throw reader.input.Cut();
            }

            return Rows > 0;
        }

        public override void Load()
        {
            if (ReadsInParallel)
            {
                reader.input.ReadAt(header.DataStart + (firstRow * RowBytes), Room(Rows));
            }
        }

        public override bool TryNumbers(int column, ReadOnlySpan<int> rows, Span<double> into) =>
            numbers.TryDecode(header.Fields[column], Bytes, rows, into);

        public override bool TryShorts(
            int column,
            ReadOnlySpan<int> rows,
            ReadOnlySpan<int> places,
            Span<short> into
        ) => shorts.TryDecode(header.Fields[column], Bytes, rows, places, into);

        public override ReadOnlySpan<byte> Text(int column, int row)
        {
            var field = header.Fields[column];
            var cell = Bytes.AsSpan((row * RowBytes) + field.Offset, field.Width);
            ReadOnlySpan<byte> text = field.Type == StataType.LongText ? LongText(cell, row) : cell;
            return TextSegmentBuilder.Unpadded(text);
        }

        public override int CountFilled(ReadOnlySpan<int> columns, Span<byte> counts) =>
            slots.CountFilled(columns, Bytes, counts);

        protected override void AddTexts(int column, TextSegmentBuilder into)
        {
            var field = header.Fields[column];
            if (field.Type == StataType.Text)
            {
                into.AddPadded(Bytes.AsSpan(field.Offset), Rows, RowBytes, field.Width);
            }
            else
            {
                base.AddTexts(column, into);
            }
        }

        /// <summary>Such a cell holds the column and row that first had its text, or zeros if it is empty.</summary>
        private byte[] LongText(ReadOnlySpan<byte> cell, int row)
        {
            int split = header.Release.LongTextColumnBytes;
            long sourceColumn = ByteReader.Unsigned(cell[..split], header.IsBigEndian);
            long sourceRow = ByteReader.Unsigned(cell[split..], header.IsBigEndian);
            if (sourceColumn == 0 && sourceRow == 0)
            {
                return [];
            }

            return reader.tail!.LongTexts.GetValueOrDefault((sourceColumn, sourceRow))
                ?? throw Faults.Damaged(
                    reader.Name,
                    place: $"row {Wording.Count(firstRow + row + 1)}",
                    what: $"a long text is not in the file"
                );
        }
    }
}
