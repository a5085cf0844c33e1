namespace Birthspan.Files;

/// <summary>Streams a table to a file, so that no more than a batch of it is ever held.</summary>
internal static class TableWriter
{
    private const int BatchRows = 1 << 13;

    /// <summary>Stata and Parquet must know each column's type first, so their rows are gone through twice.</summary>
    public static void Write(Stream output, DataFormat format, IReadOnlyList<OutputColumn> columns, RowSource rows)
    {
        if (format == DataFormat.Csv)
        {
            CsvWriter.Write(output, columns, rows);
            return;
        }

        ColumnRange[] ranges = [.. columns.Select(column => new ColumnRange(column.Info.IsText))];
        long count = 0;
        rows(batch =>
        {
            count += batch[0].Length;
            for (int column = 0; column < batch.Length; column++)
            {
                ranges[column].Add(batch[column]);
            }
        });

        if (format == DataFormat.Stata)
        {
            new StataWriter(output, columns, ranges).Write(count, rows);
        }
        else
        {
            new ParquetTableWriter(output, columns, ranges).Write(rows);
        }
    }

    /// <summary>Gives a receiver the rows of a table whose cells come from a function for each column.</summary>
    public static void GiveRows(int count, IReadOnlyList<Func<int, Cell>> columns, Action<Segment[]> receive)
    {
        for (int start = 0; start < count; start += BatchRows)
        {
            int length = Math.Min(BatchRows, count - start);
            Segment[] batch = [.. columns.Select(cellOf => Segment.Of(length, row => cellOf(start + row)))];
            receive(batch);
        }
    }
}
