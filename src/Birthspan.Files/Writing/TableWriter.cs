using System.Text;

namespace Birthspan.Files;

/// <summary>The formats in which rows of data are written.</summary>
public enum DataFormat
{
    /// <summary>Comma-separated UTF-8 text, with missing values empty.</summary>
    Csv,

    /// <summary>A <c>.dta</c> file for Stata 14 and later, with labels.</summary>
    Stata,

    /// <summary>An Apache Parquet file.</summary>
    Parquet,
}

/// <summary>A column to be written. Its type is found from its values.</summary>
/// <param name="Info">Its name and description.</param>
/// <param name="Labels">Its value labels, which only Stata can hold.</param>
internal sealed record OutputColumn(ColumnInfo Info, IReadOnlyDictionary<Cell, string>? Labels = null)
{
    public OutputColumn(string name, string? description = null)
        : this(new ColumnInfo(name) { Description = description }) { }
}

/// <summary>Gives a table's rows to a receiver, a batch at a time, as one segment for each column. It must give the same rows each time.</summary>
internal delegate void RowSource(Action<Segment[]> receive);

/// <summary>Streams a table to a file, so that no more than a batch of it is ever held.</summary>
internal static class TableWriter
{
    private const int BatchRows = 1 << 13;

    /// <summary>Stata and Parquet must know each column's type first, so for them the rows are gone through twice.</summary>
    public static void Write(Stream output, DataFormat format, IReadOnlyList<OutputColumn> columns, RowSource rows)
    {
        if (format == DataFormat.Csv)
        {
            CsvWriter.Write(output, columns, rows);
            return;
        }

        ColumnRange[] ranges = [.. columns.Select(column => new ColumnRange { IsText = column.Info.IsText })];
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
            ParquetTableWriter.Write(output, columns, ranges, rows);
        }
    }

    /// <summary>The rows of a table whose cells are given by a function for each column.</summary>
    public static RowSource Rows(int count, IReadOnlyList<Func<int, Cell>> columns) =>
        receive =>
        {
            for (int start = 0; start < count; start += BatchRows)
            {
                receive([
                    .. columns.Select(cellOf =>
                        Segment.Of(Math.Min(BatchRows, count - start), row => cellOf(start + row))
                    ),
                ]);
            }
        };

    /// <summary>The names made distinct, by a number after any that is taken.</summary>
    public static string[] Distinct(IEnumerable<string> names, int longest = int.MaxValue)
    {
        var taken = new HashSet<string>();
        return
        [
            .. names.Select(name =>
                Enumerable
                    .Range(1, int.MaxValue)
                    .Select(copy => copy == 1 ? "" : $"_{copy}")
                    .Select(suffix => name[..Math.Min(name.Length, longest - suffix.Length)] + suffix)
                    .First(taken.Add)
            ),
        ];
    }
}

/// <summary>What a column's values need of its type.</summary>
internal sealed class ColumnRange
{
    /// <summary>Room for any number that stands among texts.</summary>
    private const int NumberBytes = 24;

    private int longestText = 1;
    private bool hasNumbers;

    public bool IsText { get; set; }

    public bool HasFractions { get; private set; }

    public double Largest { get; private set; }

    public int TextBytes => Math.Max(longestText, hasNumbers ? NumberBytes : 0);

    /// <summary>Whether it fits a 32-bit integer, with room for Stata's missing values.</summary>
    public bool IsWhole => !HasFractions && Largest <= 2_000_000_000;

    public void Add(Segment segment)
    {
        for (int row = 0; row < (segment is ConstantSegment ? Math.Min(1, segment.Length) : segment.Length); row++)
        {
            var (number, text) = segment[row];
            if (text is not null)
            {
                (IsText, longestText) = (true, Math.Max(longestText, Encoding.UTF8.GetByteCount(text)));
            }
            else if (double.IsFinite(number))
            {
                (hasNumbers, HasFractions, Largest) = (
                    true,
                    HasFractions || !double.IsInteger(number),
                    Math.Max(Largest, Math.Abs(number))
                );
            }
        }
    }
}
