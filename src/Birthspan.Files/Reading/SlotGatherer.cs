using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;

namespace Birthspan.Files;

/// <summary>A column that has a copy for each slot; and, if its slots are not the births' own, the columns that link them.</summary>
internal sealed record SlotColumn(string Name, int[] Slots, int[] Links);

/// <summary>Turns a batch's birth slots into a row for each birth, so that the empty slots, which are most, are never stored.</summary>
/// <remarks>
/// A woman's births fill the slots up to her last that holds a date or, in a user's own file, a child's sex. A blank before that one is a birth with no date,
/// and so is a missing code, unless it is the code that pads her row to the last slot.
/// </remarks>
internal sealed class SlotGatherer(IReadOnlyList<SlotColumn> dates, IReadOnlyList<Cell> missing, bool isLatestFirst)
{
    private readonly TextSegmentBuilder texts = new();
    private readonly int slots = dates.Max(date => date.Slots.Length);
    private double[] numbers = [];
    private double[] padding = [];
    private double[] lastFilled = [];
    private double[] values = [];
    private int[] firstBirth = [];

    /// <summary>The rows that use slot 1, then those that use slot 2, and so on; with the place of each among the births.</summary>
    private int[] rows = [];
    private int[] places = [];
    private int[] slotStarts = [];
    private byte[] counts = [];

    /// <summary>The columns of the children's sexes and their coding, if a sex shows a birth that has no date.</summary>
    public (int[] Columns, Source Source)? Sexes { get; init; }

    private int Births => slotStarts[^1];

    /// <summary>Finds how many births each row of a batch has. Call it before <see cref="Gather"/>.</summary>
    public byte[] Count(Batch batch)
    {
        if (numbers.Length < batch.Rows + Vector<double>.Count)
        {
            int room = 2 * (batch.Rows + Vector<double>.Count);
            (numbers, padding, lastFilled, firstBirth) = (
                new double[room],
                new double[room],
                new double[room],
                new int[room]
            );
        }

        counts = new byte[batch.Rows];
        foreach (var date in dates)
        {
            CountDates(batch, date.Slots);
        }

        if (Sexes is var (columns, source))
        {
            CountSexes(batch, columns, source);
        }

        slotStarts = new int[slots + 1];
        int births = 0;
        for (int row = 0; row < counts.Length; row++)
        {
            firstBirth[row] = births;
            births += counts[row];
        }

        if (values.Length <= births)
        {
            (values, rows, places) = (
                new double[(2 * births) + 1],
                new int[(2 * births) + 1],
                new int[(2 * births) + 1]
            );
        }

        var candidates = batch.AllRows;
        for (int slot = 0, next = 0; slot < slots; slot++)
        {
            foreach (int row in candidates)
            {
                (rows[next], places[next]) = (row, PlaceOf(row, slot));
                next += counts[row] > slot ? 1 : 0;
            }

            slotStarts[slot + 1] = next;
            candidates = rows.AsSpan(slotStarts[slot]..next);
        }

        return counts;
    }

    public Segment Gather(Batch batch, SlotColumn column)
    {
        if (column.Links.Length > 0)
        {
            return GatherCells(batch, column);
        }

        values.AsSpan(0, Births).Fill(double.NaN);
        for (int slot = 0; slot < Math.Min(slots, column.Slots.Length); slot++)
        {
            var (start, end) = (slotStarts[slot], slotStarts[slot + 1]);
            if (column.Slots[slot] == Header.Absent || start == end)
            {
                continue;
            }

            if (!batch.TryNumbers(column.Slots[slot], rows.AsSpan(start..end), numbers))
            {
                return GatherCells(batch, column);
            }

            for (int at = start; at < end; at++)
            {
                values[places[at]] = numbers[at - start];
            }
        }

        return Segment.Of(values.AsSpan(0, Births));
    }

    private int PlaceOf(int row, int slot) => firstBirth[row] + (isLatestFirst ? counts[row] - 1 - slot : slot);

    private void CountDates(Batch batch, int[] columns)
    {
        ReadMarks(batch, columns[^1], padding);
        for (int row = 0; row < counts.Length; row++)
        {
            padding[row] =
                missing.Count > 0
                && (padding[row] == double.NegativeInfinity || Coding.Holds(missing, Cell.Of(padding[row])))
                    ? padding[row]
                    : double.NaN;
        }

        // Every slot of every woman passes through here, so it is done in vectors; the arrays have room for a last, partial one.
        var last = MemoryMarshal.Cast<double, Vector<double>>(
            lastFilled.AsSpan(0, counts.Length + Vector<double>.Count - 1)
        );
        ReadOnlySpan<Vector<double>> marks = MemoryMarshal.Cast<double, Vector<double>>(numbers),
            pads = MemoryMarshal.Cast<double, Vector<double>>(padding);
        last.Clear();
        for (int slot = 0; slot < columns.Length; slot++)
        {
            ReadMarks(batch, columns[slot], numbers);
            var count = new Vector<double>(slot + 1);
            for (int at = 0; at < last.Length; at++)
            {
                last[at] = Vector.ConditionalSelect(
                    Vector.AndNot(Vector.Equals(marks[at], marks[at]), Vector.Equals(marks[at], pads[at])),
                    count,
                    last[at]
                );
            }
        }

        for (int row = 0; row < counts.Length; row++)
        {
            counts[row] = (byte)Math.Max(counts[row], double.ConvertToIntegerNative<int>(lastFilled[row]));
        }
    }

    private void CountSexes(Batch batch, int[] columns, Source source)
    {
        var isSex = new Conversion<bool>(cell =>
            Coding.ValueOf(Role.Sex.Name(), source, NumberStyle.Whole.Read(cell)) > 0
        );
        var hasSex = new bool[batch.Rows];
        for (int slot = 0; slot < Math.Min(slots, columns.Length); slot++)
        {
            if (columns[slot] != Header.Absent)
            {
                batch.Decode(columns[slot]).Map(isSex, hasSex);
                for (int row = 0; row < counts.Length; row++)
                {
                    counts[row] = (byte)Math.Max(counts[row], hasSex[row] ? slot + 1 : 0);
                }
            }
        }
    }

    /// <summary>A column's numbers, with −∞ for a missing code in words and +∞ for any other text. Text such as <c>1.0</c> is parsed only if its value matters.</summary>
    private void ReadMarks(Batch batch, int column, double[] into, bool needsNumbers = false)
    {
        if (!batch.TryNumbers(column, batch.AllRows, into))
        {
            for (int row = 0; row < batch.Rows; row++)
            {
                var text = batch.Text(column, row);
                string? word =
                    (missing.Count == 0 && !needsNumbers) || text.IsEmpty ? null : batch.Codec.Decode(text).Trim();
                into[row] =
                    text.IsEmpty ? double.NaN
                    : word is null ? double.PositiveInfinity
                    : NumberText.Parse(word, commaIsDecimal: false)
                        ?? (Coding.Holds(missing, Cell.Of(word)) ? double.NegativeInfinity : double.PositiveInfinity);
            }
        }
    }

    /// <summary>The slower way, for slots that hold text or are linked: it notes each birth's cell, and then fetches them in order.</summary>
    private Segment GatherCells(Batch batch, SlotColumn column)
    {
        var cells = System.Buffers.ArrayPool<(int Column, int Row)>.Shared.Rent(Births);
        cells.AsSpan(0, Births).Fill((Header.Absent, 0));
        values.AsSpan(0, Births).Fill(double.NaN);
        bool hasText = false;
        for (int slot = 0; slot < column.Slots.Length; slot++)
        {
            bool isLinked = slot < column.Links.Length && column.Links[slot] != Header.Absent;
            if (isLinked)
            {
                ReadMarks(batch, column.Links[slot], padding, needsNumbers: true);
            }

            if (
                column.Slots[slot] == Header.Absent
                || (isLinked && NumberPacking.Survey(padding.AsSpan(0, batch.Rows)).Most < 1)
            )
            {
                continue;
            }

            bool isNumbers = batch.TryNumbers(column.Slots[slot], batch.AllRows, numbers);
            hasText |= !isNumbers;
            for (int row = 0; row < batch.Rows; row++)
            {
                double target = isLinked ? padding[row] - 1 : slot;
                if (target >= 0 && target < counts[row])
                {
                    int place = PlaceOf(row, (int)target);
                    (values[place], cells[place]) = isNumbers
                        ? (numbers[row], (Header.Absent, 0))
                        : (double.NaN, (column.Slots[slot], row));
                }
            }
        }

        for (int birth = 0; hasText && birth < Births; birth++)
        {
            texts.Add(
                cells[birth].Column == Header.Absent
                    ? Encoding.ASCII.GetBytes(Cell.Of(values[birth]).ToString())
                    : batch.Text(cells[birth].Column, cells[birth].Row)
            );
        }

        System.Buffers.ArrayPool<(int Column, int Row)>.Shared.Return(cells);
        return hasText ? texts.Build(batch.Codec) : Segment.Of(values.AsSpan(0, Births));
    }
}
