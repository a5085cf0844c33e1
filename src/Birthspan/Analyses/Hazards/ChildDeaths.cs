namespace Birthspan;

/// <summary>The covariate that changes during an interval: whether every child of the opening delivery has died.</summary>
/// <remarks>A child who dies after the next birth never turns it on, so it does not mistake an effect of short spacing for a cause.</remarks>
internal sealed class ChildDeaths(BirthHistories histories)
{
    public const string Name = "child-died";
    public const int Never = int.MaxValue;
    public const int Unknown = -1;

    private readonly short[] alive = histories.Require(Role.Alive, $"{Name}");
    private readonly short[] ageAtDeath = histories.Require(Role.AgeAtDeath, $"{Name}");

    public static bool IsNamed(string typed) => typed.Trim().Equals(Name, StringComparison.OrdinalIgnoreCase);

    /// <summary>The month of the interval after the one in which the last of its children died.</summary>
    public int FirstMonthAfter(in Spell spell)
    {
        if (spell.Delivery == Episode.None)
        {
            return Never;
        }

        int oldest = 0;
        bool isKnown = true;
        for (
            int child = histories.FirstBirth[spell.Delivery];
            child < histories.FirstBirth[spell.Delivery + 1];
            child++
        )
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
