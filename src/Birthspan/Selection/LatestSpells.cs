using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>The tuned form of <see cref="SpellPicker"/>, for the plans that most tables use.</summary>
/// <remarks>
/// In plain code it is a loop over the women, and within that a loop over each one's deliveries. The processor cannot
/// guess where the inner loop will end, and that took most of the time. So here one loop over all the deliveries writes
/// the closed spells, and one over the women writes the open ones. Neither has a branch: a false spell is written over.
/// </remarks>
internal static class LatestSpells
{
    /// <summary>Each mother's open spell, if <paramref name="back"/> is 0; her last closed one, if it is 1.</summary>
    public static SpellMaker One(BirthHistories histories, int back) =>
        (women, into) => FillOneEach(histories, back, women, into);

    /// <summary>All the spells between deliveries; with the open ones, if they are wanted.</summary>
    public static SpellMaker All(BirthHistories histories, bool takesOpen) =>
        (women, into) => Fill(histories, takesOpen, women, into);

    /// <summary>Each mother's last closed spell and her open one.</summary>
    public static SpellMaker LastTwo(BirthHistories histories) =>
        (women, into) => KeepLastTwo(into[..Fill(histories, takesOpen: true, women, into)]);

    /// <summary>Where one spell of each woman is wanted, the loop is over the women.</summary>
    private static int FillOneEach(BirthHistories histories, int back, Range women, Span<Spell> into)
    {
        int[] firstDelivery = histories.FirstDelivery;
        var dates = histories.DeliveryDate;
        var interviews = histories.Interview;
        byte[] lostBirths = histories.LostBirths;
        int count = 0;
        for (int woman = women.Start.Value; woman < women.End.Value && dates.Length > back; woman++)
        {
            // If she has too few deliveries, this is another woman's, and her spell is written over.
            int delivery = Unbranched.Max(0, firstDelivery[woman + 1] - 1 - back);
            var start = dates[delivery];
            int months = (back > 0 ? dates[delivery + 1] : interviews[woman]) - start;
            int datedOrder = firstDelivery[woman + 1] - firstDelivery[woman] - back;
            byte order = (byte)(datedOrder + lostBirths[woman]);
            into[count] = new Spell(woman, delivery, start, (short)months, order, EndsInBirth: back > 0);
            count += datedOrder > 0 ? 1 : 0;
        }

        return count;
    }

    /// <summary>Writes the spells of some women, and says how many there are.</summary>
    private static int Fill(BirthHistories histories, bool takesOpen, Range women, Span<Spell> into)
    {
        int first = histories.FirstDelivery[women.Start];
        var dates = histories.DeliveryDate.AsSpan(first..histories.FirstDelivery[women.End]);
        if (dates.IsEmpty)
        {
            return 0;
        }

        Span<short> newWomen = stackalloc short[dates.Length + 1];
        Span<Mother> mothers = stackalloc Mother[women.End.Value - women.Start.Value];
        Mother.Describe(histories, women, mothers, newWomen);
        if (!takesOpen)
        {
            return WriteClosed(dates, first, mothers, newWomen, placesOfOpen: 0, into);
        }

        WriteClosed(dates, first, mothers, newWomen, placesOfOpen: 1, into);
        WriteOpen(dates, first, mothers, into);
        return dates.Length;
    }

    /// <summary>Writes a spell from each delivery to the next, and says how many places it took.</summary>
    /// <remarks>
    /// Where the next is another woman's, the spell is false. It takes 1 place, to be filled by the open spell, or 0.
    /// </remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int WriteClosed(
        ReadOnlySpan<CenturyMonth> dates,
        int firstDelivery,
        ReadOnlySpan<Mother> mothers,
        ReadOnlySpan<short> newWomen,
        int placesOfOpen,
        Span<Spell> into
    )
    {
        var ends = dates[1..];
        var passed = newWomen.Slice(1, ends.Length);
        var start = dates[0];
        int place = newWomen[0] - 1;
        int count = 0;
        for (int at = 0; at < ends.Length; at++)
        {
            ref readonly var mother = ref mothers[place];
            int delivery = firstDelivery + at;
            byte order = (byte)(mother.LastOrder - mother.LastDelivery + delivery);
            into[count] = new Spell(mother.Woman, delivery, start, (short)(ends[at] - start), order, EndsInBirth: true);
            count += placesOfOpen | Unbranched.OneIf(passed[at] == 0);
            place += passed[at];
            start = ends[at];
        }

        return count;
    }

    /// <summary>Writes each mother's open spell in the place of her last delivery.</summary>
    /// <remarks>
    /// A childless woman's goes in that of the mother before her. The last woman is taken first, so it is written over.
    /// </remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void WriteOpen(
        ReadOnlySpan<CenturyMonth> dates,
        int firstDelivery,
        ReadOnlySpan<Mother> mothers,
        Span<Spell> into
    )
    {
        for (int place = mothers.Length - 1; place >= 0 && mothers[place].LastDelivery >= firstDelivery; place--)
        {
            var (woman, delivery, order, interview) = mothers[place];
            var start = dates[delivery - firstDelivery];
            short months = (short)(interview - start);
            into[delivery - firstDelivery] = new Spell(woman, delivery, start, months, (byte)order, EndsInBirth: false);
        }
    }

    /// <summary>Moves to the front each spell that is open, or comes before an open one.</summary>
    private static int KeepLastTwo(Span<Spell> spells)
    {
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
}
