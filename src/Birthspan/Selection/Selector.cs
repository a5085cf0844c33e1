namespace Birthspan;

/// <summary>Takes a scope's intervals or spells.</summary>
/// <remarks>The plan picks from each whole history; then the filters drop and count.</remarks>
internal sealed class Selector
{
    private const string AnyPlan = "intervals";

    private static readonly (int From, int To) NoSpells = (0, 0);

    private readonly Scope scope;
    private readonly BirthHistories histories;
    private readonly IntervalSelection selection;

    public Selector(Scope scope, IntervalSelection selection)
    {
        this.scope = scope;
        this.selection = selection;
        histories = scope.Histories;
        selection.CheckLimits();
        GivenSpells.Admit(scope, selection);
        if (selection.StartedBetween is var (from, to))
        {
            YearsCovered.Require(histories, Mention.Option("started-between"), from, to);
        }

        if (selection.FromUnion && histories.Given is null)
        {
            histories.RequireChildlessWomen(Mention.Option("from-union"));
            histories.RequireUnions(Mention.Option("from-union"));
            scope.LeftOut.Add("intervals from union", "no-union-date", Mothers.WithNoUnion);
        }
        else if (!selection.FromUnion && scope.Orders.NameOrderZero)
        {
            scope.Warn(
                "order-0-needs-from-union",
                $"Order 0 runs from first union to first birth, and is taken only with {Mention.Option("from-union")}."
            );
        }

        if (
            selection.StartedWithin is not null
            || selection.StartedBefore is not null
            || selection.EndedWithin is not null
        )
        {
            CalendarWarnings.OfOwnInterviews(scope);
        }

        Eligibility = new Eligibility(scope, selection.Rules);
    }

    public Eligibility Eligibility { get; }

    /// <summary>
    /// Whether every spell after a birth would be left out for its order, and for nothing before that.
    /// </summary>
    private bool TakesOnlyOrderZero => selection.FromUnion && scope.Analysis is { Where: [], Orders: ["0"] };

    private MotherCounts Mothers => scope.Remembered(histories, () => MotherCounts.Of(histories), bytesOf: _ => 0);

    /// <summary>The lengths that a plan measures.</summary>
    public List<Interval> Intervals(Plan plan, ReferencePoint? point = null, Window? window = null) =>
        SourceOfIntervals(plan, point, window).ToList();

    /// <summary>The same, for one pass.</summary>
    public RecordSource<Interval> SourceOfIntervals(Plan plan, ReferencePoint? point = null, Window? window = null) =>
        KeepEligible(Available(plan, point, window), Noun(plan));

    /// <summary>The same before the eligibility rules, with the negative lengths of births before the union.</summary>
    public RecordSource<Interval> Available(Plan plan, ReferencePoint? point = null, Window? window = null)
    {
        NotePlan(plan);
        var intervals = KeepTimely(UnderPlan(plan, point, window), Noun(plan));
        if (plan != Plan.LastClosed || selection.LastClosedAround is not { } month)
        {
            return intervals;
        }

        var held = intervals.ToList();
        ProgrammeStart.KeepStraddling(scope, held, Noun(plan), month);
        return held;
    }

    /// <summary>Every closed and open spell; or, to reproduce a biased table, only each woman's last two.</summary>
    public List<Spell> Spells(bool lastClosedOnly = false) => SourceOfSpells(lastClosedOnly).ToList();

    /// <summary>Those spells that pass a screen too, for one pass.</summary>
    public RecordSource<Spell> Spells(Screen<Spell> screen) => scope.Drop(SourceOfSpells(), AnyPlan, screen);

    /// <summary>The spells, for one pass.</summary>
    public RecordSource<Spell> SourceOfSpells(bool lastClosedOnly = false)
    {
        NoteSpells();
        return KeepEligible(KeepTimely(AllSpells(lastClosedOnly), AnyPlan), AnyPlan);
    }

    /// <summary>Takes records that the caller will not change, as <see cref="SharedLists"/> does.</summary>
    /// <remarks>A list is shared only where nothing but its time can leave a record out.</remarks>
    /// <param name="name">Tells this list from every other that is taken so.</param>
    /// <param name="take">Gives the records.</param>
    public RecordSource<T> Reading<T>(string name, Func<Selector, RecordSource<T>> take)
        where T : struct, IRecord
    {
        var untimed = selection with { StartedWithin = null, StartedBefore = null, StartedBetween = null };
        if (untimed != new IntervalSelection())
        {
            return take(this);
        }

        scope.ExplainsIntervals = true;
        return scope.SharedOrMade((name, selection), () => take(this));
    }

    private RecordSource<Interval> UnderPlan(Plan plan, ReferencePoint? point, Window? window)
    {
        if (histories.Given is not null && GivenSpells.CanGive(plan))
        {
            return GivenSpells.Pick<Interval>(histories, selection.FromUnion, plan);
        }

        histories.Given?.Require(histories.Given.Lacks.Histories, Mention.Option("plan", Wording.Name(plan)));
        if (plan == Plan.Closed && TakesOnlyOrderZero)
        {
            int others = histories.Deliveries - Mothers.All;
            return FromUnionOnly<Interval>(takesOpen: false, Noun(plan), others);
        }

        SpellMaker maker = (plan, selection.FromUnion) switch
        {
            (Plan.Closed, false) => new LatestSpells(histories).Closed,
            (Plan.LastClosed, false) => new LatestSpells(histories).LastClosed,
            (Plan.Open, false) => new LatestSpells(histories).Open,
            (Plan.Closed, true) => new UnionSpells(histories).Closed,
            (Plan.LastClosed, true) => new UnionSpells(histories).LastClosed,
            (Plan.Open, true) => new UnionSpells(histories).Open,
            (Plan.Interior, _) => Inside(window ?? throw NeedsWindow()),
            _ => Around(plan, point ?? throw NeedsPoint(plan)),
        };
        return new MadeRecords<Interval>(histories.Women, maker);
    }

    private RecordSource<Spell> AllSpells(bool lastClosedOnly)
    {
        if (histories.Given is not null)
        {
            var closed = lastClosedOnly ? Plan.LastClosed : Plan.Closed;
            return GivenSpells.Pick<Spell>(histories, selection.FromUnion, closed, Plan.Open);
        }

        if (TakesOnlyOrderZero && !lastClosedOnly)
        {
            return FromUnionOnly<Spell>(takesOpen: true, AnyPlan, others: histories.Deliveries);
        }

        SpellMaker maker = (lastClosedOnly, selection.FromUnion) switch
        {
            (false, false) => new LatestSpells(histories).All,
            (true, false) => new LatestSpells(histories).LastTwo,
            (false, true) => Choosing((in line, _) => (line.First, line.Open + 1)),
            (true, true) => Choosing((in line, _) => (Math.Max(line.First, line.Open - 1), line.Open + 1)),
        };
        return new MadeRecords<Spell>(histories.Women, maker);
    }

    private static string Noun(Plan plan) => $"{Wording.Name(plan)} intervals";

    private static UsageException NeedsWindow() =>
        new(
            id: "plan-needs-window",
            place: Mention.Option("plan", "interior"),
            cause: $"this plan needs a window",
            remedy: $"Add {Window.Ways}."
        );

    private static UsageException NeedsPoint(Plan plan) =>
        new(
            id: "plan-needs-point",
            place: Mention.Option("plan", Wording.Name(plan)),
            cause: $"this plan needs a reference point",
            remedy: $"Add {Mention.Option("at-age", "25")}, {Mention.Option("at-duration", "5")} "
                + $"or {Mention.Option("at-date", "2010-06")}."
        );

    private SpellMaker Around(Plan plan, ReferencePoint point)
    {
        if (point.Date is { } month)
        {
            // Intervals can follow a date that is before every woman's birth, but none can span it.
            var until = plan == Plan.Straddling ? month : new CenturyMonth(int.MaxValue);
            YearsCovered.Require(histories, Mention.Option("at-date", month.ToString()), month, until);
        }

        var dates = point.In(histories);
        if (point.NeedsUnion)
        {
            EnterWomen(plan, "no-union-date", woman => !dates.Has(woman));
        }

        bool isBetweenDeliveries = !point.NeedsUnion && !selection.FromUnion;
        return plan switch
        {
            Plan.Straddling when isBetweenDeliveries => new PointSpells(histories, dates).Straddling,
            Plan.Prospective when isBetweenDeliveries => new PointSpells(histories, dates).Prospective,
            _ => Choosing(Choose),
        };

        (int From, int To) Choose(in Timeline line, int woman)
        {
            if (!dates.Has(woman))
            {
                return NoSpells;
            }

            int next = line.FirstFrom(dates[woman]);
            return plan switch
            {
                Plan.Straddling => (Math.Max(line.FirstInTime, next - 1), Math.Min(next, line.Open)),
                Plan.Prospective => (next, Math.Min(next + 1, line.Open)),
                _ => (next, line.Open),
            };
        }
    }

    private SpellMaker Inside(Window window)
    {
        window.RequireWithin(histories);
        var (starts, ends) = (window.Start.In(histories), window.End.In(histories));
        var interviews = histories.Interview;
        if (window.End.NeedsUnion)
        {
            EnterWomen(Plan.Interior, "no-union-date", woman => !ends.Has(woman));
        }

        EnterWomen(Plan.Interior, "window-not-over", woman => ends.Has(woman) && ends[woman] > interviews[woman]);
        if (window.Rank is not null)
        {
            EnterWomen(Plan.Interior, "undated-births", HasUnknownRanks);
        }

        if (window is { Rank: null, End.NeedsUnion: false } && !selection.FromUnion)
        {
            var spells = new PointSpells(histories, starts);
            return (women, into) => spells.Interior(women, window.Months, into);
        }

        return Choosing(Choose);

        bool IsOver(int woman) => ends.Has(woman) && ends[woman] <= interviews[woman];

        // Her undated births came before her first dated one, and so may lie in the window.
        bool HasUnknownRanks(int woman) =>
            window.Rank is not null
            && histories.LostBirths[woman] > 0
            && IsOver(woman)
            && histories.DeliveriesOf(woman)[0] > starts[woman];

        (int From, int To) Choose(in Timeline line, int woman) =>
            IsOver(woman) && !HasUnknownRanks(woman) ? window.SpellsIn(line, starts[woman], ends[woman]) : NoSpells;
    }

    private void NotePlan(Plan plan)
    {
        scope.ExplainsIntervals |= plan != Plan.Open;
        if (plan == Plan.Open && selection.EndedWithin is not null)
        {
            scope.Warn(
                "ended-within-keeps-open",
                $"{Mention.Option("ended-within")} has no effect on open intervals, which end at the interview."
            );
        }
    }

    private void NoteSpells()
    {
        scope.ExplainsIntervals = true;
        if (selection.EndedWithin is not null)
        {
            scope.Warn(
                "ended-within-favours-long-waits",
                $"{Mention.Option("ended-within")} keeps an interval that began long ago only if it was long, "
                    + $"and keeps every open one, so a life table or a hazard model of these overstates the wait. "
                    + $"{Mention.Option("started-within")} has no such bias."
            );
        }
    }

    private int WomenWho(Func<int, bool> test)
    {
        int count = 0;
        for (int woman = 0; woman < histories.Women; woman++)
        {
            count += test(woman) ? 1 : 0;
        }

        return count;
    }

    /// <summary>Enters in the ledger the women in whose lives a plan's point or window cannot be placed.</summary>
    private void EnterWomen(Plan plan, string reason, Func<int, bool> isLeftOut) =>
        scope.LeftOut.Add($"women, for {Noun(plan)}", reason, WomenWho(isLeftOut));

    private SpellMaker Choosing(SpellChoice choice) => SpellPicker.Of(histories, selection.FromUnion, choice);

    /// <summary>The spells of order 0. The others are counted, and never made.</summary>
    private MadeRecords<T> FromUnionOnly<T>(bool takesOpen, string noun, int others)
        where T : struct, IRecord
    {
        scope.LeftOut.Add(noun, Scope.OtherOrder, others);
        var spells = new UnionSpells(histories);
        return new MadeRecords<T>(histories.Women, (women, into) => spells.First(women, takesOpen, into));
    }

    /// <summary>Keeps the records that are in the domain, and began and ended when they should.</summary>
    private RecordSource<T> KeepTimely<T>(RecordSource<T> records, string noun)
        where T : struct, IRecord
    {
        scope.Analysis.Run.Memory?.BetweenTables(histories.Deliveries);
        var inDomain = scope.Restrict(records, noun);
        return TimeLimits.ScreenOf<T>(histories, selection) is { } timely
            ? scope.Drop(inDomain, noun, timely)
            : inDomain;
    }

    private RecordSource<T> KeepEligible<T>(RecordSource<T> records, string noun)
        where T : struct, IRecord
    {
        bool takesAll = selection is { Rules: EligibilityRules.Standard, FromUnion: false };
        return takesAll ? records : scope.Drop(records, noun, Eligibility.ScreenOf<T>());
    }
}
