using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>One woman's spells. Spell i begins at her delivery i, counted from 0; spell −1 begins at her first union.</summary>
internal readonly ref struct Timeline
{
    private readonly ReadOnlySpan<CenturyMonth> deliveries;
    private readonly CenturyMonth union;
    private readonly CenturyMonth interview;
    private readonly int woman;
    private readonly int firstDelivery;
    private readonly int lostBirths;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Timeline(BirthHistories histories, int woman, bool fromUnion)
    {
        this.woman = woman;
        deliveries = histories.DeliveriesOf(woman);
        interview = histories.Interview[woman];
        firstDelivery = histories.FirstDelivery[woman];
        lostBirths = histories.LostBirths[woman];
        if (fromUnion && lostBirths == 0 && histories.UnionOf(woman) is { } date)
        {
            (union, First) = (date, -1);
        }
    }

    /// <summary>Her first spell. One from the union has a negative length if a birth came before it.</summary>
    public int First { get; }

    /// <summary>Her open spell. It is before <see cref="First"/> if she has none.</summary>
    public int Open => deliveries.Length - 1;

    public Spell this[int spell]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get =>
            new(
                woman,
                spell < 0 ? Episode.None : firstDelivery + spell,
                StartOf(spell),
                (short)((spell == Open ? interview : deliveries[spell + 1]) - StartOf(spell)),
                (byte)(spell + 1 + lostBirths),
                spell < Open
            );
    }

    /// <summary>Her first spell that begins at or after a date, or one past the open spell. A union after a birth begins none.</summary>
    public int FirstFrom(CenturyMonth date)
    {
        int spell = FirstInTime;
        while (spell <= Open && StartOf(spell) < date)
        {
            spell++;
        }

        return spell;
    }

    /// <summary>Her first spell, passing over one from a union that came after a birth.</summary>
    public int FirstInTime => First < 0 && !deliveries.IsEmpty && deliveries[0] < StartOf(-1) ? 0 : First;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private CenturyMonth StartOf(int spell) => spell < 0 ? union : deliveries[spell];
}
