using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>
/// A hazard model's sparse design matrix: a row for each pattern of covariates, in each state that a wait can pass
/// through.
/// </summary>
/// <remarks>
/// A state is a class of each <see cref="Clock"/>. Its number is the low bits of a row's, and the bits above them are
/// the pattern. With <c>child-died</c> and two classes of duration, pattern 5 has the rows 20, 21 (bereaved), 22 (late)
/// and 23 (bereaved and late).
/// </remarks>
internal sealed class ModelDesign
{
    public const int LateFrom = 36;

    /// <summary>A fit keeps some numbers for every row.</summary>
    private const int MostRows = 20_000_000;

    private readonly Patterns patterns;
    private readonly Clock[] clocks;

    /// <summary>The clocks that have more than one class.</summary>
    private readonly Clock[] moving;

    /// <summary>How far one class of each clock moves the state.</summary>
    private readonly int[] strides;
    private readonly int stateBits;

    /// <summary>For each state, how far it moves the level of each entry of a pattern.</summary>
    private readonly int[][] shiftsInState;
    private readonly int? tested;

    /// <summary>The levels of each pattern's entries, packed to stay in the processor's cache.</summary>
    private readonly short[] patternLevels;

    /// <summary>Whether any entry's value is other than 1.</summary>
    private readonly bool hasQuantities;

    /// <param name="patterns">The terms and their patterns.</param>
    /// <param name="clocks">The covariates that change.</param>
    /// <param name="months">The length at which waits are censored.</param>
    /// <param name="tested">A term that is added again, last, for durations from <see cref="LateFrom"/> on.</param>
    public ModelDesign(Patterns patterns, Clock[] clocks, int months, int? tested = null)
    {
        this.patterns = patterns;
        this.tested = tested;
        this.clocks = tested is null ? clocks : [.. clocks, TimeClock.From(LateFrom)];
        moving = Array.FindAll(this.clocks, clock => clock.Coding.Groups.Length > 1);
        Months = months;
        Terms = patterns.Terms.Terms;
        if (tested is { } term)
        {
            var lateKey = new Key($"{Terms[term].Key.Code} from month {LateFrom}");
            Terms = [.. Terms, Terms[term] with { Key = lateKey }];
        }

        int[] classes = Array.ConvertAll(this.clocks, clock => clock.Coding.Groups.Length);
        stateBits = (int)Math.Ceiling(classes.Sum(count => Math.Log2(count)));
        RequireFewRows(Math.ScaleB(patterns.Count, stateBits));
        strides = [.. classes.Select((_, at) => classes[..at].Aggregate(1, (stride, count) => stride * count))];
        shiftsInState = [.. Enumerable.Range(0, 1 << stateBits).Select(ShiftsIn)];
        patternLevels = LevelsIn(patterns);
        hasQuantities = patterns.Effects.Any(effect => effect.Variables.Any(variable => variable.IsQuantity));
        MostStretches = (2 * classes.Sum(count => count - 1)) + 1;
    }

    public int Months { get; }

    /// <summary>The terms and levels of the formula.</summary>
    public ModelTerms Formula => patterns.Terms;

    /// <summary>The formula's terms, and the one that is tested.</summary>
    public IReadOnlyList<Term> Terms { get; }

    public int Rows => patterns.Count << stateBits;

    /// <summary>The most entries that a row has.</summary>
    public int Width => patterns.Width + 1;

    /// <summary>The sums of <see cref="AddToLevels"/>. With a tested term, late rows have a second set.</summary>
    public int LevelSums => (tested is null ? 1 : 2) * Formula.Levels;

    /// <summary>Two for each change of state, and one for the exit.</summary>
    public int MostStretches { get; }

    /// <summary>A row's entries that are in some term's column, written into a buffer of <see cref="Width"/>.</summary>
    public ReadOnlySpan<Entry> Row(int row, Span<Entry> buffer)
    {
        int count = patterns.CopyTerms(PatternOf(row), buffer);
        var changing = patterns.EntriesOf(PatternOf(row))[patterns.Fixed..];
        int[] shifts = shiftsInState[StateOf(row)];
        for (int at = 0; at < changing.Length; at++)
        {
            int level = changing[at].Level + shifts[patterns.Fixed + at];
            if (Formula.TermAt(level) is var term and not Entry.NoTerm)
            {
                buffer[count] = new Entry(term, level, changing[at].Value);
                count++;
            }
        }

        return buffer[..(IsLate(row) ? RepeatTested(buffer, count) : count)];
    }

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

    /// <summary>Adds an amount times each of a row's values to the sum of that value's level.</summary>
    /// <remarks>With <see cref="AddToTerms"/>, this adds a multiple of the <see cref="Row"/>.</remarks>
    public void AddToLevels(int row, double amount, Span<double> ofLevel)
    {
        var sums = IsLate(row) ? ofLevel[Formula.Levels..] : ofLevel;
        int[] shifts = shiftsInState[StateOf(row)];
        if (hasQuantities)
        {
            var entries = patterns.EntriesOf(PatternOf(row));
            for (int at = 0; at < shifts.Length; at++)
            {
                sums[entries[at].Level + shifts[at]] += amount * entries[at].Value;
            }

            return;
        }

        var levels = patternLevels.AsSpan(PatternOf(row) * shifts.Length, shifts.Length);
        for (int at = 0; at < shifts.Length; at++)
        {
            sums[levels[at] + shifts[at]] += amount;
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

    /// <summary>
    /// Some waits as stretches that are added and taken away. First come those that end at the waits' own exits, one
    /// for each.
    /// </summary>
    /// <param name="ofWaits">Gives their patterns.</param>
    /// <param name="waits">The records.</param>
    /// <param name="weights">Their weights.</param>
    /// <param name="buffer">Room for <see cref="MostStretches"/> for each.</param>
    public ReadOnlySpan<Stretch> Stretches<T>(
        Patterns<T> ofWaits,
        scoped ReadOnlySpan<T> waits,
        scoped ReadOnlySpan<double> weights,
        Span<Stretch> buffer
    )
        where T : struct, IWait
    {
        for (int at = 0; at < waits.Length; at++)
        {
            buffer[at] = new Stretch(ofWaits.Of(waits[at]) << stateBits, ExitOf(waits[at]), weights[at]);
        }

        int count = waits.Length;
        for (int at = 0; stateBits > 0 && at < waits.Length; at++)
        {
            var episode = waits[at].Episode;
            int lastMonth = Unbranched.Min(waits[at].MonthsSeen, Months - 1);
            if (LeavesFirstState(episode, lastMonth))
            {
                count += AddChanges(episode, ref buffer[at], lastMonth, buffer[count..]);
            }
        }

        return buffer[..count];
    }

    /// <summary>Whether a wait ends in its event before it is censored.</summary>
    public bool HasEvent<T>(T wait)
        where T : struct, IWait => wait.EndsInEvent && wait.MonthsSeen < Months;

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

    private static void RequireFewRows(double rows)
    {
        if (rows > MostRows)
        {
            throw new UsageException(
                id: "too-many-states",
                place: Mention.Option("covariates"),
                cause: $"the covariates and the classes of time make over {Wording.Count(MostRows)} combinations",
                remedy: $"Cut time into fewer classes, or cut the quantities into groups."
            );
        }
    }

    /// <summary>Notes each change in the second of a pair of stretches, with the changes in order of month.</summary>
    private static void Insert(Span<Stretch> pairs, Stretch change)
    {
        int at = pairs.Length - 1;
        while (at > 1 && pairs[at - 2].Exit > change.Exit)
        {
            pairs[at] = pairs[at - 2];
            at -= 2;
        }

        pairs[at] = change;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool LeavesFirstState(in Episode wait, int lastMonth)
    {
        foreach (var clock in moving)
        {
            if (clock.MonthOf(place: 1, wait) <= Unbranched.Max(0, lastMonth))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Writes two stretches for each change of state, and moves the last stretch to the row in which the wait ends.
    /// </summary>
    /// <returns>The number of stretches written.</returns>
    private int AddChanges(in Episode wait, ref Stretch last, int lastMonth, Span<Stretch> buffer)
    {
        int row = last.Row;
        int count = 0;
        for (int clock = 0; clock < clocks.Length; clock++)
        {
            int classes = clocks[clock].Coding.Groups.Length;
            for (int place = 1; place < classes; place++)
            {
                int month = clocks[clock].MonthOf(place, wait);
                if (month <= 0)
                {
                    row += strides[clock];
                }
                else if (month <= lastMonth)
                {
                    // Until the changes are in order, a stretch's row holds only the step to it.
                    count += 2;
                    Insert(buffer[..count], new Stretch(strides[clock], Exit.Through(month - 1), -last.Weight));
                }
            }
        }

        for (int at = 0; at < count; at += 2)
        {
            var change = buffer[at + 1];
            buffer[at] = new Stretch(row, change.Exit, last.Weight);
            row += change.Row;
            buffer[at + 1] = change with { Row = row };
        }

        last = last with { Row = row };
        return count;
    }

    private int RepeatTested(Span<Entry> buffer, int count)
    {
        foreach (var entry in buffer[..count])
        {
            if (entry.Term == tested)
            {
                buffer[count] = entry with { Term = Terms.Count - 1 };
                return count + 1;
            }
        }

        return count;
    }

    private int[] ShiftsIn(int state)
    {
        int ClassOf(int clock) => state / strides[clock] % clocks[clock].Coding.Groups.Length;

        int ShiftOf(Effect effect) =>
            Enumerable.Range(0, clocks.Length).Sum(clock => ClassOf(clock) * effect.StrideOf(clocks[clock].Coding));

        return Array.ConvertAll(patterns.Effects, ShiftOf);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsLate(int row) => tested is not null && StateOf(row) >= strides[^1];

    private int PatternOf(int row) => row >> stateBits;

    private int StateOf(int row) => row & ((1 << stateBits) - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ExitOf<T>(T wait)
        where T : struct, IWait
    {
        // Exits rise with their months, so the lesser of the two is the one that comes first.
        return Unbranched.Min(Exit.Of(wait.MonthsSeen, wait.EndsInEvent), Exit.Through(Months - 1));
    }
}
