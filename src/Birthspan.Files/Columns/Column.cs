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

    /// <summary>Whether it has rows, and the same value in all of them.</summary>
    public bool IsConstant =>
        Segments is [ConstantSegment first, ..]
        && Segments.All(segment => segment is ConstantSegment other && other.Value == first.Value);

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
    public T[] Map<T>(Func<Cell, T> convert) => Map(convert, tryShortcut: (_, _, _) => false);

    /// <summary>The same, for the small results of a role.</summary>
    public short[] MapToShorts(Func<Cell, short> convert) =>
        Map(convert, (segment, conversion, into) => segment.TryMapFew(conversion, into));

    /// <summary>The same, where most numbers are their own results, and need not be shown to the function.</summary>
    /// <param name="convert">Gives a value's result.</param>
    /// <param name="keepsAll">Whether it gives back, unnoted, every whole number from a least to a most.</param>
    public int[] MapKeeping(Func<Cell, int> convert, Func<int, int, bool> keepsAll)
    {
        int ofMissing = convert(Cell.Missing);
        return Map(convert, (segment, _, into) =>
        {
            if (!keepsAll(segment.Least, segment.Most))
            {
                return false;
            }

            segment.Unpack(ofMissing, into);
            return true;
        });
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

    private T[] Map<T>(Func<Cell, T> convert, Func<WholeSegment, Conversion<T>, Span<T>, bool> tryShortcut)
    {
        var conversion = new Conversion<T>(convert);
        var results = GC.AllocateUninitializedArray<T>(Length);
        for (int at = 0; at < Segments.Length; at++)
        {
            var into = results.AsSpan(RowsOf(at));
            if (Segments[at] is not WholeSegment wholes || !tryShortcut(wholes, conversion, into))
            {
                Segments[at].Map(conversion, into);
            }
        }

        return results;
    }
}
