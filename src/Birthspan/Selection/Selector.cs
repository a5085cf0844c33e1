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
            int undated = MotherCounts.Of(histories).WithNoUnion;
            scope.LeftOut.Add("intervals from union", "no-union-date", undated);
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

    /// <summary>The lengths that a plan measures.</summary>
    public List<Interval> Intervals(Plan plan, ReferencePoint? point = null, Window? window = null) =>
        KeepEligible(Available(plan, point, window), Noun(plan));

    /// <summary>The same before the eligibility rules, with the negative lengths of births before the union.</summary>
    public List<Interval> Available(Plan plan, ReferencePoint? point = null, Window? window = null)
    {
        NotePlan(plan);
        var intervals = UnderPlan(plan, point, window);
        if (plan == Plan.LastClosed && selection.LastClosedAround is { } month)
        {
            ProgrammeStart.KeepStraddling(scope, intervals, Noun(plan), month);
        }

        return intervals;
    }

    private List<Interval> UnderPlan(Plan plan, ReferencePoint? point, Window? window)
    {
        if (histories.Given is not null && GivenSpells.CanGive(plan))
        {
            var given = GivenSpells.Pick<Interval>(histories, selection.FromUnion, plan);
            return KeepTimely(given, Noun(plan));
        }

        histories.Given?.Require(histories.Given.Lacks.Histories, Mention.Option("plan", Wording.Name(plan)));
        SpellChoice choice = plan switch
        {
            Plan.Closed => (in line, _) => (line.First, line.Open),
            Plan.LastClosed => (in line, _) => (Math.Max(line.First, line.Open - 1), line.Open),
            Plan.Open => (in line, _) => (Math.Max(line.First, line.Open), line.Open + 1),
            Plan.Interior => Inside(window ?? throw NeedsWindow()),
            _ => Around(plan, point ?? throw NeedsPoint(plan)),
        };
        bool isOneEach = plan is not (Plan.Closed or Plan.ProspectiveAll or Plan.Interior);
        SpellsBack? back = plan switch
        {
            Plan.Closed => new SpellsBack(Nearest: 1),
            Plan.LastClosed => new SpellsBack(Nearest: 1, Farthest: 1),
            Plan.Open => new SpellsBack(Nearest: 0, Farthest: 0),
            _ => null,
        };
        if (plan == Plan.Closed && TakesOnlyOrderZero)
        {
            int others = histories.Deliveries - MotherCounts.Of(histories).All;
            return FromUnionOnly<Interval>(takesOpen: false, Noun(plan), others);
        }

        return Pick<Interval>(choice, back, woman => isOneEach ? woman : histories.FirstDelivery[woman], Noun(plan));
    }

    /// <summary>Every closed and open spell; or, to reproduce a biased table, only each woman's last two.</summary>
    public List<Spell> Spells(bool lastClosedOnly = false)
    {
        NoteSpells();
        SpellChoice all = (in line, _) => (line.First, line.Open + 1);
        SpellChoice lastTwo = (in line, _) => (Math.Max(line.First, line.Open - 1), line.Open + 1);
        int MostBefore(int woman) => histories.FirstDelivery[woman] + (selection.FromUnion ? woman : 0);

        List<Spell> spells;
        if (histories.Given is not null)
        {
            var closed = lastClosedOnly ? Plan.LastClosed : Plan.Closed;
            spells = KeepTimely(GivenSpells.Pick<Spell>(histories, selection.FromUnion, closed, Plan.Open), AnyPlan);
        }
        else if (TakesOnlyOrderZero && !lastClosedOnly)
        {
            spells = FromUnionOnly<Spell>(takesOpen: true, AnyPlan, others: histories.Deliveries);
        }
        else
        {
            var back = new SpellsBack(Nearest: 0, Farthest: lastClosedOnly ? 1 : int.MaxValue);
            spells = Pick<Spell>(lastClosedOnly ? lastTwo : all, back, MostBefore, AnyPlan);
        }

        return KeepEligible(spells, AnyPlan);
    }

    /// <summary>Those spells that pass a screen too. If nothing else leaves any out, the rest are never held.</summary>
    public List<Spell> Spells(Screen<Spell> screen)
    {
        if (histories.Given is not null || !scope.TakesAll || selection != new IntervalSelection())
        {
            return scope.Drop(Spells(), AnyPlan, screen);
        }

        NoteSpells();
        return PickPassing(new SpellsBack(Nearest: 0), screen, AnyPlan);
    }

    /// <summary>Takes records that the caller will not change, as <see cref="SharedLists.Shared"/> does.</summary>
    /// <remarks>A list is shared only where nothing but its time can leave a record out.</remarks>
    /// <param name="name">Tells this list from every other that is taken so.</param>
    /// <param name="take">Makes the list.</param>
    public List<T> Reading<T>(string name, Func<Selector, List<T>> take)
    {
        var untimed = selection with { StartedWithin = null, StartedBefore = null, StartedBetween = null };
        if (untimed != new IntervalSelection())
        {
            return take(this);
        }

        scope.ExplainsIntervals |= name != Wording.Name(Plan.Open);
        return scope.Shared((name, selection), () => take(this));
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

    private SpellChoice Around(Plan plan, ReferencePoint point)
    {
        if (point.Date is { } month)
        {
            // Intervals can follow a date that is before every woman's birth, but none can span it.
            var until = plan == Plan.Straddling ? month : new CenturyMonth(int.MaxValue);
            YearsCovered.Require(histories, Mention.Option("at-date", month.ToString()), month, until);
        }

        if (point.NeedsUnion)
        {
            EnterWomen(plan, "no-union-date", woman => point.Of(histories, woman) is null);
        }

        return Choose;

        (int From, int To) Choose(in Timeline line, int woman)
        {
            if (point.Of(histories, woman) is not { } date)
            {
                return NoSpells;
            }

            int next = line.FirstFrom(date);
            return plan switch
            {
                Plan.Straddling => (Math.Max(line.FirstInTime, next - 1), Math.Min(next, line.Open)),
                Plan.Prospective => (next, Math.Min(next + 1, line.Open)),
                _ => (next, line.Open),
            };
        }
    }

    private SpellChoice Inside(Window window)
    {
        window.RequireWithin(histories);
        if (window.End.NeedsUnion)
        {
            EnterWomen(Plan.Interior, "no-union-date", woman => EndFor(woman) is null);
        }

        EnterWomen(Plan.Interior, "window-not-over", woman => EndFor(woman) > histories.Interview[woman]);
        if (window.Rank is not null)
        {
            EnterWomen(Plan.Interior, "undated-births", HasUnknownRanks);
        }

        return Choose;

        CenturyMonth? EndFor(int woman) => window.End.Of(histories, woman);

        // Her undated births came before her first dated one, and so may lie in the window.
        bool HasUnknownRanks(int woman) =>
            window.Rank is not null
            && histories.LostBirths[woman] > 0
            && EndFor(woman) <= histories.Interview[woman]
            && histories.DeliveriesOf(woman)[0] > window.Start.Of(histories, woman);

        (int From, int To) Choose(in Timeline line, int woman)
        {
            if (EndFor(woman) is not { } end || end > histories.Interview[woman] || HasUnknownRanks(woman))
            {
                return NoSpells;
            }

            return window.SpellsIn(line, end - window.Months, end);
        }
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

    /// <summary>The chosen spells that are in the domain, and began and ended when they should.</summary>
    /// <remarks>There are quicker ways where the choice can be told by counting back.</remarks>
    private List<T> Pick<T>(SpellChoice choice, SpellsBack? back, Func<int, int> mostBefore, string noun)
        where T : struct, IRecord
    {
        scope.Analysis.Run.Memory?.BetweenTables(histories.Deliveries);
        if (selection.FromUnion && back is { } one && one.Nearest == one.Farthest)
        {
            return KeepTimely(UnionSpells.Latest<T>(histories, one.Nearest), noun);
        }

        if (back is not { } wanted || selection.FromUnion)
        {
            return KeepTimely(SpellPicker.Pick<T>(histories, selection.FromUnion, choice, mostBefore), noun);
        }

        return scope.TakesAll && TimeLimits.ScreenOf<T>(histories, selection) is { } timely
            ? PickPassing(wanted, timely, noun)
            : KeepTimely(LatestSpells.Pick<T>(histories, wanted), noun);
    }

    private List<T> PickPassing<T>(SpellsBack wanted, Screen<T> screen, string noun)
        where T : struct, IRecord
    {
        int[] counts = screen.NewCounts();
        var records = LatestSpells.Pick<T>(histories, wanted, some => screen.Sift(some, counts));
        scope.Enter(noun, screen.Failures([counts]));
        return records;
    }

    /// <summary>The spells of order 0. The others are counted, and never made.</summary>
    private List<T> FromUnionOnly<T>(bool takesOpen, string noun, int others)
        where T : struct, IRecord
    {
        scope.LeftOut.Add(noun, Scope.OtherOrder, others);
        return KeepTimely(UnionSpells.First<T>(histories, takesOpen), noun);
    }

    /// <summary>Keeps the records that are in the domain, and began and ended when they should.</summary>
    private List<T> KeepTimely<T>(List<T> records, string noun)
        where T : struct, IRecord
    {
        scope.Restrict(records, noun);
        return TimeLimits.ScreenOf<T>(histories, selection) is { } timely ? scope.Drop(records, noun, timely) : records;
    }

    private List<T> KeepEligible<T>(List<T> records, string noun)
        where T : struct, IRecord
    {
        bool takesAll = selection is { Rules: EligibilityRules.Standard, FromUnion: false };
        return takesAll ? records : scope.Drop(records, noun, Eligibility.ScreenOf<T>());
    }
}
