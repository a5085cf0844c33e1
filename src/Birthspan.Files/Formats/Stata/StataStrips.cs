namespace Birthspan.Files;

/// <summary>
/// The wanted columns of a batch, cut out of the file's rows while those are in the processor's cache.
/// </summary>
/// <remarks>
/// A column has a strip of its own, in which it is decoded a vector at a time. Slots that are neighbours in the file
/// share one, so that a woman's births stay side by side.
/// </remarks>
internal sealed class StataStrips
{
    /// <summary>The cells of so many rows stay in the cache from one strip to the next.</summary>
    private const int RowsCutTogether = 192;

    private readonly StataHeader header;
    private readonly int mostRows;
    private readonly List<StataStrip> strips = [];
    private readonly StataCells?[] cellsOf;

    /// <param name="header">The file's header.</param>
    /// <param name="columns">The columns that are wanted.</param>
    /// <param name="slotSets">Those of them that are slots, in sets.</param>
    /// <param name="mostRows">The rows of a full batch.</param>
    public StataStrips(StataHeader header, IEnumerable<int> columns, IEnumerable<int[]> slotSets, int mostRows)
    {
        this.header = header;
        this.mostRows = mostRows;
        cellsOf = new StataCells?[header.Fields.Length];
        foreach (int[] slots in slotSets)
        {
            AddSlots(slots);
        }

        foreach (int column in columns.Where(IsNew))
        {
            AddStrip([column]);
        }
    }

    /// <summary>The cells of a column that was wanted.</summary>
    public StataCells this[int column] => cellsOf[column]!;

    /// <summary>Takes the next rows of the batch.</summary>
    /// <param name="rows">Their bytes, followed by <see cref="StataStrip.Slack"/>.</param>
    /// <param name="first">The first one's number in the batch.</param>
    /// <param name="count">Their number.</param>
    public void Cut(ReadOnlySpan<byte> rows, int first, int count)
    {
        int rowBytes = header.RowBytes;
        for (int done = 0; done < count; done += RowsCutTogether)
        {
            foreach (var strip in strips)
            {
                strip.Cut(rows[(done * rowBytes)..], rowBytes, first + done, Math.Min(RowsCutTogether, count - done));
            }
        }
    }

    /// <summary>
    /// How many of some columns, from the first on, are of one type and lie side by side in one strip.
    /// </summary>
    public int CountAlike(ReadOnlySpan<int> columns)
    {
        var first = this[columns[0]];
        int count = 1;
        while (count < columns.Length && columns[count] == columns[0] + count)
        {
            var next = this[columns[count]];
            if (next.Strip != first.Strip || next.Field.Type != first.Field.Type)
            {
                break;
            }

            count++;
        }

        return count;
    }

    private bool IsNew(int column) => column >= 0 && cellsOf[column] is null;

    private void AddSlots(ReadOnlySpan<int> slots)
    {
        while (!slots.IsEmpty)
        {
            int count = 0;
            while (count < slots.Length && slots[count] == slots[0] + count && IsNew(slots[count]))
            {
                count++;
            }

            if (count > 0)
            {
                AddStrip(slots[..count]);
            }

            slots = slots[Math.Max(1, count)..];
        }
    }

    private void AddStrip(ReadOnlySpan<int> neighbours)
    {
        int offset = header.Fields[neighbours[0]].Offset;
        var last = header.Fields[neighbours[^1]];
        var strip = new StataStrip(offset, width: last.Offset + last.Width - offset, mostRows);
        strips.Add(strip);
        foreach (int column in neighbours)
        {
            var field = header.Fields[column];
            cellsOf[column] = new StataCells(field, strip, Start: field.Offset - offset);
        }
    }
}
