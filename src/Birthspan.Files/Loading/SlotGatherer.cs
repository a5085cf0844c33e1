using System.Text;

namespace Birthspan.Files;

/// <summary>Turns a batch's slots into a row for each birth, so that the many empty slots are never decoded.</summary>
internal sealed class SlotGatherer(Batch batch, SlotPlan plan)
{
    private static readonly (int Column, int Row) NoText = (Header.Absent, 0);

    private readonly SlotCounter counter = new(batch, plan);
    private readonly TextSegmentBuilder texts = new();
    private readonly SlotCells plain = new(plan.IsLatestFirst);
    private readonly SlotCells linked = new(plan.IsLatestFirst);

    /// <summary>For each slot of links, the rows that have a link in it or in a later one.</summary>
    private readonly SlotCells withLinks = new(isLatestFirst: false);

    /// <summary>Whether <see cref="plain"/> is of this batch. A format may need none.</summary>
    private bool hasPlain;

    /// <summary>The column whose links <see cref="linked"/> follows. The next column often has the same.</summary>
    private SlotColumn? lastLinked;

    // A value for each row.
    private byte[] counts = [];
    private double[] numbers = [];

    // A value for each birth.
    private short[] shorts = [];
    private double[] values = [];
    private (int Column, int Row)[] textCells = [];

    private int Births { get; set; }

    /// <summary>Gives how many births each row of the batch has. Call it before <see cref="Gather"/>.</summary>
    public byte[] FindBirths()
    {
        counts = counter.Count();
        lastLinked = null;
        hasPlain = false;
        Buffers.Ensure(ref numbers, batch.Rows);
        int births = 0;
        foreach (byte count in counts)
        {
            births += count;
        }

        Births = births;
        Buffers.Ensure(ref shorts, births);
        return counts;
    }

    /// <summary>A column's value for each birth.</summary>
    public Segment Gather(SlotColumn column)
    {
        bool isLinked = column.Links.Length > 0;
        if (!isLinked && batch.TryBirths(column.Slots, counts, plan.IsLatestFirst, shorts.AsSpan(0, Births)))
        {
            return Segment.OfShorts(shorts.AsSpan(0, Births));
        }

        var cells = isLinked ? Follow(column) : Plain();
        return GatherShorts(column, cells) ?? GatherAny(column, cells);
    }

    private static bool IsUsed(SlotColumn column, SlotCells cells, int slot) =>
        slot < cells.Slots && column.Slots[slot] != Header.Absent && !cells.RowsOf(slot).IsEmpty;

    /// <summary>The cells of a column whose slots are the births' own.</summary>
    private SlotCells Plain()
    {
        if (!hasPlain)
        {
            plain.BeginWith(plan.Count, counts, batch.AllRows);
            hasPlain = true;
        }

        return plain;
    }

    /// <summary>The cells of a column whose slots say, in another column, which birth they describe.</summary>
    private SlotCells Follow(SlotColumn column)
    {
        if (lastLinked?.Slots.Length == column.Slots.Length && lastLinked.Links.SequenceEqual(column.Links))
        {
            return linked;
        }

        lastLinked = column;
        linked.Begin(counts);
        bool areLinksCounted = TryCountLinks(column.Links);
        for (int slot = 0; slot < column.Slots.Length; slot++)
        {
            if (slot >= column.Links.Length || column.Links[slot] == Header.Absent)
            {
                linked.Add(batch.AllRows);
            }
            else if (areLinksCounted && batch.TryNumbers(column.Links[slot], withLinks.RowsOf(slot), numbers))
            {
                linked.AddLinked(withLinks.RowsOf(slot), numbers);
            }
            else
            {
                counter.ReadMarks(column.Links[slot], numbers, needsNumbers: true);
                linked.AddLinked(batch.AllRows, numbers);
            }
        }

        return linked;
    }

    /// <summary>
    /// Fills <see cref="withLinks"/> if the format has a quick way. Most links are blank, and then are not read.
    /// </summary>
    private bool TryCountLinks(int[] links)
    {
        var filled = new byte[batch.Rows];
        if (batch.CountFilled(links, filled) < links.Length)
        {
            return false;
        }

        withLinks.BeginWith(links.Length, filled, batch.AllRows);
        return true;
    }

    /// <summary>Null unless the file holds every slot that is used in one or two bytes.</summary>
    private Segment? GatherShorts(SlotColumn column, SlotCells cells)
    {
        shorts.AsSpan(0, Births).Fill(ShortPacking.Missing);
        for (int slot = 0; slot < column.Slots.Length; slot++)
        {
            if (
                IsUsed(column, cells, slot)
                && !batch.TryShorts(column.Slots[slot], cells.RowsOf(slot), cells.PlacesOf(slot), shorts)
            )
            {
                return null;
            }
        }

        return Segment.OfShorts(shorts.AsSpan(0, Births));
    }

    /// <summary>Gives each birth its number, or else notes the cell of its text.</summary>
    private Segment GatherAny(SlotColumn column, SlotCells cells)
    {
        Buffers.Ensure(ref values, Births);
        Buffers.Ensure(ref textCells, Births);
        values.AsSpan(0, Births).Fill(double.NaN);
        textCells.AsSpan(0, Births).Fill(NoText);
        bool hasText = false;
        for (int slot = 0; slot < column.Slots.Length; slot++)
        {
            if (IsUsed(column, cells, slot))
            {
                hasText |= NoteCells(column.Slots[slot], cells.RowsOf(slot), cells.PlacesOf(slot));
            }
        }

        return hasText ? FetchTexts() : Segment.Of(values.AsSpan(0, Births));
    }

    /// <summary>True if the cells are of text.</summary>
    private bool NoteCells(int column, ReadOnlySpan<int> rows, ReadOnlySpan<int> places)
    {
        bool isText = !batch.TryNumbers(column, rows, numbers);
        for (int at = 0; at < rows.Length; at++)
        {
            values[places[at]] = isText ? double.NaN : numbers[at];
            textCells[places[at]] = isText ? (column, rows[at]) : NoText;
        }

        return isText;
    }

    private Segment FetchTexts()
    {
        for (int birth = 0; birth < Births; birth++)
        {
            var (column, row) = textCells[birth];
            if (column == Header.Absent)
            {
                texts.Add(Encoding.ASCII.GetBytes(Cell.Of(values[birth]).ToString()));
            }
            else
            {
                texts.Add(batch.Text(column, row));
            }
        }

        return texts.Build(batch.Codec);
    }
}
