using System.Buffers;
using System.Text;

namespace Birthspan.Files;

/// <summary>Turns a batch's slots into a row for each birth, so that the many empty slots are not kept.</summary>
/// <remarks>
/// Take three women with 2, 0 and 1 births. Their births have the places 0 and 1, none, and 2. Slot 1 is used by rows
/// 0 and 2, and slot 2 by row 0. So <see cref="rows"/> is 0, 2, 0, <see cref="places"/> is 0, 2, 1, and
/// <see cref="slotStarts"/> is 0, 2, 3. Only those three cells of a column are decoded.
/// </remarks>
internal sealed class SlotGatherer(Batch batch, SlotPlan plan)
{
    private static readonly (int Column, int Row) NoText = (Header.Absent, 0);

    private readonly SlotCounter counter = new(batch, plan);
    private readonly TextSegmentBuilder texts = new();
    private readonly int slots = plan.Count;
    private readonly bool isLatestFirst = plan.IsLatestFirst;

    // A value for each row.
    private byte[] counts = [];
    private int[] firstBirth = [];
    private double[] numbers = [];
    private double[] links = [];

    /// <summary>The rows that use slot 1, then those that use slot 2, and so on.</summary>
    private int[] rows = [];

    /// <summary>The place among the births of each of <see cref="rows"/>.</summary>
    private int[] places = [];

    /// <summary>Where each slot begins in <see cref="rows"/>, and last of all the number of births.</summary>
    private int[] slotStarts = [];

    /// <summary>A value for each birth.</summary>
    private double[] values = [];

    private int Births => slotStarts[^1];

    /// <summary>Gives how many births each row of the batch has. Call it before <see cref="Gather"/>.</summary>
    public byte[] FindBirths()
    {
        counts = counter.Count();
        if (numbers.Length < batch.Rows)
        {
            firstBirth = new int[2 * batch.Rows];
            numbers = new double[2 * batch.Rows];
            links = new double[2 * batch.Rows];
        }

        int births = 0;
        for (int row = 0; row < counts.Length; row++)
        {
            firstBirth[row] = births;
            births += counts[row];
        }

        if (values.Length <= births)
        {
            int room = (2 * births) + 1;
            values = new double[room];
            rows = new int[room];
            places = new int[room];
        }

        ListRowsOfSlots();
        return counts;
    }

    /// <summary>A column's value for each birth.</summary>
    public Segment Gather(SlotColumn column)
    {
        bool isDone = column.Links.Length == 0 && TryGatherNumbers(column);
        return isDone ? Segment.Of(values.AsSpan(0, Births)) : GatherCells(column);
    }

    private void ListRowsOfSlots()
    {
        slotStarts = new int[slots + 1];
        var candidates = batch.AllRows;
        int next = 0;
        for (int slot = 0; slot < slots; slot++)
        {
            // Each row is written, and is overwritten unless it uses the slot: a branch here could not be predicted.
            foreach (int row in candidates)
            {
                rows[next] = row;
                places[next] = PlaceOf(row, slot);
                next += counts[row] > slot ? 1 : 0;
            }

            slotStarts[slot + 1] = next;
            candidates = rows.AsSpan(slotStarts[slot]..next);
        }
    }

    private int PlaceOf(int row, int slot) => firstBirth[row] + (isLatestFirst ? counts[row] - 1 - slot : slot);

    /// <summary>False if a cell is text.</summary>
    private bool TryGatherNumbers(SlotColumn column)
    {
        values.AsSpan(0, Births).Fill(double.NaN);
        for (int slot = 0; slot < Math.Min(slots, column.Slots.Length); slot++)
        {
            int start = slotStarts[slot];
            int end = slotStarts[slot + 1];
            if (column.Slots[slot] == Header.Absent || start == end)
            {
                continue;
            }

            if (!batch.TryNumbers(column.Slots[slot], rows.AsSpan(start..end), numbers))
            {
                return false;
            }

            for (int at = start; at < end; at++)
            {
                values[places[at]] = numbers[at - start];
            }
        }

        return true;
    }

    /// <summary>The slower way, for slots that hold text or are linked: it notes where each birth's text is.</summary>
    private Segment GatherCells(SlotColumn column)
    {
        var textCells = ArrayPool<(int Column, int Row)>.Shared.Rent(Births);
        textCells.AsSpan(0, Births).Fill(NoText);
        values.AsSpan(0, Births).Fill(double.NaN);
        bool hasText = false;
        for (int slot = 0; slot < column.Slots.Length; slot++)
        {
            hasText |= NoteCells(column, slot, textCells);
        }

        var segment = hasText ? FetchTexts(textCells) : Segment.Of(values.AsSpan(0, Births));
        ArrayPool<(int Column, int Row)>.Shared.Return(textCells);
        return segment;
    }

    /// <summary>Gives each birth that a slot describes its number, or the cell of its text. True for text.</summary>
    private bool NoteCells(SlotColumn column, int slot, (int Column, int Row)[] textCells)
    {
        bool isLinked = slot < column.Links.Length && column.Links[slot] != Header.Absent;
        if (isLinked)
        {
            counter.ReadMarks(column.Links[slot], links, needsNumbers: true);
        }

        int place = column.Slots[slot];
        bool isUnused = isLinked && NumberPacking.RangeOf(links.AsSpan(0, batch.Rows)).Most < 1;
        if (place == Header.Absent || isUnused)
        {
            return false;
        }

        bool isText = !batch.TryNumbers(place, batch.AllRows, numbers);
        for (int row = 0; row < batch.Rows; row++)
        {
            double described = isLinked ? links[row] - 1 : slot;
            if (described >= 0 && described < counts[row])
            {
                int birth = PlaceOf(row, (int)described);
                values[birth] = isText ? double.NaN : numbers[row];
                textCells[birth] = isText ? (place, row) : NoText;
            }
        }

        return isText;
    }

    private Segment FetchTexts((int Column, int Row)[] textCells)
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
