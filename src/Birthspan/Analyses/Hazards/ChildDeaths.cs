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
            Fill(months.AsSpan(first + 1, end - first), histories.FirstBirth.AsSpan(first), alive, ageAtDeath)
        );
    }

    public override Coding Coding { get; } =
        new(Name, [new Key("0", Label: "before"), new Key("1", Label: "after the death")], Reference: 0)
        {
            IsSwitch = true,
        };

    public static bool IsNamed(string typed) => typed.Trim().Equals(Name, StringComparison.OrdinalIgnoreCase);

    /// <summary>Stops the spells for which it is not known whether or when the children died; null if none.</summary>
    public Screen<Spell>? ScreenOfUnknown() =>
        months.Contains(Unknown) ? new Screen<Spell>([CompleteCases.ReasonFor(Name)], Judge) : null;

    public override int MonthOf(int place, in Episode wait) => months[wait.Delivery + 1];

    public override void FirstChanges<T>(ReadOnlySpan<T> waits, Span<int> months)
    {
        short[] ofDelivery = this.months;
        for (int at = 0; at < waits.Length; at++)
        {
            months[at] = ofDelivery[waits[at].Episode.Delivery + 1];
        }
    }

    /// <summary>Nearly every delivery has one child, whose month is found with no branch on her survival.</summary>
    private static void Fill(Span<short> months, ReadOnlySpan<int> firstBirth, short[] alive, short[] ageAtDeath)
    {
        for (int at = 0; at < months.Length; at++)
        {
            var (child, end) = (firstBirth[at], firstBirth[at + 1]);
            if (end - child != 1)
            {
                months[at] = FirstMonthAfter(alive.AsSpan(child..end), ageAtDeath.AsSpan(child..end));
                continue;
            }

            bool isDated = (alive[child] == RoleValue.No) & (ageAtDeath[child] >= 0);
            int ifDead = Unbranched.If(isDated, Unbranched.Min(ageAtDeath[child] + 1, Living), Unknown);
            months[at] = (short)Unbranched.If(alive[child] == RoleValue.Yes, Living, ifDead);
        }
    }

    /// <summary>The month of the interval after the one in which the last of a delivery's children died.</summary>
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

    private void Judge(ReadOnlySpan<Spell> spells, Span<int> verdicts)
    {
        for (int at = 0; at < spells.Length; at++)
        {
            verdicts[at] = Screen.If(months[spells[at].Delivery + 1] == Unknown, reason: 1);
        }
    }
}
