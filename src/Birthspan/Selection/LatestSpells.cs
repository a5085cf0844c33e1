namespace Birthspan;

/// <summary>The spells to take of every mother, counted back from her open one, which is 0.</summary>
/// <example>Her last closed interval is from 1 to 1, and all her closed ones are from 1 to any number.</example>
internal readonly record struct SpellsBack(int Nearest, int Farthest = int.MaxValue);

/// <summary>The tuned form of <see cref="SpellPicker"/>, for the plans that most tables use.</summary>
/// <remarks>
/// In plain code it is a loop over the women, and within that a loop over each one's deliveries. The processor cannot
/// guess where the inner loop will end, and that took most of the time. So here one loop runs over all the deliveries,
/// and has no branch: every spell is written, and the place moves on only if the spell is wanted.
/// </remarks>
internal static class LatestSpells
{
    /// <summary>Writes the spells between deliveries that are wanted.</summary>
    public static SpellMaker Of(BirthHistories histories, SpellsBack wanted) =>
        wanted.Nearest == wanted.Farthest
            ? (women, into) => FillOneEach(histories, wanted.Nearest, women, into)
            : (women, into) => Fill(histories, wanted, women, into);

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

    /// <summary>Writes the wanted spells of some women, and says how many there are.</summary>
    private static int Fill(BirthHistories histories, SpellsBack wanted, Range women, Span<Spell> into)
    {
        int first = histories.FirstDelivery[women.Start];
        var starts = histories.DeliveryDate.AsSpan(first..histories.FirstDelivery[women.End]);
        Span<short> newWomen = stackalloc short[starts.Length + 1];
        Span<Mother> mothers = stackalloc Mother[women.End.Value - women.Start.Value];
        Mother.Describe(histories, women, mothers, newWomen);

        var (nearest, reach) = (wanted.Nearest, (uint)(wanted.Farthest - wanted.Nearest));
        int place = -1;
        int count = 0;
        for (int at = 0; at < starts.Length; at++)
        {
            place += newWomen[at];
            ref readonly var mother = ref mothers[place];
            int delivery = first + at;
            int back = mother.LastDelivery - delivery;
            int closed = back > 0 ? 1 : 0;

            // An open spell runs 0 months to its own delivery, and then on to the interview.
            int months = starts[at + closed] - starts[at] + ((closed - 1) & (mother.Interview - starts[at]));
            byte order = (byte)(mother.LastOrder - back);
            into[count] = new Spell(mother.Woman, delivery, starts[at], (short)months, order, EndsInBirth: back > 0);

            // The casts test in one step that it is neither too near nor too far.
            count += (uint)(back - nearest) <= reach ? 1 : 0;
        }

        return count;
    }
}
