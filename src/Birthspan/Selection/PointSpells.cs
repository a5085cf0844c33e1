namespace Birthspan;

/// <summary>The tuned form of <see cref="SpellPicker"/>, for intervals at a point that every woman has.</summary>
internal sealed class PointSpells(BirthHistories histories, PointDates point)
{
    private readonly DeliverySearch deliveries = new(histories);
    private readonly CenturyMonth[] dates = histories.DeliveryDate;
    private readonly DeliveryWait[] waits = histories.Facts.Waits;

    /// <summary>The interval between deliveries that spans the point.</summary>
    public int Straddling(Range women, Span<Spell> into) => OneEach(women, back: 1, into);

    /// <summary>The first that begins at the point, or after it.</summary>
    public int Prospective(Range women, Span<Spell> into) => OneEach(women, back: 0, into);

    /// <summary>Those that lie within so many months from the point, where those are over by the interview.</summary>
    public int Interior(Range women, int months, Span<Spell> into)
    {
        var interviews = histories.Interview;
        int count = 0;
        for (int woman = women.Start.Value; woman < women.End.Value; woman++)
        {
            var start = point[woman];
            if (start + months > interviews[woman])
            {
                continue;
            }

            int last = deliveries.FirstFrom(woman, start + months) - 1;
            for (int delivery = deliveries.FirstFrom(woman, start); delivery < last; delivery++)
            {
                into[count] = new Spell(delivery, dates[delivery], waits[delivery]);
                count++;
            }
        }

        return count;
    }

    /// <summary>Writes the spell that begins so many deliveries before each woman's first from the point.</summary>
    private int OneEach(Range women, int back, Span<Spell> into)
    {
        int count = 0;
        for (int woman = women.Start.Value; woman < women.End.Value && waits.Length > 0; woman++)
        {
            // Where she has no such delivery, another woman's spell is written, and then written over.
            int delivery = deliveries.FirstFrom(woman, point[woman]) - back;
            int known = Unbranched.Min(Unbranched.Max(0, delivery), waits.Length - 1);
            var spell = new Spell(known, dates[known], waits[known]);
            into[count] = spell;
            count += Unbranched.OneIf((known == delivery) & (spell.Woman == woman) & spell.EndsInBirth);
        }

        return count;
    }
}
