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

    /// <summary>How far one class of each clock moves the state.</summary>
    private readonly int[] strides;
    private readonly int stateBits;

    /// <summary>For each state, how far it moves the level of each changing entry of a pattern.</summary>
    private readonly int[][] shiftsInState;
    private readonly int? tested;

    /// <param name="patterns">The terms and their patterns.</param>
    /// <param name="clocks">The covariates that change.</param>
    /// <param name="months">The length at which waits are censored.</param>
    /// <param name="tested">A term that is added again, last, for durations from <see cref="LateFrom"/> on.</param>
    public ModelDesign(Patterns patterns, Clock[] clocks, int months, int? tested = null)
    {
        this.patterns = patterns;
        this.tested = tested;
        this.clocks = tested is null ? clocks : [.. clocks, TimeClock.From(LateFrom)];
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
            int level = changing[at].Level + shifts[at];
            if (Formula.TermAt(level) is var term and not Entry.NoTerm)
            {
                buffer[count] = new Entry(term, level, changing[at].Value);
                count++;
            }
        }

        bool isLate = tested is not null && StateOf(row) >= strides[^1];
        return buffer[..(isLate ? RepeatTested(buffer, count) : count)];
    }

    /// <summary>Counts a record at each level of its row, references too, so that small ones can be flagged.</summary>
    public void CountLevels(int row, Tally tally, int firstCell)
    {
        var entries = patterns.EntriesOf(PatternOf(row));
        foreach (ref readonly var entry in entries[..patterns.Fixed])
        {
            tally.Add(firstCell + entry.Level);
        }

        int[] shifts = shiftsInState[StateOf(row)];
        for (int at = 0; at < shifts.Length; at++)
        {
            tally.Add(firstCell + entries[patterns.Fixed + at].Level + shifts[at]);
        }
    }

    /// <summary>A wait as stretches that are added and taken away. The last one ends at its own exit.</summary>
    /// <param name="wait">The record.</param>
    /// <param name="pattern">Its pattern.</param>
    /// <param name="buffer">Room for <see cref="MostStretches"/>.</param>
    public ReadOnlySpan<Stretch> Stretches<T>(T wait, int pattern, Span<Stretch> buffer)
        where T : struct, IWait
    {
        int row = pattern << stateBits;
        int exit = ExitOf(wait);
        int count = 0;
        if (stateBits > 0)
        {
            (row, count) = AddChanges(
                wait.Episode,
                row,
                lastMonth: Unbranched.Min(wait.MonthsSeen, Months - 1),
                buffer
            );
        }

        buffer[count] = new Stretch(row, exit, Sign: 1);
        return buffer[..(count + 1)];
    }

    /// <summary>Whether a wait ends in its event before it is censored.</summary>
    public bool HasEvent<T>(T wait)
        where T : struct, IWait => wait.EndsInEvent && wait.MonthsSeen < Months;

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

    /// <summary>
    /// Writes two stretches for each change of state. Gives the last row, and the number of stretches.
    /// </summary>
    private (int Row, int Count) AddChanges(in Episode wait, int row, int lastMonth, Span<Stretch> buffer)
    {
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
                    Insert(buffer[..count], new Stretch(strides[clock], Exit.Through(month - 1), Sign: -1));
                }
            }
        }

        for (int at = 0; at < count; at += 2)
        {
            var change = buffer[at + 1];
            buffer[at] = new Stretch(row, change.Exit, Sign: 1);
            row += change.Row;
            buffer[at + 1] = change with { Row = row };
        }

        return (row, count);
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

        return Array.ConvertAll(patterns.Effects[patterns.Fixed..], ShiftOf);
    }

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
