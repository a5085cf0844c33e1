using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>The tuned form of <see cref="SpellPicker"/>, where first union opens a spell.</summary>
internal sealed class UnionSpells(BirthHistories histories)
{
    private readonly int[] firstDelivery = histories.FirstDelivery;
    private readonly CenturyMonth[] dates = histories.DeliveryDate;
    private readonly CenturyMonth[] unions = histories.Union!;
    private readonly CenturyMonth[] interviews = histories.Interview;
    private readonly byte[] lostBirths = histories.LostBirths;

    /// <summary>The spells from union to first birth; with those that are still open, if they are wanted.</summary>
    public int First(Range women, bool takesOpen, Span<Spell> into)
    {
        int count = 0;
        for (int woman = women.Start.Value; woman < women.End.Value; woman++)
        {
            int first = firstDelivery[woman];
            if (first < firstDelivery[woman + 1])
            {
                count += WriteFromUnion(woman, dates[first], endsInBirth: true, ref into[count]);
            }
            else if (takesOpen)
            {
                count += WriteFromUnion(woman, interviews[woman], endsInBirth: false, ref into[count]);
            }
        }

        return count;
    }

    /// <summary>Each woman's open spell.</summary>
    public int Open(Range women, Span<Spell> into)
    {
        var waits = histories.Facts.Waits;
        int count = 0;
        for (int woman = women.Start.Value; woman < women.End.Value; woman++)
        {
            int last = firstDelivery[woman + 1] - 1;
            if (last >= firstDelivery[woman])
            {
                into[count] = new Spell(last, dates[last], waits[last]);
                count++;
            }
            else
            {
                count += WriteFromUnion(woman, interviews[woman], endsInBirth: false, ref into[count]);
            }
        }

        return count;
    }

    /// <summary>The spell that each mother's last delivery closed.</summary>
    public int LastClosed(Range women, Span<Spell> into)
    {
        var waits = histories.Facts.Waits;
        int count = 0;
        for (int woman = women.Start.Value; woman < women.End.Value; woman++)
        {
            int first = firstDelivery[woman];
            int last = firstDelivery[woman + 1] - 1;
            if (last > first)
            {
                into[count] = new Spell(last - 1, dates[last - 1], waits[last - 1]);
                count++;
            }
            else if (last == first)
            {
                count += WriteFromUnion(woman, dates[last], endsInBirth: true, ref into[count]);
            }
        }

        return count;
    }

    /// <summary>The spell that each delivery closes.</summary>
    public int Closed(Range women, Span<Spell> into)
    {
        var waits = histories.Facts.Waits;
        int count = 0;
        for (int woman = women.Start.Value; woman < women.End.Value; woman++)
        {
            int first = firstDelivery[woman];
            int last = firstDelivery[woman + 1] - 1;
            if (last >= first)
            {
                count += WriteFromUnion(woman, dates[first], endsInBirth: true, ref into[count]);
            }

            for (int delivery = first; delivery < last; delivery++)
            {
                into[count] = new Spell(delivery, dates[delivery], waits[delivery]);
                count++;
            }
        }

        return count;
    }

    /// <summary>Writes a woman's spell from union. Gives 1 if she has one, and 0 if it is to be written over.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int WriteFromUnion(int woman, CenturyMonth end, bool endsInBirth, ref Spell place)
    {
        var union = unions[woman];
        place = new Spell(woman, Episode.None, union, (short)(end - union), Order: 0, endsInBirth);
        return Unbranched.OneIf((union.Code != SurveyRecords.NoDate) & (lostBirths[woman] == 0));
    }
}
