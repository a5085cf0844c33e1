using Parquet;
using Parquet.Schema;

namespace Birthspan.Files;

/// <summary>Writes rows as Parquet, with 32-bit integers, doubles and strings, any of which may be null.</summary>
internal sealed class ParquetTableWriter
{
    private const int GroupRows = 1 << 17;

    private readonly IReadOnlyList<OutputColumn> columns;
    private readonly ColumnRange[] ranges;
    private readonly DataField[] fields;
    private readonly ParquetWriter writer;

    /// <summary>The batches of the next row group.</summary>
    private readonly List<Segment[]> held = [];
    private int heldRows;

    public ParquetTableWriter(Stream output, IReadOnlyList<OutputColumn> columns, ColumnRange[] ranges)
    {
        this.columns = columns;
        this.ranges = ranges;
        var names = columns.Select(column => column.Info.Name.Length > 0 ? column.Info.Name : "v");
        fields = [.. OutputColumn.DistinctNames(names).Zip(ranges, FieldOf)];
        writer = ParquetWriter.CreateAsync(new ParquetSchema(fields), output).GetAwaiter().GetResult();
    }

    public void Write(RowSource rows)
    {
        rows(Hold);
        if (heldRows > 0)
        {
            WriteGroup();
        }

        writer.DisposeAsync().AsTask().GetAwaiter().GetResult();
    }

    private static DataField FieldOf(string name, ColumnRange range) =>
        range switch
        {
            { IsText: true } => new DataField<string>(name),
            { IsWhole: true } => new DataField<int?>(name),
            _ => new DataField<double?>(name),
        };

    private static string? AsText(Cell cell) => cell.IsMissing ? null : cell.ToString();

    private static int? AsWhole(Cell cell) => double.IsFinite(cell.Number) ? (int)cell.Number : null;

    private static double? AsDouble(Cell cell) => cell.IsMissing ? null : cell.Number;

    private static double? AsSingle(Cell cell) => cell.IsMissing ? null : Cell.Shortest(cell.Number);

    private void Hold(Segment[] batch)
    {
        held.Add(batch);
        heldRows += batch[0].Length;
        if (heldRows >= GroupRows)
        {
            WriteGroup();
        }
    }

    private void WriteGroup()
    {
        using var group = writer.CreateRowGroup();
        for (int at = 0; at < fields.Length; at++)
        {
            var column = new Column(columns[at].Info, held.Select(batch => batch[at]));
            var writing = ranges[at] switch
            {
                { IsText: true } => group.WriteAsync(fields[at], column.Map(AsText)),
                { IsWhole: true } => group.WriteAsync<int>(fields[at], column.Map(AsWhole)),
                _ when column.Info.IsSingle => group.WriteAsync<double>(fields[at], column.Map(AsSingle)),
                _ => group.WriteAsync<double>(fields[at], column.Map(AsDouble)),
            };
            writing.GetAwaiter().GetResult();
        }

        held.Clear();
        heldRows = 0;
    }
}
