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
internal sealed partial class ModelDesign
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
        marks = MarkRows();
        sumsOfRows = ListSums();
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
}
