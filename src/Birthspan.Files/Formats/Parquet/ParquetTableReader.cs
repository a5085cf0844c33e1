using System.Globalization;
using System.Numerics;
using Parquet;
using Parquet.Schema;

namespace Birthspan.Files;

/// <summary>Reads flat Parquet files, a row group and a column at a time.</summary>
internal sealed class ParquetTableReader : TableReader
{
    private const int BatchRows = 1 << 13;

    /// <summary>Beyond this a double cannot tell neighbouring whole numbers apart, so long ids are kept as text.</summary>
    private const long LargestExact = 1L << 53;

    private readonly Stream stream;
    private readonly ParquetReader reader;
    private readonly IReadOnlyList<Field> fields;
    private readonly Queue<DecodedRows> ready = [];
    private int nextGroup;

    public ParquetTableReader(InputFile file, Stream stream)
        : base(file)
    {
        this.stream = stream;
        Faults.FromLibrary(file.Name, CheckFooter);
        reader = Faults.FromLibrary(file.Name, () => ParquetReader.CreateAsync(stream).GetAwaiter().GetResult());
        fields = Faults.FromLibrary(file.Name, () => reader.Schema.Fields);
        Limits.CheckCount(file.Name, fields.Count, Limits.Columns, "columns");
        var groups = reader.Metadata!.RowGroups;
        Limits.CheckCount(
            file.Name,
            groups.Sum(group => Math.Clamp(group.NumRows, 0, int.MaxValue)),
            Limits.Rows,
            "rows"
        );
        if (groups.Sum(group => Math.Clamp(group.NumRows, -1, int.MaxValue)) != reader.Metadata.NumRows)
        {
            throw Faults.Damaged(file.Name, null, "its row groups do not add up to its rows");
        }

        Columns =
        [
            .. fields.Select(field => new ColumnInfo(field.Name)
            {
                IsSingle = (field as DataField)?.ClrType == typeof(float),
                IsText = IsText((field as DataField)?.ClrType),
            }),
        ];
    }

    public override string Format => "Parquet";

    public override IReadOnlyList<ColumnInfo> Columns { get; }

    protected override double Share => (double)nextGroup / Math.Max(1, reader.RowGroupCount);

    public static bool Recognises(ReadOnlySpan<byte> head) =>
        head is [(byte)'P', (byte)'A', (byte)'R', (byte)'1', < 32, ..];

    public override void Dispose()
    {
        reader.DisposeAsync().AsTask().GetAwaiter().GetResult();
        stream.Dispose();
    }

    protected override Batch NewBatch(IReadOnlyList<int> columns) =>
        new SegmentBatch(() => Faults.FromLibrary(File.Name, () => NextRows(columns)));

    private static bool IsText(Type? type) => type == typeof(string) || type == typeof(ReadOnlyMemory<char>);

    private static Segment[] Slices<T>(T[] values, Func<T, Cell> cellOf) =>
        [
            .. Enumerable
                .Range(0, (values.Length + BatchRows - 1) / BatchRows)
                .Select(slice =>
                    Segment.Of(Math.Min(BatchRows, values.Length - (slice * BatchRows)), row =>
                        cellOf(values[(slice * BatchRows) + row])
                    )
                ),
        ];

    private static Segment[] Values<T>(ParquetRowGroupReader group, DataField field, Func<T, Cell> cellOf)
        where T : struct
    {
        if (!field.IsNullable)
        {
            var required = new T[group.RowCount];
            group.ReadAsync(field, required.AsMemory()).AsTask().GetAwaiter().GetResult();
            return Slices(required, cellOf);
        }

        var values = new T?[group.RowCount];
        group.ReadAsync(field, values.AsMemory()).AsTask().GetAwaiter().GetResult();
        return Slices(values, value => value is { } known ? cellOf(known) : Cell.Missing);
    }

    private static Segment[] Numbers<T>(ParquetRowGroupReader group, DataField field)
        where T : struct, INumber<T> =>
        Values<T>(group, field, value =>
            double.CreateSaturating(value) is var number
            && Math.Abs(number) >= LargestExact
            && typeof(T) != typeof(double)
            && typeof(T) != typeof(float)
                ? Cell.Of(value.ToString(null, CultureInfo.InvariantCulture))
                : Cell.Of(number)
        );

    private static Segment[] Texts(ParquetRowGroupReader group, DataField field)
    {
        var texts = new string?[group.RowCount];
        group.ReadAsync(field, texts.AsMemory()).AsTask().GetAwaiter().GetResult();
        return Slices(texts, text => Cell.Of(text?.TrimEnd(' ')));
    }

    /// <summary>The library would allocate whatever length the footer claims.</summary>
    private bool CheckFooter()
    {
        Span<byte> tail = stackalloc byte[8];
        stream.Position = Math.Max(0, stream.Length - tail.Length);
        stream.ReadExactly(tail);
        return tail.EndsWith("PAR1"u8) && ByteReader.Unsigned(tail[..4], isBigEndian: false) < stream.Length
            ? true
            : throw Faults.Cut(File.Name);
    }

    private DecodedRows? NextRows(IReadOnlyList<int> columns)
    {
        for (; ready.Count == 0 && nextGroup < reader.RowGroupCount; nextGroup++)
        {
            using var group = reader.OpenRowGroupReader(nextGroup);
            var slices =
                group.RowCount == 0
                    ? []
                    : columns.Distinct().ToDictionary(column => column, column => ReadColumn(group, fields[column]));
            for (int slice = 0; (long)slice * BatchRows < group.RowCount; slice++)
            {
                ready.Enqueue(
                    new(
                        (int)Math.Min(BatchRows, group.RowCount - (slice * BatchRows)),
                        slices.ToDictionary(column => column.Key, column => column.Value[slice])
                    )
                );
            }
        }

        return ready.TryDequeue(out var rows) ? rows : null;
    }

    /// <summary>A time with a zone is stored in UTC, where midnight on the 1st east of Greenwich is in the month before. Parquet does not say which zone.</summary>
    private Cell Noted(DataField field, DateTime time)
    {
        if (
            Notes.Count == 0
            && time is { Hour: >= 10, Second: 0 }
            && time.Minute % 15 == 0
            && time.Day == DateTime.DaysInMonth(time.Year, time.Month)
            && field is DateTimeDataField { IsAdjustedToUTC: true }
        )
        {
            Notes =
            [
                new Message(
                    "utc-times",
                    $"The times in {field.Name} are read in UTC, so a local midnight on the 1st falls in the month before. Save them as dates, with no time zone."
                ),
            ];
        }

        return Cell.Of(time);
    }

    private Segment[] ReadColumn(ParquetRowGroupReader group, Field column)
    {
        SurveyDataException Unusable() =>
            new(
                File.Name,
                $"column {column.Name}",
                "it is nested, or of a type that is neither a number, a text nor a date",
                "Save the table with flat columns."
            );

        var field = column as DataField is { IsArray: false } flat ? flat : throw Unusable();
        return Type.GetTypeCode(field.ClrType) switch
        {
            TypeCode.Boolean => Values<bool>(group, field, flag => Cell.Of(flag ? 1 : 0)),
            TypeCode.SByte => Numbers<sbyte>(group, field),
            TypeCode.Byte => Numbers<byte>(group, field),
            TypeCode.Int16 => Numbers<short>(group, field),
            TypeCode.UInt16 => Numbers<ushort>(group, field),
            TypeCode.Int32 => Numbers<int>(group, field),
            TypeCode.UInt32 => Numbers<uint>(group, field),
            TypeCode.Int64 => Numbers<long>(group, field),
            TypeCode.UInt64 => Numbers<ulong>(group, field),
            TypeCode.Single => Numbers<float>(group, field),
            TypeCode.Double => Numbers<double>(group, field),
            TypeCode.Decimal => Numbers<decimal>(group, field),
            TypeCode.DateTime => Values<DateTime>(group, field, time => Noted(field, time)),
            _ => IsText(field.ClrType) ? Texts(group, field) : throw Unusable(),
        };
    }
}
