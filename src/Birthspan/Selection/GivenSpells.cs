using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>Takes spells from a file of intervals, as its rows give them.</summary>
internal static class GivenSpells
{
    /// <summary>The plans that need no date, and so no whole history.</summary>
    public static bool CanGive(Plan plan) => plan is Plan.Closed or Plan.LastClosed or Plan.Open;

    /// <summary>The rows that are under any of some plans, in order of woman.</summary>
    /// <typeparam name="T">A spell, or an interval, which is a spell under another name.</typeparam>
    public static List<T> Pick<T>(BirthHistories histories, bool fromUnion, params Plan[] plans)
        where T : struct, IRecord
    {
        var records = new List<T>();
        for (int woman = 0; woman < histories.Women; woman++)
        {
            var rows = histories.Given!.Of(woman);
            for (int at = 0; at < rows.Length; at++)
            {
                var row = rows[at];
                if ((fromUnion || row.Order > 0) && IsUnder(plans, rows[at..]))
                {
                    var spell = new Spell(woman, row.Delivery, row.Start, row.Months, row.Order, row.EndsInBirth);
                    records.Add(Unsafe.BitCast<Spell, T>(spell));
                }
            }
        }

        return records;
    }

    /// <summary>
    /// Refuses a selection that asks more than the file knows, and counts the rows that it passes over.
    /// </summary>
    public static void Admit(Scope scope, IntervalSelection selection)
    {
        if (scope.Histories.Given is not { } given)
        {
            return;
        }

        if (selection.StartedBetween is var (from, to))
        {
            bool isOfWholeYears = from.Month == 1 && to.Month == 12;
            var lack = isOfWholeYears ? given.Lacks.StartYears : given.Lacks.StartMonths;
            given.Require(lack, Mention.Option("started-between"));
        }

        if (selection.StartedWithin is not null || selection.StartedBefore is not null)
        {
            var option = Mention.Option(selection.StartedWithin is null ? "started-before" : "started-within");
            given.Require(given.Lacks.StartMonths ?? given.Lacks.Interviews, option);
        }

        if (selection.EndedWithin is not null)
        {
            given.Require(given.Lacks.StartMonths ?? given.Lacks.Interviews, Mention.Option("ended-within"));
        }

        if (selection.FromUnion)
        {
            given.RequireOrderZero(Mention.Option("from-union"));
        }
        else
        {
            scope.LeftOut.Add("intervals", "order-0-without-from-union", given.FromUnion);
        }
    }

    /// <param name="plans">The plans.</param>
    /// <param name="rest">A row, and her later ones.</param>
    private static bool IsUnder(Plan[] plans, ReadOnlySpan<GivenInterval> rest)
    {
        if (!rest[0].EndsInBirth)
        {
            return plans.Contains(Plan.Open);
        }

        bool isLast = rest is [_] or [_, { EndsInBirth: false }];
        return plans.Contains(Plan.Closed) || (isLast && plans.Contains(Plan.LastClosed));
    }
}
