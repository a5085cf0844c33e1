using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>The tuned form of <see cref="SpellPicker"/>, for the plans that most tables use.</summary>
/// <remarks>
/// Spells are copied from <see cref="DeliveryFacts.Waits"/>, and no loop has a branch: an unwanted spell is written
/// over by the next.
/// </remarks>
internal sealed class LatestSpells(BirthHistories histories)
{
    private readonly int[] firstDelivery = histories.FirstDelivery;
    private readonly CenturyMonth[] dates = histories.DeliveryDate;
    private readonly DeliveryWait[] waits = histories.Facts.Waits;

    /// <summary>Each mother's open spell.</summary>
    public int Open(Range women, Span<Spell> into) => OneEach(women, back: 0, into);

    /// <summary>Each mother's last closed spell.</summary>
    public int LastClosed(Range women, Span<Spell> into) => OneEach(women, back: 1, into);

    /// <summary>Both of those.</summary>
    public int LastTwo(Range women, Span<Spell> into)
    {
        var spells = into[..All(women, into)];
        int count = 0;
        for (int at = 0; at < spells.Length; at++)
        {
            int ownOrNext = at + Unbranched.OneIf(spells[at].EndsInBirth);
            int isWanted = Unbranched.OneIf(!spells[ownOrNext].EndsInBirth);
            spells[count] = spells[at];
            count += isWanted;
        }

        return count;
    }

    /// <summary>The spell after every delivery.</summary>
    public int All(Range women, Span<Spell> into)
    {
        int first = firstDelivery[women.Start];
        var own = waits.AsSpan(first..firstDelivery[women.End]);
        var starts = dates.AsSpan(first)[..own.Length];
        into = into[..own.Length];
        for (int at = 0; at < own.Length; at++)
        {
            Prefetch.Beyond(own[at]);
            Prefetch.Beyond(starts[at]);
            into[at] = new Spell(first + at, starts[at], own[at]);
        }

        return own.Length;
    }

    /// <summary>The spells between deliveries.</summary>
    public int Closed(Range women, Span<Spell> into)
    {
        int first = firstDelivery[women.Start];
        var own = waits.AsSpan(first..firstDelivery[women.End]);
        var starts = dates.AsSpan(first)[..own.Length];
        int count = 0;
        for (int at = 0; at < own.Length; at++)
        {
            var spell = new Spell(first + at, starts[at], own[at]);
            into[count] = spell;
            count += Unbranched.OneIf(spell.EndsInBirth);
        }

        return count;
    }

    /// <summary>Writes each mother's spell that is so far back from her open one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int OneEach(Range women, int back, Span<Spell> into)
    {
        if (waits.Length == 0)
        {
            return 0;
        }

        var (own, starts) = (waits, dates);
        int first = firstDelivery[women.Start];
        int count = 0;
        foreach (int end in firstDelivery.AsSpan((women.Start.Value + 1)..(women.End.Value + 1)))
        {
            // If she has too few deliveries, this is another woman's.
            int delivery = Unbranched.Max(0, end - 1 - back);
            Prefetch.Beyond(own[delivery]);
            Prefetch.Beyond(starts[delivery]);
            into[count] = new Spell(delivery, starts[delivery], own[delivery]);
            count += Unbranched.OneIf(end - first > back);
            first = end;
        }

        return count;
    }
}
