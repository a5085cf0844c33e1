using Parquet;
using Parquet.Schema;

namespace Birthspan.Files;

/// <summary>Reads flat Parquet files, a row group and a column at a time.</summary>
internal sealed class ParquetTableReader : TableReader
{
    private readonly Stream stream;
    private readonly PageChecksums checksums;
    private readonly ParquetReader reader;
    private readonly IReadOnlyList<Field> fields;

    /// <summary>The batches of the last row group that have not been claimed.</summary>
    private readonly Queue<DecodedRows> ready = [];
    private int nextGroup;

    public ParquetTableReader(InputFile file, Stream stream)
        : base(file)
    {
        this.stream = stream;
        checksums = new PageChecksums(stream);
        if (!Faults.FromLibrary(Name, HasFooter))
        {
            throw Faults.Cut(Name);
        }

        reader = Faults.FromLibrary(Name, () => ParquetReader.CreateAsync(stream).GetAwaiter().GetResult());
        fields = Faults.FromLibrary(Name, () => reader.Schema.Fields);
        Limits.CheckCount(Name, fields.Count, Limits.Columns, "columns");
        CheckRowCounts();
        Columns = [.. fields.Select(InfoOf)];
    }

    public override string Format => "Parquet";

    public override IReadOnlyList<ColumnInfo> Columns { get; }

    protected override double Share => (double)nextGroup / Math.Max(1, reader.RowGroupCount);

    private static ReadOnlySpan<byte> Signature => "PAR1"u8;

    /// <summary>The byte after the signature tells it from text whose first column is called PAR1.</summary>
    public static bool Recognises(ReadOnlySpan<byte> head) =>
        head.StartsWith(Signature) && head[Signature.Length..] is [< (byte)' ', ..];

    public override void Dispose()
    {
        reader.DisposeAsync().AsTask().GetAwaiter().GetResult();
        stream.Dispose();
    }

    protected override Batch NewBatch(IReadOnlyList<int> columns) =>
        new SegmentBatch(() => Faults.FromLibrary(Name, () => NextRows(columns)));

    private static ColumnInfo InfoOf(Field field)
    {
        var type = (field as DataField)?.ClrType;
        return new ColumnInfo(field.Name) { IsSingle = type == typeof(float), IsText = ParquetColumn.IsText(type) };
    }

    /// <summary>Whether a time in UTC could be midnight on the 1st, somewhere east of Greenwich.</summary>
    private static bool MayBeNextMonthLocally(DateTime time)
    {
        const int FurthestHoursAhead = 14;
        bool isLastDay = time.Day == DateTime.DaysInMonth(time.Year, time.Month);
        bool isWholeQuarterHour = time.Second == 0 && time.Minute % 15 == 0;
        return isLastDay && isWholeQuarterHour && time.Hour >= 24 - FurthestHoursAhead;
    }

    /// <summary>A file ends in its footer's length and the signature. The library would allocate any length.</summary>
    private bool HasFooter()
    {
        Span<byte> tail = stackalloc byte[sizeof(int) + Signature.Length];
        stream.Position = Math.Max(0, stream.Length - tail.Length);
        stream.ReadExactly(tail);
        long footerLength = ByteReader.Unsigned(tail[..sizeof(int)], isBigEndian: false);
        return tail.EndsWith(Signature) && footerLength < stream.Length;
    }

    private void CheckRowCounts()
    {
        // Clamped, so that a damaged count cannot overflow the sum.
        long[] counts = [.. reader.Metadata!.RowGroups.Select(group => Math.Clamp(group.NumRows, -1, int.MaxValue))];
        Limits.CheckCount(Name, counts.Where(count => count > 0).Sum(), Limits.Rows, "rows");
        if (counts.Sum() != reader.Metadata.NumRows)
        {
            throw Faults.Damaged(Name, place: null, $"its row groups do not add up to its rows");
        }
    }

    private DecodedRows? NextRows(IReadOnlyList<int> columns)
    {
        while (ready.Count == 0 && nextGroup < reader.RowGroupCount)
        {
            using var group = reader.OpenRowGroupReader(nextGroup);
            if (group.RowCount != 0)
            {
                ReadGroup(group, columns);
            }

            nextGroup++;
        }

        return ready.TryDequeue(out var rows) ? rows : null;
    }

    private void ReadGroup(ParquetRowGroupReader group, IReadOnlyList<int> columns)
    {
        var slices = columns.Distinct().ToDictionary(column => column, column => ReadColumn(group, fields[column]));
        for (int slice = 0; (long)slice * ParquetColumn.SliceRows < group.RowCount; slice++)
        {
            int rows = (int)Math.Min(ParquetColumn.SliceRows, group.RowCount - (slice * ParquetColumn.SliceRows));
            ready.Enqueue(
                new DecodedRows(rows, slices.ToDictionary(column => column.Key, column => column.Value[slice]))
            );
        }
    }

    private Segment[] ReadColumn(ParquetRowGroupReader group, Field column)
    {
        if (column is DataField { IsArray: false } field)
        {
            if (group.GetMetadata(field)?.MetaData is { } chunk && !checksums.AreRight(chunk))
            {
                throw Faults.Damaged(Name, place: $"column {column.Name}", $"a page does not match its checksum");
            }

            if (new ParquetColumn(group, field).Read(cellOfTime: time => NotedTime(field, time)) is { } slices)
            {
                return slices;
            }
        }

        throw new SurveyDataException(
            id: "nested-column",
            Name,
            place: $"column {column.Name}",
            cause: $"it is nested, or of a type that is neither a number, a text nor a date",
            remedy: $"Save the table with flat columns."
        );
    }

    /// <summary>A time with a zone is stored in UTC, and Parquet does not say which zone it had.</summary>
    private Cell NotedTime(DataField field, DateTime time)
    {
        if (Notes.Count == 0 && field is DateTimeDataField { IsAdjustedToUTC: true } && MayBeNextMonthLocally(time))
        {
            var note = new Message(
                "utc-times",
                $"The times in {field.Name} are read in UTC, so a local midnight on the 1st falls in the month "
                    + $"before. Save them as dates, with no time zone."
            );
            Notes = [note];
        }

        return Cell.Of(time);
    }
}
