using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>Takes a scope's intervals or spells. The plan picks from each whole history; then the filters drop and count.</summary>
internal sealed class Selector
{
    private readonly Scope scope;
    private readonly BirthHistories histories;
    private readonly IntervalSelection selection;

    public Selector(Scope scope, IntervalSelection selection)
    {
        (this.scope, histories, this.selection) = (scope, scope.Histories, selection);
        if (selection.StartedWithin < 0 || selection.StartedBefore < 0)
        {
            throw new UsageException(
                selection.StartedWithin < 0 ? "--started-within" : "--started-before",
                "the number of months is negative",
                "Count months back from the interview, like 120."
            );
        }

        if (selection.StartedBetween is var (from, to) && from > to)
        {
            throw new UsageException("--started-between", $"{from} is after {to}", "Put the earlier month first.");
        }

        if (selection.FromUnion)
        {
            histories.RequireChildlessWomen(Mention.Option("from-union"));
            histories.RequireUnions(Mention.Option("from-union"));
            scope.LeftOut.Add(
                "intervals from union",
                "no-union-date",
                Enumerable
                    .Range(0, histories.Women)
                    .Count(woman => histories.UnionOf(woman) is null && !histories.DeliveriesOf(woman).IsEmpty)
            );
        }
        else if (scope.Orders.AreNamed && scope.Orders.GroupOf(0) is not null)
        {
            scope.Warn("Order 0 runs from first union to first birth, and is taken only with --from-union.");
        }

        Eligibility = new(scope, selection.Rules);
    }

    /// <summary>The spells to take from a woman's timeline: from one up to, but not including, another.</summary>
    private delegate (int From, int To) Choice(in Timeline line, int woman);

    public Eligibility Eligibility { get; }

    /// <summary>The lengths that a plan measures.</summary>
    public List<Interval> Intervals(Plan plan, ReferencePoint? point = null, Window? window = null) =>
        Eligible(Available(plan, point, window), Noun(plan), interval => interval.Spell);

    /// <summary>The same before the eligibility rules, and with the negative lengths of births before the union.</summary>
    public List<Interval> Available(Plan plan, ReferencePoint? point = null, Window? window = null)
    {
        Choice choice = plan switch
        {
            Plan.Closed => (in line, _) => (line.First, line.Open),
            Plan.LastClosed => (in line, _) => (Math.Max(line.First, line.Open - 1), line.Open),
            Plan.Open => (in line, _) => (Math.Max(line.First, line.Open), line.Open + 1),
            Plan.Interior => Inside(
                window
                    ?? throw new UsageException(
                        "--plan interior",
                        "this plan needs a window",
                        "Add --between-ages 25,35 or --between-durations 10,20."
                    )
            ),
            _ => Around(
                plan,
                point
                    ?? throw new UsageException(
                        $"--plan {Wording.Name(plan)}",
                        "this plan needs a reference point",
                        "Add --at-age 25, --at-duration 5 or --at-date 2010-06."
                    )
            ),
        };
        bool isOneEach = plan is not (Plan.Closed or Plan.ProspectiveAll or Plan.Interior);
        return Timely(
            Pick<Interval>(choice, woman => isOneEach ? woman : histories.FirstDelivery[woman]),
            Noun(plan),
            interval => interval.Spell
        );
    }

    /// <summary>Every closed and open spell; or, to reproduce a biased table, only each woman's last two.</summary>
    public List<Spell> Spells(bool lastClosedOnly = false)
    {
        var spells = Pick<Spell>(
            (in line, _) => (lastClosedOnly ? Math.Max(line.First, line.Open - 1) : line.First, line.Open + 1),
            woman => histories.FirstDelivery[woman] + (selection.FromUnion ? woman : 0)
        );
        return Eligible(Timely(spells, "intervals", spell => spell), "intervals", spell => spell);
    }

    /// <summary>Takes records that the caller will not change. Where nothing can be left out, other tables may have the same list.</summary>
    public List<T> Reading<T>(string name, Func<Selector, List<T>> take) =>
        scope.Analysis is { Cache: { } cache, Where: [], Orders: [] } && selection == new IntervalSelection()
            ? cache.Get(name, () => take(this), list => 16L * list.Capacity)
            : take(this);

    private static string Noun(Plan plan) => $"{Wording.Name(plan)} intervals";

    private Choice Around(Plan plan, ReferencePoint point)
    {
        CountWomen(plan, "no-union-date", woman => point.Of(histories, woman) is null);
        return (in line, woman) =>
            (point.Of(histories, woman) is { } date ? line.FirstFrom(date) : (int?)null, plan) switch
            {
                (null, _) => (0, 0),
                ({ } next, Plan.Straddling) => (Math.Max(line.FirstInTime, next - 1), Math.Min(next, line.Open)),
                ({ } next, Plan.Prospective) => (next, Math.Min(next + 1, line.Open)),
                ({ } next, _) => (next, line.Open),
            };
    }

    private Choice Inside(Window window)
    {
        CountWomen(Plan.Interior, "no-union-date", woman => window.End.Of(histories, woman) is null);
        CountWomen(Plan.Interior, "window-not-over", woman =>
            window.End.Of(histories, woman) > histories.Interview[woman]
        );
        return (in line, woman) =>
            window.End.Of(histories, woman) is { } end && end <= histories.Interview[woman]
                ? (line.FirstFrom(end - window.Months), line.FirstFrom(end) - 1)
                : (0, 0);
    }

    /// <summary>Counts the women in whose lives a plan's point or window cannot be placed.</summary>
    private void CountWomen(Plan plan, string reason, Func<int, bool> isLeftOut) =>
        scope.LeftOut.Add($"women, for {Noun(plan)}", reason, Enumerable.Range(0, histories.Women).Count(isLeftOut));

    /// <summary>Each block of women fills the list from the most that those before could need; then the gaps are closed.</summary>
    /// <typeparam name="T">A spell, or an interval, which is a spell under another name.</typeparam>
    private List<T> Pick<T>(Choice choice, Func<int, int> mostBefore)
        where T : struct, IRecord
    {
        scope.Analysis.Run.Memory?.BetweenTables(histories.Deliveries);
        var records = new List<T>(mostBefore(histories.Women));
        CollectionsMarshal.SetCount(records, records.Capacity);
        var blocks = Threads.InBlocks(histories.Women, (first, end) =>
        {
            var spells = MemoryMarshal.Cast<T, Spell>(CollectionsMarshal.AsSpan(records));
            int next = mostBefore(first);
            for (int woman = first; woman < end; woman++)
            {
                var line = new Timeline(histories, woman, selection.FromUnion);
                var (from, to) = choice(line, woman);
                for (int spell = from; spell < to; spell++)
                {
                    spells[next++] = line[spell];
                }
            }

            return mostBefore(first)..next;
        });

        Buckets.Compact(records, blocks);
        return records;
    }

    /// <summary>Keeps the records that are in the domain, and began when they should.</summary>
    private List<T> Timely<T>(List<T> records, string noun, Func<T, Spell> spellOf)
        where T : struct, IRecord
    {
        scope.Restrict(records, noun);
        return selection is { StartedWithin: null, StartedBefore: null, StartedBetween: null }
            ? records
            : scope.Drop(records, noun, record => WrongTime(spellOf(record)));
    }

    private List<T> Eligible<T>(List<T> records, string noun, Func<T, Spell> spellOf) =>
        selection is { Rules: EligibilityRules.Standard, FromUnion: false }
            ? records
            : scope.Drop(records, noun, record => Eligibility.ReasonAgainst(spellOf(record)));

    private string? WrongTime(Spell spell)
    {
        int ago = histories.Interview[spell.Woman] - spell.Start;
        return ago > selection.StartedWithin || spell.Start < selection.StartedBetween?.From ? "began-earlier"
            : ago < selection.StartedBefore || spell.Start > selection.StartedBetween?.To ? "began-later"
            : null;
    }
}
