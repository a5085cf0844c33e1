using System.Numerics;
using System.Runtime.InteropServices;

namespace Birthspan.Files;

/// <summary>Finds how many births each row of a wide file's batch has.</summary>
/// <remarks>
/// A woman's births fill the slots up to her last that holds a date or, in a user's own file, a child's sex. A blank
/// before that one is a birth with no date, and so is a missing code, unless it is the code that pads her row to the
/// last slot. If 9999 is missing, the slots 1200, blank, 1260, 9999, 9999 hold three births.
/// </remarks>
internal sealed class SlotCounter(Batch batch, SlotPlan plan)
{
    private const double MissingWord = double.NegativeInfinity;
    private const double OtherText = double.PositiveInfinity;

    private readonly IReadOnlyList<Cell> missing = plan.MissingDates;

    // A value for each row, and room after them for a last, partial vector.
    private double[] marks = [];
    private double[] padding = [];
    private double[] lastFilled = [];

    public byte[] Count()
    {
        int needed = batch.Rows + Vector<double>.Count;
        if (marks.Length < needed)
        {
            marks = new double[2 * needed];
            padding = new double[2 * needed];
            lastFilled = new double[2 * needed];
        }

        var counts = new byte[batch.Rows];
        foreach (var dates in plan.Dates)
        {
            CountDates(dates.Slots, counts);
        }

        if (plan.SexSource is { } source)
        {
            CountSexes(source, counts);
        }

        return counts;
    }

    /// <summary>A column's numbers: NaN for a blank, −∞ for a missing code in words and +∞ for other text.</summary>
    /// <remarks>Text such as <c>1.0</c> is parsed only if its value matters.</remarks>
    public void ReadMarks(int column, double[] into, bool needsNumbers = false)
    {
        if (batch.TryNumbers(column, batch.AllRows, into))
        {
            return;
        }

        bool valuesMatter = needsNumbers || missing.Count > 0;
        for (int row = 0; row < batch.Rows; row++)
        {
            var text = batch.Text(column, row);
            if (text.IsEmpty)
            {
                into[row] = double.NaN;
            }
            else
            {
                into[row] = valuesMatter ? MarkOf(batch.Codec.Decode(text).Trim()) : OtherText;
            }
        }
    }

    private double MarkOf(string word)
    {
        if (NumberText.Parse(word, commaIsDecimal: false) is { } number)
        {
            return number;
        }

        return Coding.Holds(missing, Cell.Of(word)) ? MissingWord : OtherText;
    }

    private void CountDates(int[] columns, byte[] counts)
    {
        bool hasPadding = ReadPadding(lastColumn: columns[^1]) || plan.Padding is not null;
        int done = hasPadding ? 0 : batch.CountFilled(columns, counts);
        if (done == columns.Length)
        {
            return;
        }

        lastFilled.AsSpan(0, batch.Rows + Vector<double>.Count).Clear();
        for (int slot = done; slot < columns.Length; slot++)
        {
            ReadMarks(columns[slot], marks);
            if (plan.Padding is { } empty)
            {
                marks.AsSpan(0, batch.Rows).Replace(empty, double.NaN);
            }

            NoteFilled(slot);
        }

        for (int row = 0; row < counts.Length; row++)
        {
            counts[row] = (byte)Math.Max(counts[row], double.ConvertToIntegerNative<int>(lastFilled[row]));
        }
    }

    /// <summary>Reads the missing code in each row's last slot, or else NaN. True if any row has a code.</summary>
    private bool ReadPadding(int lastColumn)
    {
        var codes = padding.AsSpan(0, batch.Rows);
        if (missing.Count == 0)
        {
            codes.Fill(double.NaN);
            return false;
        }

        ReadMarks(lastColumn, padding);
        bool hasAny = false;
        foreach (ref double mark in codes)
        {
            bool isMissingCode = !double.IsNaN(mark) && (mark == MissingWord || Coding.Holds(missing, Cell.Of(mark)));
            mark = isMissingCode ? mark : double.NaN;
            hasAny |= isMissingCode;
        }

        return hasAny;
    }

    /// <summary>For each row: if its mark is not NaN and not its padding, then lastFilled = slot + 1.</summary>
    /// <remarks>Every slot of every woman passes through here, so it is done in vectors.</remarks>
    private void NoteFilled(int slot)
    {
        var last = MemoryMarshal.Cast<double, Vector<double>>(
            lastFilled.AsSpan(0, batch.Rows + Vector<double>.Count - 1)
        );
        var values = MemoryMarshal.Cast<double, Vector<double>>(marks);
        var pads = MemoryMarshal.Cast<double, Vector<double>>(padding);
        var count = new Vector<double>(slot + 1);
        for (int at = 0; at < last.Length; at++)
        {
            var isKnown = Vector.Equals(values[at], values[at]);
            var isPadding = Vector.Equals(values[at], pads[at]);
            last[at] = Vector.ConditionalSelect(Vector.AndNot(isKnown, isPadding), count, last[at]);
        }
    }

    private void CountSexes(Source source, byte[] counts)
    {
        string role = Role.Sex.Name();
        var isSex = new Conversion<bool>(cell => Coding.ValueOf(role, source, NumberStyle.Whole.Read(cell)) > 0);
        var hasSex = new bool[batch.Rows];
        int slots = Math.Min(plan.Count, plan.SexSlots.Length);
        for (int slot = 0; slot < slots; slot++)
        {
            if (plan.SexSlots[slot] == Header.Absent)
            {
                continue;
            }

            batch.Decode(plan.SexSlots[slot]).Map(isSex, hasSex);
            for (int row = 0; row < counts.Length; row++)
            {
                counts[row] = (byte)Math.Max(counts[row], hasSex[row] ? slot + 1 : 0);
            }
        }
    }
}
