namespace Birthspan;

/// <summary>
/// A hazard model's sparse design matrix: a row for each pattern of covariates, in each state that an interval can
/// pass through.
/// </summary>
/// <remarks>
/// An interval can become bereaved, if <c>child-died</c> is a covariate, and late, if a term is being tested. Each of
/// those that the model has is one of the low bits of a row's number, and the bits above them are the pattern. With
/// both, pattern 5 has the rows 20, 21 (bereaved), 22 (late) and 23 (bereaved and late).
/// </remarks>
internal sealed class ModelDesign
{
    public const int LateFrom = 36;

    /// <summary>Two for each change of state, and one for the exit.</summary>
    public const int MostStretches = 5;

    private readonly Patterns<Spell> patterns;
    private readonly ChildDeaths? deaths;
    private readonly Entry bereavedEntry;
    private readonly int? tested;
    private readonly int lateTerm;
    private readonly int stateBits;

    // Each of these is 0 if the model has no such state.
    private readonly int bereavedBit;
    private readonly int lateBit;

    /// <param name="model">The terms and their patterns.</param>
    /// <param name="months">The length at which intervals are censored.</param>
    /// <param name="tested">A term that is added again, last, for durations from <see cref="LateFrom"/> on.</param>
    public ModelDesign(HazardTerms model, int months, int? tested = null)
    {
        patterns = model.Patterns;
        deaths = model.Deaths;
        bereavedEntry = model.Bereaved;
        this.tested = tested;
        Months = months;
        Levels = model.Levels;
        Terms = model.Terms;

        if (deaths is not null)
        {
            bereavedBit = 1 << stateBits;
            stateBits++;
        }

        if (tested is { } term)
        {
            lateBit = 1 << stateBits;
            stateBits++;
            lateTerm = Terms.Count;
            var lateKey = new Key($"{Terms[term].Key.Code} from month {LateFrom}");
            Terms = [.. Terms, Terms[term] with { Key = lateKey }];
        }
    }

    public int Months { get; }

    public int Levels { get; }

    public IReadOnlyList<Term> Terms { get; }

    public int Rows => patterns.Count << stateBits;

    /// <summary>The most entries that a row has.</summary>
    public int Width => patterns.Width + stateBits;

    /// <summary>A row's entries that are in some term's column, written into a buffer of <see cref="Width"/>.</summary>
    public ReadOnlySpan<Entry> Row(int row, Span<Entry> buffer)
    {
        int count = patterns.CopyTerms(PatternOf(row), buffer);
        if ((row & bereavedBit) != 0)
        {
            buffer[count] = bereavedEntry;
            count++;
        }

        if ((row & lateBit) != 0)
        {
            foreach (var entry in buffer[..count])
            {
                if (entry.Term == tested)
                {
                    buffer[count] = entry with { Term = lateTerm };
                    count++;
                }
            }
        }

        return buffer[..count];
    }

    /// <summary>Counts a record at each level of its row, references too, so that small ones can be flagged.</summary>
    public void CountLevels(int row, Tally tally, int firstCell)
    {
        foreach (ref readonly var entry in patterns.EntriesOf(PatternOf(row)))
        {
            tally.Add(firstCell + entry.Level);
        }

        if ((row & bereavedBit) != 0)
        {
            tally.Add(firstCell + bereavedEntry.Level);
        }
    }

    /// <summary>An interval as stretches that are added and taken away. The last one ends at its own exit.</summary>
    public ReadOnlySpan<Stretch> Stretches(in Spell spell, Span<Stretch> buffer)
    {
        int row = patterns.Of(spell) << stateBits;
        int exit = ExitOf(spell);
        int count = 0;
        if (stateBits > 0)
        {
            var death = new Change(deaths?.FirstMonthAfter(spell) ?? ChildDeaths.Never, bereavedBit);
            var late = new Change(lateBit == 0 ? ChildDeaths.Never : LateFrom, lateBit);
            ReadOnlySpan<Change> changes = death.Month < late.Month ? [death, late] : [late, death];
            foreach (var change in changes)
            {
                if (change.Month <= Exit.Month(exit))
                {
                    int before = Exit.Through(change.Month - 1);
                    buffer[count] = new Stretch(row, before, Sign: 1);
                    row |= change.Bit;
                    buffer[count + 1] = new Stretch(row, before, Sign: -1);
                    count += 2;
                }
            }
        }

        buffer[count] = new Stretch(row, exit, Sign: 1);
        return buffer[..(count + 1)];
    }

    private int PatternOf(int row) => row >> stateBits;

    private int ExitOf(in Spell spell)
    {
        if (spell.Months >= Months)
        {
            return Exit.Through(Months - 1);
        }

        return spell.EndsInBirth ? Exit.Birth(spell.Months) : Exit.Open(spell.Months);
    }

    /// <summary>From this month of an interval on, its row has this bit.</summary>
    private readonly record struct Change(int Month, int Bit);
}
