namespace Birthspan.Files;

/// <summary>All the values of one column, as the segments in which they were read.</summary>
internal sealed class Column
{
    private readonly int[] starts;

    public Column(ColumnInfo info, IEnumerable<Segment> segments, IReadOnlyDictionary<Cell, string>? labels = null)
    {
        (Info, Labels) = (info, labels);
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

    public bool HasText => Segments.Any(segment => segment is TextSegment or ConstantSegment { Value.Text: not null });

    public Cell this[int row]
    {
        get
        {
            int at = Array.BinarySearch(starts, row);
            at = at < 0 ? ~at - 1 : at;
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
        var unused = new bool[Segments.Length == 0 ? 0 : Segments.Max(segment => segment.Length)];
        foreach (var segment in Segments)
        {
            segment.Map(conversion, unused.AsSpan(0, segment.Length));
        }
    }

    public int FirstRowOf(Cell value) => Array.IndexOf(Map(cell => cell == value), true);

    /// <summary>The column of some rows, given in rising order.</summary>
    public Column Take(int[] rows)
    {
        var taken = new List<Segment>();
        var own = new List<int>();
        for (int at = 0, next = 0; at < Segments.Length; at++)
        {
            for (own.Clear(); next < rows.Length && rows[next] < starts[at + 1]; next++)
            {
                own.Add(rows[next] - starts[at]);
            }

            taken.Add(Segments[at].Take(System.Runtime.InteropServices.CollectionsMarshal.AsSpan(own)));
        }

        return new(Info, taken, Labels);
    }
}
