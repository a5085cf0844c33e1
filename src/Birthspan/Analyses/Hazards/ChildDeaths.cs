using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>
/// The covariate that changes during an interval: whether every child of the opening delivery has died.
/// </summary>
/// <remarks>
/// A child who dies after the next birth never turns it on, so it does not mistake an effect of short spacing for a
/// cause.
/// </remarks>
internal sealed class ChildDeaths : Clock
{
    public const string Name = "child-died";
    private const short Unknown = -1;

    public static readonly string UnknownReason = CompleteCases.ReasonFor(Name);

    /// <summary>A month that no wait reaches.</summary>
    private const short Living = short.MaxValue;

    /// <summary>Each delivery's month, one place on, so that a wait with no delivery has the first place.</summary>
    private readonly short[] months;

    public ChildDeaths(BirthHistories histories)
    {
        short[] alive = histories.Require(Role.Alive, $"{Name}");
        short[] ageAtDeath = histories.Require(Role.AgeAtDeath, $"{Name}");
        months = new short[histories.Deliveries + 1];
        months[0] = Living;
        Threads.InBlocks(histories.Deliveries, (first, end) =>
        {
            for (int delivery = first; delivery < end; delivery++)
            {
                var children = histories.FirstBirth[delivery]..histories.FirstBirth[delivery + 1];
                months[delivery + 1] = FirstMonthAfter(alive.AsSpan(children), ageAtDeath.AsSpan(children));
            }
        });
    }

    public override Coding Coding { get; } =
        new(Name, [new Key("0", Label: "before"), new Key("1", Label: "after the death")], Reference: 0)
        {
            IsSwitch = true,
        };

    public static bool IsNamed(string typed) => typed.Trim().Equals(Name, StringComparison.OrdinalIgnoreCase);

    /// <summary>True if it is not known whether or when the children died.</summary>
    public bool IsUnknown(Spell spell) => months[spell.Delivery + 1] == Unknown;

    public override int MonthOf(int place, in Episode wait) => months[wait.Delivery + 1];

    /// <summary>The month of the interval after the one in which the last of a delivery's children died.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static short FirstMonthAfter(ReadOnlySpan<short> alive, ReadOnlySpan<short> ageAtDeath)
    {
        int oldest = 0;
        bool isKnown = true;
        for (int child = 0; child < alive.Length; child++)
        {
            if (alive[child] == RoleValue.Yes)
            {
                return Living;
            }

            isKnown &= alive[child] == RoleValue.No && ageAtDeath[child] >= 0;
            oldest = Math.Max(oldest, ageAtDeath[child]);
        }

        return isKnown ? (short)Math.Min(oldest + 1, Living) : Unknown;
    }
}
