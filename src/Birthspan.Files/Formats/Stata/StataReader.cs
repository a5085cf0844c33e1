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

    protected override Batch NewBatch(IReadOnlyList<int> columns) => new StataBatch(this, columns);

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

    private sealed class StataBatch : Batch
    {
        private const int MostBytes = 1 << 22;
        private const int MostRows = 1 << 12;

        /// <summary>So much of a plain file is read at a time, which stays in the processor's cache.</summary>
        private const int BytesAtOnce = 1 << 18;

        private readonly StataReader reader;
        private readonly StataHeader header;
        private readonly int capacity;
        private readonly StataStrips strips;
        private readonly StataNumbers numbers;
        private readonly StataShorts shorts;
        private readonly StataSlots slots;
        private readonly StataBirths births;
        private byte[] bytes = [];
        private long firstRow;

        public StataBatch(StataReader reader, IReadOnlyList<int> columns)
        {
            this.reader = reader;
            header = reader.header;
            capacity = (int)Math.Min(header.Rows, Math.Clamp(MostBytes / header.RowBytes, 1, MostRows));
            strips = new StataStrips(header, columns, reader.SlotSets, capacity);
            numbers = new StataNumbers(header);
            shorts = new StataShorts(header);
            slots = new StataSlots(strips, shorts);
            births = new StataBirths(strips, shorts);
        }

        public override TextCodec Codec => header.Codec;

        /// <summary>From a plain file each thread reads its own rows; a packed one must be read in turn.</summary>
        private bool ReadsInParallel => reader.input.Handle is not null;

        public override bool Claim()
        {
            firstRow = reader.rowsClaimed;
            Rows = (int)Math.Min(capacity, header.Rows - firstRow);
            reader.rowsClaimed += Rows;
            if (!ReadsInParallel && reader.input.Read(Room(Rows)) < Rows * header.RowBytes)
            {
                throw reader.input.Cut();
            }

            return Rows > 0;
        }

        public override void Load()
        {
            if (!ReadsInParallel)
            {
                strips.Cut(bytes, first: 0, Rows);
                return;
            }

            int rowsAtOnce = Math.Max(1, BytesAtOnce / header.RowBytes);
            for (int first = 0; first < Rows; first += rowsAtOnce)
            {
                int count = Math.Min(rowsAtOnce, Rows - first);
                reader.input.ReadAt(header.DataStart + ((firstRow + first) * header.RowBytes), Room(count));
                strips.Cut(bytes, first, count);
            }
        }

        public override Segment Decode(int column)
        {
            var cells = strips[column];
            var packed = cells is { Field.Type: StataType.Text, IsAlone: true }
                ? TextSegment.OfUnpadded(cells.Bytes[..(Rows * cells.Stride)], cells.Stride, Codec)
                : numbers.PackLongs(cells, Rows);
            return packed ?? base.Decode(column);
        }

        public override bool TryNumbers(int column, ReadOnlySpan<int> rows, Span<double> into) =>
            numbers.TryDecode(strips[column], rows, into);

        public override bool TryShorts(int column, ReadOnlySpan<int> rows, ReadOnlySpan<int> places, Span<short> into)
        {
            if (!shorts.Takes(header.Fields[column]))
            {
                return false;
            }

            shorts.Decode(strips[column], rows, places, into);
            return true;
        }

        public override bool TryBirths(
            ReadOnlySpan<int> slots,
            ReadOnlySpan<byte> counts,
            bool isLatestFirst,
            Span<short> into
        ) => births.TryDecode(slots, counts, isLatestFirst, into);

        public override ReadOnlySpan<byte> Text(int column, int row)
        {
            var cells = strips[column];
            var text = cells.Field.Type == StataType.LongText ? LongText(cells[row], row) : cells[row];
            return TextSegmentBuilder.Unpadded(text);
        }

        public override int CountFilled(ReadOnlySpan<int> columns, Span<byte> counts) =>
            slots.CountFilled(columns, counts);

        protected override bool TryAllShorts(int column, Span<short> into)
        {
            var cells = strips[column];
            if (!cells.IsAlone || !shorts.Takes(cells.Field))
            {
                return base.TryAllShorts(column, into);
            }

            shorts.Decode(cells.Field.Type, cells.Bytes, into);
            return true;
        }

        protected override void AddTexts(int column, TextSegmentBuilder into)
        {
            var cells = strips[column];
            if (cells.Field.Type == StataType.Text)
            {
                into.AddPadded(cells.Bytes, Rows, cells.Stride, cells.Field.Width);
            }
            else
            {
                base.AddTexts(column, into);
            }
        }

        /// <summary>The start of <see cref="bytes"/>, made long enough for some rows.</summary>
        private Span<byte> Room(int rows)
        {
            int length = rows * header.RowBytes;
            if (bytes.Length < length + StataStrip.Slack)
            {
                bytes = GC.AllocateUninitializedArray<byte>(length + StataStrip.Slack);
            }

            return bytes.AsSpan(0, length);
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
