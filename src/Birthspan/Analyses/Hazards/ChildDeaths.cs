namespace Birthspan;

/// <summary>
/// The covariate that changes during an interval: whether every child of the opening delivery has died.
/// </summary>
/// <remarks>
/// A child who dies after the next birth never turns it on, so it does not mistake an effect of short spacing for a
/// cause.
/// </remarks>
internal sealed class ChildDeaths(BirthHistories histories)
{
    public const string Name = "child-died";
    public const int Never = int.MaxValue;
    private const int Unknown = -1;

    private static readonly string UnknownReason = CompleteCases.ReasonFor(Name);

    private readonly short[] alive = histories.Require(Role.Alive, $"{Name}");
    private readonly short[] ageAtDeath = histories.Require(Role.AgeAtDeath, $"{Name}");

    /// <summary>The key of its term.</summary>
    public static Key Key { get; } = new(Name, Label: $"{Name}: after the death vs before");

    public static bool IsNamed(string typed) => typed.Trim().Equals(Name, StringComparison.OrdinalIgnoreCase);

    /// <summary>The ledger's reason if it is not known whether or when the children died; otherwise null.</summary>
    public string? ReasonAgainst(Spell spell) => FirstMonthAfter(spell) == Unknown ? UnknownReason : null;

    /// <summary>The month of the interval after the one in which the last of its children died.</summary>
    public int FirstMonthAfter(in Spell spell)
    {
        if (spell.Delivery == Episode.None)
        {
            return Never;
        }

        int firstChild = histories.FirstBirth[spell.Delivery];
        int endOfChildren = histories.FirstBirth[spell.Delivery + 1];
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
