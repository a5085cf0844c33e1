using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>A child, with how long she was seen to live.</summary>
/// <param name="Birth">Her birth.</param>
/// <param name="MonthsAgo">The calendar months from it to the interview.</param>
/// <param name="AgeAtDeath">In completed months; <see cref="Alive"/> if she has not died.</param>
internal readonly record struct ChildLife(Birth Birth, short MonthsAgo, short AgeAtDeath) : IWait
{
    public const short Alive = short.MaxValue;

    public int Woman => Birth.Woman;

    public int Order => Birth.Order;

    public Episode Episode
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Birth.Episode;
    }

    public int MonthsSeen => EndsInEvent ? AgeAtDeath : MonthsAgo;

    public bool EndsInEvent => AgeAtDeath != Alive;
}

/// <summary>Takes the children whose survival is known, and counts the others.</summary>
internal static class ChildLives
{
    private const string Noun = ChildSelection.Noun;
    private const string UnknownAgeReason = "unknown-age-at-death";

    // In the place of an age, these are minus the numbers of their reasons.
    private const short UnknownSurvival = -1;
    private const short UnknownAge = -2;

    /// <summary>The children of the domain who were born from 1 to so many months before the interview.</summary>
    public static List<ChildLife> Take(Scope scope, int monthsBefore)
    {
        var lives = scope.Restrict(BornWithin(scope, monthsBefore), Noun);
        int before = scope.LeftOut[UnknownAgeReason];
        scope.Drop(lives, Noun, new Screen<ChildLife>(["unknown-survival", UnknownAgeReason], Judge));
        int undated = scope.LeftOut[UnknownAgeReason] - before;
        if (undated > 0)
        {
            int deaths = undated + lives.Count(life => life.EndsInEvent);
            scope.Warn(
                "deaths-of-unknown-age",
                $"The age at death is unknown for {Wording.Count(undated)} of the {Wording.Count(deaths)} children "
                    + $"who died. They are left out, so mortality is understated by about that share."
            );
        }

        return lives;
    }

    private static void Judge(ReadOnlySpan<ChildLife> lives, Span<int> verdicts)
    {
        for (int at = 0; at < lives.Length; at++)
        {
            verdicts[at] = Unbranched.Max(Screen.Passes, -lives[at].AgeAtDeath);
        }
    }

    private static List<ChildLife> BornWithin(Scope scope, int monthsBefore)
    {
        var histories = scope.Histories;
        short[] alive = histories.Require(Role.Alive, Mention.Command("mortality"));
        short[] ages = histories.Require(Role.AgeAtDeath, Mention.Command("mortality"));
        var recent = new DeliveriesWithin(histories, monthsBefore);
        var lives = new List<ChildLife>(recent.Children);
        CollectionsMarshal.SetCount(lives, recent.Children);
        Threads.InBlocks(histories.Women, (first, end) =>
        {
            var own = CollectionsMarshal.AsSpan(lives)[recent.ChildrenBefore(first)..];
            Fill(own, histories, recent, first..end, alive, ages);
        });

        int inLastMonth = recent.ChildrenInLastMonth;
        scope.LeftOut.Add(Noun, "born-earlier", histories.Births - inLastMonth - lives.Count);
        scope.LeftOut.Add(Noun, "born-in-month-of-interview", inLastMonth);
        return lives;
    }

    private static void Fill(
        Span<ChildLife> lives,
        BirthHistories histories,
        DeliveriesWithin recent,
        Range women,
        short[] alive,
        short[] ages
    )
    {
        var (firstBirth, dates, interviews) = (histories.FirstBirth, histories.DeliveryDate, histories.Interview);
        int next = 0;
        for (int woman = women.Start.Value; woman < women.End.Value; woman++)
        {
            var (first, end) = recent.Of(woman);
            for (int delivery = first; delivery < end; delivery++)
            {
                short monthsAgo = (short)(interviews[woman] - dates[delivery]);
                for (int child = firstBirth[delivery]; child < firstBirth[delivery + 1]; child++)
                {
                    var birth = Birth.Of(histories, woman, delivery, child);
                    lives[next] = new ChildLife(birth, monthsAgo, FateOf(alive[child], ages[child]));
                    next++;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static short FateOf(short alive, short ageAtDeath) =>
        alive switch
        {
            RoleValue.Yes => ChildLife.Alive,
            RoleValue.No => ageAtDeath >= 0 ? ageAtDeath : UnknownAge,
            _ => UnknownSurvival,
        };
}
