using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Birthspan;

// The tuned part of a design that sums records by level. A row has one level for each covariate and product.
internal sealed partial class ModelDesign
{
    /// <summary>With more states than these bits tell apart, a table of all the rows' levels is too large.</summary>
    private const int MostStateBitsListed = 3;

    /// <summary>For each row, where <see cref="AddToLevels"/> adds. It is empty unless every value is 1.</summary>
    private readonly short[] sumsOfRows;

    /// <summary>
    /// For each row, a byte for each level: 1 if the row has it. The sum of some rows' marks counts their levels,
    /// sixteen at a time. It is empty where it would take more room than the patterns' entries do.
    /// </summary>
    private readonly Vector128<byte>[] marks;

    private int MarksOfRow => (Formula.Levels + Vector128<byte>.Count - 1) / Vector128<byte>.Count;

    /// <summary>Counts a record at each level of its row, references too, so that small ones can be flagged.</summary>
    public void CountLevels(int row, Tally tally, int firstCell)
    {
        int[] shifts = shiftsInState[StateOf(row)];
        var levels = patternLevels.AsSpan(PatternOf(row) * shifts.Length, shifts.Length);
        for (int at = 0; at < shifts.Length; at++)
        {
            tally.Add(firstCell + levels[at] + shifts[at]);
        }
    }

    /// <summary>The same for the rows of some stretches, whose records all have the tally's present weight.</summary>
    public void CountLevels(ReadOnlySpan<Stretch> stretches, Tally tally, int firstCell)
    {
        if (stretches.Length * patterns.Width <= Formula.Levels)
        {
            foreach (var stretch in stretches)
            {
                CountLevels(stretch.Row, tally, firstCell);
            }

            return;
        }

        Span<Vector128<byte>> sums = stackalloc Vector128<byte>[MarksOfRow];
        var counts = MemoryMarshal.AsBytes(sums)[..Formula.Levels];
        for (int first = 0; first < stretches.Length; first += byte.MaxValue)
        {
            SumMarks(stretches[first..Math.Min(stretches.Length, first + byte.MaxValue)], sums);
            tally.AddAlike(firstCell, counts);
        }
    }

    /// <summary>Adds each stretch's amount times each of its row's values to the sum of that value's level.</summary>
    /// <remarks>With <see cref="AddToTerms"/>, this adds a multiple of each <see cref="Row"/>.</remarks>
    public void AddToLevels(ReadOnlySpan<Stretch> stretches, ReadOnlySpan<double> amounts, Span<double> ofLevel)
    {
        if (sumsOfRows.Length > 0)
        {
            AddToFactors(stretches, amounts, ofLevel);
            return;
        }

        for (int stretch = 0; stretch < stretches.Length; stretch++)
        {
            int row = stretches[stretch].Row;
            var sums = IsLate(row) ? ofLevel[Formula.Levels..] : ofLevel;
            int[] shifts = shiftsInState[StateOf(row)];
            var entries = patterns.EntriesOf(PatternOf(row));
            for (int at = 0; at < shifts.Length; at++)
            {
                sums[entries[at].Level + shifts[at]] += amounts[stretch] * entries[at].Value;
            }
        }
    }

    /// <summary>Adds the sums of the levels to those of their terms.</summary>
    public void AddToTerms(ReadOnlySpan<double> ofLevel, Span<double> ofTerm)
    {
        int levels = Formula.Levels;
        for (int level = 0; level < levels; level++)
        {
            int term = Formula.TermAt(level);
            double late = tested is null ? 0 : ofLevel[levels + level];
            if (term != Entry.NoTerm)
            {
                ofTerm[term] += ofLevel[level] + late;
            }

            if (term == tested)
            {
                ofTerm[Terms.Count - 1] += late;
            }
        }
    }

    private static short[] LevelsIn(Patterns patterns)
    {
        var levels = new short[patterns.Count * patterns.Width];
        for (int pattern = 0; pattern < patterns.Count; pattern++)
        {
            var entries = patterns.EntriesOf(pattern);
            for (int at = 0; at < entries.Length; at++)
            {
                levels[(pattern * entries.Length) + at] = (short)entries[at].Level;
            }
        }

        return levels;
    }

    private Vector128<byte>[] MarkRows()
    {
        var all = new Vector128<byte>[(MarksOfRow << stateBits) <= patterns.Width ? Rows * MarksOfRow : 0];
        for (int row = 0; row * MarksOfRow < all.Length; row++)
        {
            Mark(row, MemoryMarshal.AsBytes(all.AsSpan(row * MarksOfRow)));
        }

        return all;
    }

    /// <summary>Adds 1 to the count of each of a row's levels.</summary>
    private void Mark(int row, Span<byte> counts)
    {
        int[] shifts = shiftsInState[StateOf(row)];
        var levels = patternLevels.AsSpan(PatternOf(row) * shifts.Length, shifts.Length);
        for (int at = 0; at < shifts.Length; at++)
        {
            counts[levels[at] + shifts[at]]++;
        }
    }

    private void SumMarks(ReadOnlySpan<Stretch> stretches, Span<Vector128<byte>> sums)
    {
        if (marks.Length == 0)
        {
            sums.Clear();
            foreach (ref readonly var stretch in stretches)
            {
                Mark(stretch.Row, MemoryMarshal.AsBytes(sums));
            }

            return;
        }

        for (int part = 0; part < sums.Length; part++)
        {
            var sum = Vector128<byte>.Zero;
            var ofPart = marks.AsSpan(part);
            foreach (ref readonly var stretch in stretches)
            {
                sum += ofPart[stretch.Row * sums.Length];
            }

            sums[part] = sum;
        }
    }

    private short[] ListSums()
    {
        bool hasQuantities = patterns.Effects.Any(effect => effect.Variables.Any(variable => variable.IsQuantity));
        int width = patterns.Width;
        var places = new short[hasQuantities || stateBits > MostStateBitsListed ? 0 : Rows * width];
        for (int row = 0; row * width < places.Length; row++)
        {
            int first = IsLate(row) ? Formula.Levels : 0;
            int[] shifts = shiftsInState[StateOf(row)];
            for (int at = 0; at < width; at++)
            {
                places[(row * width) + at] = (short)(first + patternLevels[(PatternOf(row) * width) + at] + shifts[at]);
            }
        }

        return places;
    }

    private void AddToFactors(ReadOnlySpan<Stretch> stretches, ReadOnlySpan<double> amounts, Span<double> ofLevel)
    {
        var (places, width) = (sumsOfRows, patterns.Width);
        amounts = amounts[..stretches.Length];
        for (int stretch = 0; stretch < stretches.Length; stretch++)
        {
            double amount = amounts[stretch];
            foreach (short place in new ReadOnlySpan<short>(places, stretches[stretch].Row * width, width))
            {
                ofLevel[place] += amount;
            }
        }
    }
}
