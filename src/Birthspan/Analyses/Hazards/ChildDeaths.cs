namespace Birthspan;

/// <summary>
/// The covariate that changes during an interval: whether every child of the opening delivery has died.
/// </summary>
/// <remarks>
/// A child who dies after the next birth never turns it on, so it does not mistake an effect of short spacing for a
/// cause.
/// </remarks>
internal sealed class ChildDeaths(BirthHistories histories) : Clock
{
    public const string Name = "child-died";
    private const int Unknown = -1;

    private static readonly string UnknownReason = CompleteCases.ReasonFor(Name);

    private readonly short[] alive = histories.Require(Role.Alive, $"{Name}");
    private readonly short[] ageAtDeath = histories.Require(Role.AgeAtDeath, $"{Name}");

    public override Coding Coding { get; } =
        new(Name, [new Key("0", Label: "before"), new Key("1", Label: "after the death")], Reference: 0)
        {
            IsSwitch = true,
        };

    public static bool IsNamed(string typed) => typed.Trim().Equals(Name, StringComparison.OrdinalIgnoreCase);

    /// <summary>The ledger's reason if it is not known whether or when the children died; otherwise null.</summary>
    public string? ReasonAgainst(Spell spell) => FirstMonthAfter(spell.Delivery) == Unknown ? UnknownReason : null;

    public override int MonthOf(int place, in Episode wait) => FirstMonthAfter(wait.Delivery);

    /// <summary>The month of the interval after the one in which the last of its children died.</summary>
    private int FirstMonthAfter(int delivery)
    {
        if (delivery == Episode.None)
        {
            return Never;
        }

        int firstChild = histories.FirstBirth[delivery];
        int endOfChildren = histories.FirstBirth[delivery + 1];
        int oldest = 0;
        bool isKnown = true;
        for (int child = firstChild; child < endOfChildren; child++)
        {
            if (alive[child] == RoleValue.Yes)
            {
                return Never;
            }

            isKnown &= alive[child] == RoleValue.No && ageAtDeath[child] >= 0;
            oldest = Math.Max(oldest, ageAtDeath[child]);
        }

        return isKnown ? oldest + 1 : Unknown;
    }
}
