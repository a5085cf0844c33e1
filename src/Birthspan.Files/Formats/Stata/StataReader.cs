using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birthspan.Files;

/// <summary>Reads Stata's <c>.dta</c> files, formats 104 to 119.</summary>
internal sealed class StataReader : TableReader
{
    private readonly ByteReader input;
    private readonly StataHeader header;
    private StataTail? tail;
    private long rowsClaimed;

    /// <remarks>Formats before 118 state no encoding. Text that is valid UTF-8 hardly ever is so by chance, and the rest is read as Windows-1252.</remarks>
    public StataReader(InputFile file, ByteReader input, FormatOptions options)
        : base(file)
    {
        this.input = input;
        header = new(input, options.Codec ?? TextCodec.Unicode);
    }

    public override string Format => $"Stata {header.Release}";

    public override IReadOnlyList<ColumnInfo> Columns => header.Columns;

    protected override double Share => (double)rowsClaimed / header.Rows;

    public override IReadOnlyDictionary<Cell, string>? LabelsOf(int column) =>
        header.Fields[column].Labels is { Length: > 0 } table
            ? (tail ??= FetchTail(keepsLongTexts: false)).Labels(table)
            : null;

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
        input.Skip(header.DataStart + header.DataBytes - input.Position);
        tail ??= new(header, input, keepsLongTexts: false);
    }

    private StataTail FetchTail(bool keepsLongTexts)
    {
        using var ahead = File.Open();
        ahead.Skip(header.DataStart + header.DataBytes);
        return new(header, ahead, keepsLongTexts);
    }

    private sealed class StataBatch(StataReader reader) : RowBatch(reader.header.RowBytes)
    {
        private readonly StataHeader header = reader.header;
        private double[]? byteMeanings;
        private long firstRow;

        public override TextCodec Codec => header.Codec;

        public override bool Claim()
        {
            firstRow = reader.rowsClaimed;
            Rows = (int)Math.Min(Capacity, header.Rows - firstRow);
            reader.rowsClaimed += Rows;
            return reader.input.Handle is not null || reader.input.Read(Room(Rows)) == Rows * RowBytes
                ? Rows > 0
                : throw reader.input.Cut();
        }

        public override void Load()
        {
            if (reader.input.Handle is not null)
            {
                reader.input.ReadAt(header.DataStart + (firstRow * RowBytes), Room(Rows));
            }
        }

        public override bool TryNumbers(int column, ReadOnlySpan<int> rows, Span<double> into)
        {
            // Each type keeps its highest values for missing: one of them before format 113, and 27 since.
            var field = header.Fields[column];
            int codes = header.Release >= 113 ? 27 : 1;
            switch (field.Type)
            {
                case StataType.Byte:
                    Decode(field.Offset, (sbyte)(sbyte.MaxValue - codes), rows, into);
                    return true;
                case StataType.Int:
                    Decode(field.Offset, (short)(short.MaxValue - codes), rows, into);
                    return true;
                case StataType.Long:
                    Decode(field.Offset, int.MaxValue - codes, rows, into);
                    return true;
                case StataType.Float:
                    Decode(field.Offset, MathF.BitDecrement(MathF.ScaleB(1, 127)), rows, into);
                    return true;
                case StataType.Double:
                    Decode(
                        field.Offset,
                        Math.BitDecrement(Math.ScaleB(1, header.Release <= 105 ? 333 : 1023)),
                        rows,
                        into
                    );
                    return true;
                default:
                    return false;
            }
        }

        public override ReadOnlySpan<byte> Text(int column, int row)
        {
            var field = header.Fields[column];
            ReadOnlySpan<byte> bytes = Bytes.AsSpan((row * RowBytes) + field.Offset, field.Width);
            if (field.Type == StataType.LongText)
            {
                int split = header.Release switch
                {
                    117 => 4,
                    118 => 2,
                    _ => 3,
                };
                var key = (
                    ByteReader.Unsigned(bytes[..split], header.IsBigEndian),
                    ByteReader.Unsigned(bytes[split..], header.IsBigEndian)
                );
                bytes =
                    key == (0, 0)
                        ? []
                        : reader.tail!.LongTexts.GetValueOrDefault(key)
                            ?? throw Faults.Damaged(
                                reader.File.Name,
                                $"row {Wording.Count(firstRow + row + 1)}",
                                "a long text is not in the file"
                            );
            }

            return StataHeader.BeforeNull(bytes).TrimEnd((byte)' ');
        }

        private void Decode<T>(int offset, T most, ReadOnlySpan<int> rows, Span<double> into)
            where T : unmanaged, INumber<T>
        {
            ReadOnlySpan<byte> bytes = Bytes.AsSpan(offset);
            int rowBytes = RowBytes;
            into = into[..rows.Length];
            if (typeof(T) == typeof(sbyte))
            {
                double[] meanings = byteMeanings ??= [
                    .. Enumerable
                        .Range(0, 256)
                        .Select(code => (sbyte)code > int.CreateTruncating(most) ? double.NaN : (sbyte)code),
                ];
                for (int at = 0; at < rows.Length; at++)
                {
                    into[at] = meanings[bytes[rows[at] * rowBytes]];
                }

                return;
            }

            bool isSwapped = header.IsBigEndian == BitConverter.IsLittleEndian;
            for (int at = 0; at < rows.Length; at++)
            {
                var cell = bytes.Slice(rows[at] * rowBytes, Unsafe.SizeOf<T>());
                into[at] = double.CreateTruncating(isSwapped ? Swapped<T>(cell) : MemoryMarshal.Read<T>(cell));
            }

            NumberPacking.BlankAbove(into, double.CreateTruncating(most));
        }

        private static T Swapped<T>(ReadOnlySpan<byte> cell)
            where T : unmanaged
        {
            Span<byte> copy = stackalloc byte[cell.Length];
            cell.CopyTo(copy);
            copy.Reverse();
            return MemoryMarshal.Read<T>(copy);
        }
    }
}
