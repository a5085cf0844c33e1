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

    public Episode Episode => Birth.Episode;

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
        var batch = new List<ChildLife>();
        int inLastMonth = 0;
        var lives = RecordList.Of<ChildLife>(histories.Women, women =>
        {
            batch.Clear();
            for (int woman = women.Start.Value; woman < women.End.Value; woman++)
            {
                inLastMonth += AddChildren(batch, histories, woman, monthsBefore, alive, ages);
            }

            return CollectionsMarshal.AsSpan(batch);
        });

        scope.LeftOut.Add(Noun, "born-earlier", histories.Births - inLastMonth - lives.Count);
        scope.LeftOut.Add(Noun, "born-in-month-of-interview", inLastMonth);
        return lives;
    }

    /// <summary>Adds a woman's children, and says how many more were born in the month of her interview.</summary>
    private static int AddChildren(
        List<ChildLife> lives,
        BirthHistories histories,
        int woman,
        int monthsBefore,
        short[] alive,
        short[] ages
    )
    {
        int inLastMonth = 0;
        for (int delivery = histories.FirstDelivery[woman]; delivery < histories.FirstDelivery[woman + 1]; delivery++)
        {
            int monthsAgo = histories.Interview[woman] - histories.DeliveryDate[delivery];
            if (monthsAgo < 1 || monthsAgo > monthsBefore)
            {
                inLastMonth += monthsAgo < 1 ? histories.ChildrenIn(delivery) : 0;
                continue;
            }

            for (int child = histories.FirstBirth[delivery]; child <= histories.LastBirthOf(delivery); child++)
            {
                var birth = Birth.Of(histories, woman, delivery, child);
                lives.Add(new ChildLife(birth, (short)monthsAgo, FateOf(alive[child], ages[child])));
            }
        }

        return inLastMonth;
    }

    private static short FateOf(short alive, short ageAtDeath) =>
        alive switch
        {
            RoleValue.Yes => ChildLife.Alive,
            RoleValue.No => ageAtDeath >= 0 ? ageAtDeath : UnknownAge,
            _ => UnknownSurvival,
        };
}
