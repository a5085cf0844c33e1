namespace Birthspan;

/// <summary>Takes a scope's intervals or spells. The plan picks from each whole history; then the filters drop and count.</summary>
internal sealed class Selector
{
    private readonly Scope scope;
    private readonly BirthHistories histories;
    private readonly IntervalSelection selection;

    /// <summary>The women in whose lives the plan's point or window cannot be placed, by reason.</summary>
    private readonly Dictionary<string, int> unplaced = [];

    public Selector(Scope scope, IntervalSelection selection)
    {
        (this.scope, histories, this.selection) = (scope, scope.Histories, selection);
        if (selection.StartedWithin < 0 || selection.StartedBefore < 0)
        {
            throw new UsageException(selection.StartedWithin < 0 ? "--started-within" : "--started-before", "the number of months is negative", "Count months back from the interview, like 120.");
        }

        if (selection.StartedBetween is var (from, to) && from > to)
        {
            throw new UsageException("--started-between", $"{from} is after {to}", "Put the earlier month first.");
        }

        if (selection.FromUnion)
        {
            histories.RequireChildlessWomen("--from-union");
            histories.RequireUnions("--from-union");
            scope.LeftOut.Add("intervals from union", "no-union-date", Enumerable.Range(0, histories.Women).Count(woman => histories.UnionOf(woman) is null && !histories.DeliveriesOf(woman).IsEmpty));
        }
        else if (scope.Orders.AreNamed && scope.Orders.GroupOf(0) is not null)
        {
            scope.Warn("Order 0 runs from first union to first birth, and is taken only with --from-union.");
        }

        Eligibility = new(scope, selection.Rules);
    }

    /// <summary>The spells to take from a woman's timeline: from one up to, but not including, another.</summary>
    private delegate (int From, int To) Choice(Timeline timeline, int woman);

    public Eligibility Eligibility { get; }

    /// <summary>The lengths that a plan measures.</summary>
    public List<Interval> Intervals(Plan plan, ReferencePoint? point = null, Window? window = null) =>
        Eligible(Available(plan, point, window), Noun(plan), interval => interval.Spell);

    /// <summary>The same before the eligibility rules, and with the negative lengths of births before the union.</summary>
    public List<Interval> Available(Plan plan, ReferencePoint? point = null, Window? window = null)
    {
        string noun = Noun(plan);
        Choice choice = plan switch
        {
            Plan.Closed => (line, _) => (line.First, line.Open),
            Plan.LastClosed => (line, _) => (Math.Max(line.First, line.Open - 1), line.Open),
            Plan.Open => (line, _) => (Math.Max(line.First, line.Open), line.Open + 1),
            Plan.Interior => Inside(window ?? throw new UsageException("--plan interior", "this plan needs a window", "Add --between-ages 25,35 or --between-durations 10,20.")),
            _ => Around(plan, point ?? throw new UsageException($"--plan {Wording.Name(plan)}", "this plan needs a reference point", "Add --at-age 25, --at-duration 5 or --at-date 2010-06.")),
        };
        int most = plan is Plan.Closed or Plan.ProspectiveAll or Plan.Interior ? histories.Deliveries : histories.Women;
        return Pick(choice, most, noun, spell => new Interval(spell), interval => interval.Spell);
    }

    /// <summary>Every closed and open spell; or, to reproduce a biased table, only each woman's last two.</summary>
    public List<Spell> Spells(bool lastClosedOnly = false)
    {
        Choice choice = (line, _) => (lastClosedOnly ? Math.Max(line.First, line.Open - 1) : line.First, line.Open + 1);
        var spells = Pick(choice, histories.Deliveries + (selection.FromUnion ? histories.Women : 0), "intervals", spell => spell, spell => spell);
        return Eligible(spells, "intervals", spell => spell);
    }

    private static string Noun(Plan plan) => $"{Wording.Name(plan)} intervals";

    private Choice Around(Plan plan, ReferencePoint point) => (line, woman) =>
    {
        if (point.Of(histories, woman) is not { } date)
        {
            return Without("no-union-date");
        }

        int next = line.FirstFrom(date);
        return plan switch
        {
            Plan.Straddling => (Math.Max(line.FirstInTime, next - 1), Math.Min(next, line.Open)),
            Plan.Prospective => (next, Math.Min(next + 1, line.Open)),
            _ => (next, line.Open),
        };
    };

    private Choice Inside(Window window) => (line, woman) =>
        window.Start.Of(histories, woman) is not { } start ? Without("no-union-date")
        : start + window.Months > histories.Interview[woman] ? Without("window-not-over")
        : (line.FirstFrom(start), line.FirstFrom(start + window.Months) - 1);

    private (int, int) Without(string reason)
    {
        unplaced[reason] = unplaced.GetValueOrDefault(reason) + 1;
        return (0, 0);
    }

    private List<T> Pick<T>(Choice choice, int most, string noun, Func<Spell, T> wrap, Func<T, Spell> spellOf)
        where T : struct, IRecord
    {
        var records = new List<T>(most);
        for (int woman = 0; woman < histories.Women; woman++)
        {
            var line = new Timeline(histories, woman, selection.FromUnion);
            var (from, to) = choice(line, woman);
            for (int spell = from; spell < to; spell++)
            {
                records.Add(wrap(line[spell]));
            }
        }

        foreach (var (reason, count) in unplaced)
        {
            scope.LeftOut.Add($"women, for {noun}", reason, count);
        }

        unplaced.Clear();
        scope.Restrict(records, noun);
        return selection is { StartedWithin: null, StartedBefore: null, StartedBetween: null } ? records : scope.Drop(records, noun, record => WrongTime(spellOf(record)));
    }

    private List<T> Eligible<T>(List<T> records, string noun, Func<T, Spell> spellOf) =>
        selection is { Rules: EligibilityRules.Standard, FromUnion: false } ? records : scope.Drop(records, noun, record => Eligibility.ReasonAgainst(spellOf(record)));

    private string? WrongTime(Spell spell)
    {
        int ago = histories.Interview[spell.Woman] - spell.Start;
        return ago > selection.StartedWithin || spell.Start < selection.StartedBetween?.From ? "began-earlier"
            : ago < selection.StartedBefore || spell.Start > selection.StartedBetween?.To ? "began-later"
            : null;
    }
}
