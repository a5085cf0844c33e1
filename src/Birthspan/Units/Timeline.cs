using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>One woman's spells. Spell i begins at her delivery i, counted from 0; spell −1, at first union.</summary>
internal readonly ref struct Timeline
{
    private const int FromUnion = -1;

    private readonly ReadOnlySpan<CenturyMonth> deliveries;

    /// <summary>Her deliveries, and those of all the women after her.</summary>
    private readonly ReadOnlySpan<CenturyMonth> onward;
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
        onward = histories.DeliveryDate.AsSpan(firstDelivery);
        lostBirths = histories.LostBirths[woman];
        if (fromUnion && lostBirths == 0 && histories.UnionOf(woman) is { } date)
        {
            union = date;
            First = FromUnion;
        }
    }

    /// <summary>Her first spell. One from the union has a negative length if a birth came before it.</summary>
    public int First { get; }

    /// <summary>Her first spell, passing over one from a union that came after a birth.</summary>
    public int FirstInTime
    {
        get
        {
            bool hadBirthBeforeUnion = First == FromUnion && !deliveries.IsEmpty && deliveries[0] < union;
            return hadBirthBeforeUnion ? 0 : First;
        }
    }

    /// <summary>Her open spell. It is before <see cref="First"/> if she has none.</summary>
    public int Open => deliveries.Length - 1;

    public Spell this[int spell]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            int opening = spell < 0 ? Episode.None : firstDelivery + spell;
            var start = StartOf(spell);
            var end = spell == Open ? interview : deliveries[spell + 1];
            int order = spell + 1 + lostBirths;
            return new Spell(woman, opening, start, (short)(end - start), (byte)order, EndsInBirth: spell < Open);
        }
    }

    /// <summary>Writes her spells from one up to another, and says how many there were.</summary>
    /// <remarks>Most lie between two deliveries, and those have a loop with no tests.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CopyTo(Span<Spell> into, int from, int to)
    {
        int count = 0;
        int spell = from;
        if (spell == FromUnion && spell < to)
        {
            into[count] = this[spell];
            count++;
            spell++;
        }

        for (int endOfClosed = Math.Min(to, Open); spell < endOfClosed; spell++)
        {
            var start = deliveries[spell];
            short months = (short)(deliveries[spell + 1] - start);
            byte order = (byte)(spell + 1 + lostBirths);
            into[count] = new Spell(woman, firstDelivery + spell, start, months, order, EndsInBirth: true);
            count++;
        }

        if (spell < to)
        {
            into[count] = this[spell];
            count++;
        }

        return count;
    }

    /// <summary>Her first spell that begins at or after a date, or one past the open spell.</summary>
    /// <remarks>A union that came after a birth begins none.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FirstFrom(CenturyMonth date)
    {
        if (FirstInTime == FromUnion && union >= date)
        {
            return FromUnion;
        }

        return DateSearch.CountBefore(onward, deliveries.Length, date);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private CenturyMonth StartOf(int spell) => spell < 0 ? union : deliveries[spell];
}
