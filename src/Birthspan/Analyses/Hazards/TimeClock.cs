namespace Birthspan;

/// <summary>The class of the calendar year, or of the duration, in each month of an interval.</summary>
/// <remarks>
/// With <c>calendar-year:2000,2005</c>, an interval that began in March 2003 is in 2000-2004 until its month 21, and in
/// 2005+ from its month 22.
/// </remarks>
internal sealed class TimeClock : Clock
{
    private readonly bool isCalendar;

    /// <summary>Where each class in use begins: a century-month code, or a duration.</summary>
    private readonly int[] starts;

    private TimeClock(Coding coding, int[] starts, bool isCalendar)
    {
        Coding = coding;
        this.starts = starts;
        this.isCalendar = isCalendar;
    }

    public override Coding Coding { get; }

    /// <summary>The durations at which it changes for every interval alike. A baseline must change there too.</summary>
    public IEnumerable<int> Breaks => isCalendar ? [] : starts.Skip(1);

    /// <summary>The clock of a duration that is cut at one month.</summary>
    public static TimeClock From(int month)
    {
        var coding = new Coding(DerivedVariables.Months, [Classes.Span(0, month), Classes.From(month)], Reference: 0);
        return new TimeClock(coding, starts: [0, month], isCalendar: false);
    }

    /// <summary>The clock of a covariate, with the classes that some spell reaches.</summary>
    /// <param name="typed">The covariate, with its cuts.</param>
    /// <param name="formula">Gives its reference group.</param>
    /// <param name="spells">One or more.</param>
    /// <param name="months">The length at which they are censored.</param>
    public static TimeClock Of(string typed, ModelFormula formula, List<Spell> spells, int months)
    {
        string name = Grouping.NameIn(typed);
        bool isCalendar = ModelFormula.AnyCase.Equals(name, DerivedVariables.CalendarYear);
        int[] cuts = CutsIn(typed, formula, example: isCalendar ? "2000,2005,2010" : "0,36,72");
        if (!isCalendar)
        {
            cuts = [0, .. cuts.Where(cut => cut > 0)];
        }

        int first = int.MaxValue;
        int last = int.MinValue;
        foreach (var spell in spells)
        {
            int start = isCalendar ? spell.Start.Code : 0;
            first = Math.Min(first, start);
            last = Math.Max(last, start + Math.Min(spell.Months, months - 1));
        }

        Key[] keys = [new Key($"<{cuts[0]}"), .. cuts.Zip(cuts[1..], Span), Classes.From(cuts[^1])];
        int[] starts = [int.MinValue, .. cuts.Select(cut => isCalendar ? CenturyMonth.Of(cut, month: 1).Code : cut)];
        var used = Array.FindLastIndex(starts, start => start <= first)..starts.Count(start => start <= last);
        int reference = ReferenceGroups.PlaceAmong(keys[used], name, formula.ReferenceOf(name), RecordNoun.Intervals);
        var coding = new Coding(name, keys[used], reference) { HasMainEffect = isCalendar };
        return new TimeClock(coding, starts[used], isCalendar);
    }

    public override int MonthOf(int place, in Episode wait) => starts[place] - (isCalendar ? wait.Start.Code : 0);

    public override void FirstChanges<T>(ReadOnlySpan<T> waits, Span<int> months)
    {
        for (int at = 0; at < waits.Length; at++)
        {
            months[at] = MonthOf(place: 1, waits[at].Episode);
        }
    }

    private static Key Span(int from, int before) => Classes.Span(from, before);

    private static int[] CutsIn(string typed, ModelFormula formula, string example)
    {
        const int Largest = 9999;
        string name = Grouping.NameIn(typed);
        string[] texts = typed.Split(':', count: 2) is [_, var list] ? list.Split(',') : [];
        double[] cuts = Array.ConvertAll(texts, text => LevelWords.NumberIn(text) ?? double.NaN);
        bool areWhole = cuts.All(cut => double.IsInteger(cut) && cut is >= 0 and <= Largest);
        if (cuts.Length == 0 || !areWhole || !Classes.Rise(cuts) || formula.IsLinear(name))
        {
            throw new UsageException(
                id: "time-needs-cuts",
                place: Mention.Option("covariates", typed),
                cause: $"{name} changes during an interval, so it is taken in classes, cut at whole numbers that rise",
                remedy: $"Write it like {name}:{example}, and leave it out of {Mention.Option("linear")}."
            );
        }

        return Array.ConvertAll(cuts, cut => (int)cut);
    }
}
