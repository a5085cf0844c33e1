namespace Birthspan;

/// <summary>The way in which a stretch of an interval ends, and in which month, as one small number.</summary>
internal static class Exit
{
    public const int Kinds = 3;

    public static int Birth(int month) => Kinds * month;

    /// <summary>The interview came in this month.</summary>
    public static int Open(int month) => (Kinds * month) + 1;

    /// <summary>The whole of this month passed with no birth.</summary>
    public static int Through(int month) => (Kinds * month) + 2;

    public static int Month(int exit) => exit / Kinds;

    public static bool IsBirth(int exit) => exit % Kinds == 0;

    /// <summary>The time lived. Births and interviews come in the middle of their month.</summary>
    public static double Time(int exit) => Month(exit) + (exit % Kinds == 2 ? 1 : 0.5);
}

/// <summary>Time at risk from duration 0 to an exit, under one row of covariates. With a sign of −1, it is taken away.</summary>
internal readonly record struct Stretch(int Row, int Exit, int Sign);

/// <summary>A model's sparse design matrix: a row for each pattern of covariates, in each state that an interval can pass through.</summary>
/// <param name="patterns">The terms and their patterns.</param>
/// <param name="months">The length at which intervals are censored.</param>
/// <param name="tested">A term that is added again, last, for the durations from <see cref="LateFrom"/> on.</param>
internal sealed class ModelDesign(Patterns patterns, int months, int? tested = null)
{
    public const int LateFrom = 36;
    public const int MostStretches = 5;

    /// <summary>The low bits of a row's number are its state.</summary>
    private readonly int stateBits = (patterns.Deaths is null ? 0 : 1) + (tested is null ? 0 : 1);
    private readonly int bereaved = patterns.Deaths is null ? 0 : 1;
    private readonly int late =
        tested is null ? 0
        : patterns.Deaths is null ? 1
        : 2;

    public int Months => months;

    public int Rows => patterns.Count << stateBits;

    public int Levels => patterns.Levels;

    /// <summary>The most entries that a row has.</summary>
    public int Width => patterns.Fixed + stateBits;

    public IReadOnlyList<Term> Terms { get; } =
        tested is { } term
            ?
            [
                .. patterns.Terms,
                patterns.Terms[term] with
                {
                    Key = new($"{patterns.Terms[term].Key.Code} from month {LateFrom}"),
                },
            ]
            : patterns.Terms;

    /// <summary>The row's entries that are in some term's column, written into a buffer of <see cref="Width"/>.</summary>
    public ReadOnlySpan<Entry> Row(int row, Span<Entry> buffer)
    {
        int count = 0;
        foreach (ref readonly var entry in patterns.EntriesOf(row >> stateBits))
        {
            // NoTerm is the only negative term, and a branch on it would often be mispredicted.
            buffer[count] = entry;
            count += 1 + (entry.Term >> 31);
        }

        if ((row & bereaved) != 0)
        {
            buffer[count++] = patterns.Bereaved;
        }

        for (int at = 0; (row & late) != 0 && at < count; at++)
        {
            if (buffer[at].Term == tested)
            {
                buffer[count++] = buffer[at] with { Term = patterns.Terms.Count };
            }
        }

        return buffer[..count];
    }

    /// <summary>Counts a record at each level of its row, reference groups too, so that small levels can be flagged.</summary>
    public void CountLevels(int row, Tally tally, int firstCell)
    {
        foreach (ref readonly var entry in patterns.EntriesOf(row >> stateBits))
        {
            tally.Add(firstCell + entry.Level);
        }

        if ((row & bereaved) != 0)
        {
            tally.Add(firstCell + patterns.Bereaved.Level);
        }
    }

    /// <summary>
    /// An interval as stretches that all begin at duration 0, the last being its own exit. Where a covariate changes, the months
    /// before are added under the old row and taken away under the new, so no likelihood has to know of late entry.
    /// </summary>
    public ReadOnlySpan<Stretch> Stretches(in Spell spell, Span<Stretch> buffer)
    {
        int row = patterns.Of(spell) << stateBits,
            count = 0;
        int exit =
            spell.Months >= months ? Exit.Through(months - 1)
            : spell.EndsInBirth ? Exit.Birth(spell.Months)
            : Exit.Open(spell.Months);
        if (stateBits > 0)
        {
            (int Month, int State) death = (patterns.Deaths?.FirstMonthAfter(spell) ?? int.MaxValue, bereaved),
                later = (late == 0 ? int.MaxValue : LateFrom, late);
            ReadOnlySpan<(int Month, int State)> changes = death.Month < later.Month ? [death, later] : [later, death];
            foreach (var (month, state) in changes)
            {
                if (month <= Exit.Month(exit))
                {
                    buffer[count++] = new(row, Exit.Through(month - 1), 1);
                    buffer[count++] = new(row |= state, Exit.Through(month - 1), -1);
                }
            }
        }

        buffer[count++] = new(row, exit, 1);
        return buffer[..count];
    }
}
