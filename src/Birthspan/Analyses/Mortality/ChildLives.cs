using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>Takes the children whose survival is known, and counts the others.</summary>
internal sealed class ChildLives
{
    private const string Noun = ChildSelection.Noun;
    private const string UnknownAgeReason = "unknown-age-at-death";

    // In the place of an age, these are minus the numbers of their reasons.
    private const short UnknownSurvival = -1;
    private const short UnknownAge = -2;

    private readonly Scope scope;
    private readonly BirthHistories histories;
    private readonly int monthsBefore;
    private readonly short[] alive;
    private readonly short[] ages;

    // Several threads add to these.
    private int bornInLastMonth;
    private int deathsOfAnyAge;

    private ChildLives(Scope scope, int monthsBefore)
    {
        this.scope = scope;
        this.monthsBefore = monthsBefore;
        histories = scope.Histories;
        alive = histories.Require(Role.Alive, Mention.Command("mortality"));
        ages = histories.Require(Role.AgeAtDeath, Mention.Command("mortality"));
    }

    /// <summary>The children of the domain who were born from 1 to so many months before the interview.</summary>
    public static RecordSource<ChildLife> Take(Scope scope, int monthsBefore)
    {
        var lives = new ChildLives(scope, monthsBefore);
        var made = new MadeRecords<ChildLife>(scope.Histories.Women, Screening.MostBirths, lives.Write)
        {
            OnMade = lives.EnterUnmade,
        };
        var screen = new Screen<ChildLife>(["unknown-survival", UnknownAgeReason], lives.Judge);
        return scope.Restrict(made, Noun).Passing(screen, lives.EnterUnknown);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static short FateOf(short alive, short ageAtDeath)
    {
        int ifDead = Unbranched.If(ageAtDeath >= 0, ageAtDeath, otherwise: UnknownAge);
        int unlessAlive = Unbranched.If(alive == RoleValue.No, ifDead, otherwise: UnknownSurvival);
        return (short)Unbranched.If(alive == RoleValue.Yes, ChildLife.Alive, unlessAlive);
    }

    /// <summary>Writes some women's children of the window, each as <see cref="Birth.Of"/> gives her.</summary>
    private int Write(Range women, Span<ChildLife> into)
    {
        int first = histories.FirstDelivery[women.Start];
        Span<Recent> recent = stackalloc Recent[histories.FirstDelivery[women.End] - first];
        return WriteChildren(recent[..ListRecent(first, recent)], into);
    }

    /// <summary>Each delivery is written, and written over if it is too early: a branch would often be wrong.</summary>
    private int ListRecent(int firstDelivery, Span<Recent> into)
    {
        var waits = histories.Facts.Waits.AsSpan(firstDelivery)[..into.Length];
        var dates = histories.DeliveryDate.AsSpan(firstDelivery)[..into.Length];
        var (interviews, window) = (histories.Interview, monthsBefore);
        int count = 0;
        for (int at = 0; at < into.Length; at++)
        {
            int monthsAgo = interviews[waits[at].Woman] - dates[at];
            into[count] = new Recent(firstDelivery + at, monthsAgo);
            count += Unbranched.OneIf(monthsAgo <= window);
        }

        return count;
    }

    private int WriteChildren(ReadOnlySpan<Recent> recent, Span<ChildLife> into)
    {
        var (waits, dates, firstBirth) = (histories.Facts.Waits, histories.DeliveryDate, histories.FirstBirth);
        int count = 0;
        foreach (var (delivery, monthsAgo) in recent)
        {
            var (child, end) = (firstBirth[delivery], firstBirth[delivery + 1]);
            if (monthsAgo < 1)
            {
                Interlocked.Add(ref bornInLastMonth, end - child);
                continue;
            }

            // A first delivery closes no interval.
            bool isLater = delivery > 0 && waits[delivery - 1].IsClosed;
            int opening = Unbranched.If(isLater, delivery - 1, otherwise: Episode.None);
            var start = new CenturyMonth(Unbranched.If(isLater, dates[delivery - Unbranched.OneIf(isLater)].Code, 0));
            var (woman, order) = (waits[delivery].Woman, waits[delivery].Order - 1);
            for (; child < end; child++)
            {
                var birth = new Birth(new Episode(woman, order, start, opening, IsClosed: true, child));
                into[count] = new ChildLife(birth, (short)monthsAgo, FateOf(alive[child], ages[child]));
                count++;
            }
        }

        return count;
    }

    private void Judge(ReadOnlySpan<ChildLife> lives, Span<int> verdicts)
    {
        int deaths = 0;
        for (int at = 0; at < lives.Length; at++)
        {
            int age = lives[at].AgeAtDeath;
            verdicts[at] = Unbranched.Max(Screen.Passes, -age);
            deaths += Unbranched.OneIf((age != ChildLife.Alive) & (age != UnknownSurvival));
        }

        Interlocked.Add(ref deathsOfAnyAge, deaths);
    }

    private void EnterUnmade(int made)
    {
        scope.LeftOut.Add(Noun, "born-earlier", histories.Births - bornInLastMonth - made);
        scope.LeftOut.Add(Noun, "born-in-month-of-interview", bornInLastMonth);
    }

    private void EnterUnknown(Screened screened)
    {
        scope.Enter(Noun, screened.Failures);
        int undated = screened.Failures.Single(failure => failure.Reason == UnknownAgeReason).Count;
        if (undated > 0)
        {
            scope.Warn(
                "deaths-of-unknown-age",
                $"The age at death is unknown for {Wording.Count(undated)} of the {Wording.Count(deathsOfAnyAge)} "
                    + $"children who died. They are left out, so mortality is understated by about that share."
            );
        }
    }

    /// <summary>A delivery of the window.</summary>
    private readonly record struct Recent(int Delivery, int MonthsAgo);
}
