using System.Runtime.InteropServices;

namespace Birthspan.Files;

/// <summary>All the values of one column, as the segments in which they were read.</summary>
internal sealed class Column
{
    /// <summary>The first row of each segment, and last of all the number of rows.</summary>
    private readonly int[] starts;

    public Column(ColumnInfo info, IEnumerable<Segment> segments, IReadOnlyDictionary<Cell, string>? labels = null)
    {
        Info = info;
        Labels = labels;
        Segments = [.. segments.Where(segment => segment.Length > 0)];
        starts = new int[Segments.Length + 1];
        for (int at = 0; at < Segments.Length; at++)
        {
            starts[at + 1] = starts[at] + Segments[at].Length;
        }
    }

    public ColumnInfo Info { get; }

    public Segment[] Segments { get; }

    public IReadOnlyDictionary<Cell, string>? Labels { get; }

    public int Length => starts[^1];

    public bool IsEmpty => Segments.All(segment => segment is ConstantSegment { Value.IsMissing: true });

    public bool HasText => Segments.Any(segment => segment.HasText);

    public Cell this[int row]
    {
        get
        {
            // For a row that starts no segment, the search gives the complement of the next segment's place.
            int found = Array.BinarySearch(starts, row);
            int at = found >= 0 ? found : ~found - 1;
            return Segments[at][row - starts[at]];
        }
    }

    /// <summary>A result for each row. The function is called at least once for each value that occurs.</summary>
    public T[] Map<T>(Func<Cell, T> convert)
    {
        var conversion = new Conversion<T>(convert);
        var results = GC.AllocateUninitializedArray<T>(Length);
        for (int at = 0; at < Segments.Length; at++)
        {
            Segments[at].Map(conversion, results.AsSpan(starts[at]..starts[at + 1]));
        }

        return results;
    }

    /// <summary>Shows each distinct value to a visitor, at least once.</summary>
    public void Visit(Action<Cell> visit)
    {
        var conversion = new Conversion<bool>(cell =>
        {
            visit(cell);
            return true;
        });
        bool[] unused = [];
        foreach (var segment in Segments)
        {
            Buffers.Ensure(ref unused, segment.Length);
            segment.Map(conversion, unused.AsSpan(0, segment.Length));
        }
    }

    public int FirstRowOf(Cell value) => Array.IndexOf(Map(cell => cell == value), true);

    /// <summary>The rows of one of its segments.</summary>
    public Range RowsOf(int segment) => starts[segment]..starts[segment + 1];

    /// <summary>The column of some rows, given in rising order.</summary>
    public Column Take(int[] rows)
    {
        var taken = new List<Segment>();
        var own = new List<int>();
        int next = 0;
        for (int at = 0; at < Segments.Length; at++)
        {
            own.Clear();
            while (next < rows.Length && rows[next] < starts[at + 1])
            {
                own.Add(rows[next] - starts[at]);
                next++;
            }

            taken.Add(Segments[at].Take(CollectionsMarshal.AsSpan(own)));
        }

        return new Column(Info, taken, Labels);
    }
}
