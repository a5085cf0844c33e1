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
        header = new SpssHeader(input, options.Codec);
        Columns = [.. header.Variables.Select(InfoOf)];
    }

    public override string Format => header.Compression == SpssCompression.Zlib ? "SPSS (zsav)" : "SPSS";

    public override IReadOnlyList<ColumnInfo> Columns { get; }

    protected override double Share => input.Share;

    public override IReadOnlyDictionary<Cell, string>? LabelsOf(int column)
    {
        var variable = header.Variables[column];
        var labels = new Dictionary<Cell, string>();
        foreach (var (value, label) in variable.Labels.Distinct().SelectMany(table => table))
        {
            var code = variable.IsText
                ? Cell.Of(TextOf(value))
                : Cell.Of(SpssVariable.NumberOf(value, header.IsBigEndian));
            labels[code] = TextOf(label);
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
        if (header.Compression == SpssCompression.Zlib)
        {
            unpacked = new ByteReader(Name, new SpssBlocks(File, input), length: null);
        }

        if (header.Compression != SpssCompression.None)
        {
            bytecode = new SpssBytecode(unpacked ?? input, header);
        }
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

    private ColumnInfo InfoOf(SpssVariable variable) =>
        new(header.Codec.Decode(variable.Name))
        {
            Description = variable.Description is { } label ? TextOf(label) : null,
            Dates = variable.Dates,
            IsText = variable.IsText,
        };

    private string TextOf(byte[] stored) => header.Codec.Decode(SpssVariable.Trim(stored));

    private int ReadRows(Span<byte> into) => bytecode?.Read(into) ?? input.Read(into);

    private sealed class SpssBatch(SpssReader reader) : RowBatch(reader.header.RowBytes)
    {
        private readonly SpssHeader header = reader.header;
        private byte[] joined = [];

        public override TextCodec Codec => header.Codec;

        public override bool Claim()
        {
            long left = (header.Rows ?? long.MaxValue) - reader.rowsClaimed;
            int wanted = (int)Math.Min(Capacity, left);
            int read = reader.ReadRows(Room(wanted));
            Rows = read / RowBytes;
            reader.rowsClaimed += Rows;

            bool endsInsideRow = read % RowBytes != 0;
            bool lacksStatedRows = Rows < wanted && header.Rows is not null;
            if (endsInsideRow || lacksStatedRows)
            {
                throw reader.input.Cut();
            }

            return Rows > 0;
        }

        public override bool TryNumbers(int column, ReadOnlySpan<int> rows, Span<double> into)
        {
            var variable = header.Variables[column];
            if (variable.IsText)
            {
                return false;
            }

            ReadOnlySpan<byte> bytes = Bytes.AsSpan(variable.Pieces[0].Offset);
            int rowBytes = RowBytes;
            bool isBigEndian = header.IsBigEndian;
            for (int at = 0; at < rows.Length; at++)
            {
                var cell = bytes[(rows[at] * rowBytes)..];
                double number = isBigEndian
                    ? BinaryPrimitives.ReadDoubleBigEndian(cell)
                    : BinaryPrimitives.ReadDoubleLittleEndian(cell);
                into[at] = number == SpssVariable.SystemMissing ? double.NaN : number;
            }

            foreach (var (least, most) in variable.MissingNumbers)
            {
                BlankBetween(into[..rows.Length], least, most);
            }

            return true;
        }

        public override ReadOnlySpan<byte> Text(int column, int row)
        {
            var variable = header.Variables[column];
            Buffers.Ensure(ref joined, variable.Width);
            int length = 0;
            foreach (var piece in variable.Pieces)
            {
                int taken = Math.Min(piece.Length, variable.Width - length);
                Bytes.AsSpan((row * RowBytes) + piece.Offset, taken).CopyTo(joined.AsSpan(length));
                length += taken;
            }

            var text = SpssVariable.Trim(joined.AsSpan(0, length));
            foreach (byte[] missing in variable.MissingTexts)
            {
                if (text.SequenceEqual(missing))
                {
                    return [];
                }
            }

            return text;
        }

        private static void BlankBetween(Span<double> numbers, double least, double most)
        {
            foreach (ref double number in numbers)
            {
                if (number >= least && number <= most)
                {
                    number = double.NaN;
                }
            }
        }
    }
}
