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
    private const short UnknownSurvival = -1;
    private const short UnknownAge = -2;

    /// <summary>The children of the domain who were born from 1 to so many months before the interview.</summary>
    public static List<ChildLife> Take(Scope scope, int monthsBefore)
    {
        var lives = scope.Restrict(BornWithin(scope, monthsBefore), Noun);
        int undated = lives.Count(life => life.AgeAtDeath == UnknownAge);
        if (undated > 0)
        {
            int deaths = lives.Count(life => life.EndsInEvent && life.AgeAtDeath != UnknownSurvival);
            scope.Warn(
                "deaths-of-unknown-age",
                $"The age at death is unknown for {Wording.Count(undated)} of the {Wording.Count(deaths)} children "
                    + $"who died. They are left out, so mortality is understated by about that share."
            );
        }

        return scope.Drop(lives, Noun, ReasonAgainst);
    }

    private static string? ReasonAgainst(ChildLife life) =>
        life.AgeAtDeath switch
        {
            UnknownSurvival => "unknown-survival",
            UnknownAge => "unknown-age-at-death",
            _ => null,
        };

    private static List<ChildLife> BornWithin(Scope scope, int monthsBefore)
    {
        var histories = scope.Histories;
        short[] alive = histories.Require(Role.Alive, Mention.Command("mortality"));
        short[] ages = histories.Require(Role.AgeAtDeath, Mention.Command("mortality"));
        var lives = new List<ChildLife>(histories.Births);
        int inLastMonth = 0;
        for (int woman = 0; woman < histories.Women; woman++)
        {
            for (
                int delivery = histories.FirstDelivery[woman];
                delivery < histories.FirstDelivery[woman + 1];
                delivery++
            )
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
        }

        scope.LeftOut.Add(Noun, "born-earlier", histories.Births - inLastMonth - lives.Count);
        scope.LeftOut.Add(Noun, "born-in-month-of-interview", inLastMonth);
        return lives;
    }

    private static short FateOf(short alive, short ageAtDeath) =>
        alive switch
        {
            RoleValue.Yes => ChildLife.Alive,
            RoleValue.No => ageAtDeath >= 0 ? ageAtDeath : UnknownAge,
            _ => UnknownSurvival,
        };
}
