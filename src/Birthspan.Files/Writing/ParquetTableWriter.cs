using Parquet;
using Parquet.Schema;

namespace Birthspan.Files;

/// <summary>Writes rows as Parquet, with 32-bit integers, doubles and strings, any of which may be null.</summary>
internal static class ParquetTableWriter
{
    private const int GroupRows = 1 << 17;

    public static void Write(Stream output, IReadOnlyList<OutputColumn> columns, ColumnRange[] ranges, RowSource rows)
    {
        DataField[] fields =
        [
            .. TableWriter
                .Distinct(columns.Select(column => column.Info.Name.Length > 0 ? column.Info.Name : "v"))
                .Zip(ranges, (name, range) => range.IsText ? new DataField<string>(name)
                    : range.IsWhole ? new DataField<int?>(name)
                    : (DataField)new DataField<double?>(name)),
        ];
        var writer = ParquetWriter.CreateAsync(new ParquetSchema(fields), output).GetAwaiter().GetResult();
        var held = new List<Segment[]>();
        int heldRows = 0;
        void Flush()
        {
            using var group = writer.CreateRowGroup();
            for (int at = 0; at < fields.Length; at++)
            {
                var column = new Column(columns[at].Info, held.Select(batch => batch[at]));
                (
                    ranges[at].IsText
                        ? group.WriteAsync(fields[at], column.Map(cell => cell.IsMissing ? null : cell.ToString()))
                    : ranges[at].IsWhole
                        ? group.WriteAsync<int>(
                            fields[at],
                            column.Map(cell => double.IsFinite(cell.Number) ? (int?)cell.Number : null)
                        )
                    : group.WriteAsync<double>(
                        fields[at],
                        column.Map(cell =>
                            cell.IsMissing ? (double?)null
                            : column.Info.IsSingle ? Cell.Shortest(cell.Number)
                            : cell.Number
                        )
                    )
                ).GetAwaiter().GetResult();
            }

            held.Clear();
            heldRows = 0;
        }

        rows(batch =>
        {
            held.Add(batch);
            if ((heldRows += batch[0].Length) >= GroupRows)
            {
                Flush();
            }
        });
        if (heldRows > 0)
        {
            Flush();
        }

        writer.DisposeAsync().AsTask().GetAwaiter().GetResult();
    }
}
