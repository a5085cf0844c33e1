using System.Buffers.Binary;

namespace Birthspan.Files;

/// <summary>Reads SPSS's <c>.sav</c> and <c>.zsav</c> files. Values that a file declares missing are missing.</summary>
internal sealed class SpssReader : TableReader
{
    private readonly ByteReader input;
    private readonly SpssHeader header;
    private ByteReader? unpacked;
    private SpssBytecode? bytecode;
    private long rowsClaimed;

    public SpssReader(InputFile file, ByteReader input, FormatOptions options)
        : base(file)
    {
        this.input = input;
        header = new(input, options.Codec);
        Columns =
        [
            .. header.Variables.Select(variable => new ColumnInfo(header.Codec.Decode(variable.Name))
            {
                Description = variable.Description is { } label ? header.Codec.Decode(SpssHeader.Trim(label)) : null,
                Dates = variable.Dates,
                IsText = variable.Width > 0,
            }),
        ];
    }

    public override string Format => header.Compression == 2 ? "SPSS (zsav)" : "SPSS";

    public override IReadOnlyList<ColumnInfo> Columns { get; }

    protected override double Share => input.Share;

    public override IReadOnlyDictionary<Cell, string>? LabelsOf(int column)
    {
        var variable = header.Variables[column];
        var labels = new Dictionary<Cell, string>();
        foreach (var (value, label) in variable.Labels.Distinct().SelectMany(table => table))
        {
            labels[
                variable.Width > 0
                    ? Cell.Of(header.Codec.Decode(SpssHeader.Trim(value)))
                    : Cell.Of(header.NumberOf(value))
            ] = header.Codec.Decode(SpssHeader.Trim(label));
        }

        return labels.Count > 0 ? labels : null;
    }

    public override void Dispose()
    {
        unpacked?.Dispose();
        input.Dispose();
    }

    protected override Batch NewBatch(IReadOnlyList<int> columns) => new SpssBatch(this);

    protected override void Begin(IReadOnlyList<int> columns)
    {
        unpacked = header.Compression == 2 ? new(File.Name, new SpssBlocks(File, input), null) : null;
        bytecode = header.Compression > 0 ? new(unpacked ?? input, header) : null;
    }

    protected override void End()
    {
        // Rows beyond the stated count mean that either the count or the bytecode is wrong.
        if (ReadRows(new byte[header.RowBytes]) == header.RowBytes)
        {
            throw input.Damaged($"it holds more than the {Wording.Count(rowsClaimed, "row", "rows")} that it declares");
        }

        unpacked?.Drain();
        input.Drain();
    }

    private int ReadRows(Span<byte> into) => bytecode?.Read(into) ?? input.Read(into);

    private sealed class SpssBatch(SpssReader reader) : RowBatch(reader.header.RowBytes)
    {
        private readonly SpssHeader header = reader.header;
        private byte[] joined = [];

        public override TextCodec Codec => header.Codec;

        public override bool Claim()
        {
            int wanted = (int)Math.Min(Capacity, (header.Rows ?? long.MaxValue) - reader.rowsClaimed),
                read = reader.ReadRows(Room(wanted));
            Rows = read / RowBytes;
            reader.rowsClaimed += Rows;
            return read % RowBytes == 0 && (Rows == wanted || header.Rows is null)
                ? Rows > 0
                : throw reader.input.Cut();
        }

        public override bool TryNumbers(int column, ReadOnlySpan<int> rows, Span<double> into)
        {
            var variable = header.Variables[column];
            if (variable.Width > 0)
            {
                return false;
            }

            ReadOnlySpan<byte> bytes = Bytes.AsSpan(variable.Pieces[0].Offset);
            var (rowBytes, isBigEndian) = (RowBytes, header.IsBigEndian);
            for (int at = 0; at < rows.Length; at++)
            {
                var cell = bytes[(rows[at] * rowBytes)..];
                double number = isBigEndian
                    ? BinaryPrimitives.ReadDoubleBigEndian(cell)
                    : BinaryPrimitives.ReadDoubleLittleEndian(cell);
                into[at] = number == double.MinValue ? double.NaN : number;
            }

            foreach (var (least, most) in variable.MissingNumbers)
            {
                foreach (ref double number in into[..rows.Length])
                {
                    number = number >= least && number <= most ? double.NaN : number;
                }
            }

            return true;
        }

        public override ReadOnlySpan<byte> Text(int column, int row)
        {
            var variable = header.Variables[column];
            joined = joined.Length < variable.Width ? new byte[variable.Width] : joined;
            int length = 0;
            foreach (var piece in variable.Pieces)
            {
                int taken = Math.Min(piece.Length, variable.Width - length);
                Bytes.AsSpan((row * RowBytes) + piece.Offset, taken).CopyTo(joined.AsSpan(length));
                length += taken;
            }

            var text = SpssHeader.Trim(joined.AsSpan(0, length));
            foreach (byte[] missing in variable.MissingTexts)
            {
                text = text.SequenceEqual(missing) ? [] : text;
            }

            return text;
        }
    }
}
