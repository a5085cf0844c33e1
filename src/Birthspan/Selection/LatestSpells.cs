using System.Runtime.InteropServices;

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
    private const int WomenAtOnce = RecordList.WomenAtOnce;

    /// <summary>Moves the records that are to be kept to the front, and says how many they are.</summary>
    public delegate int Sifter<T>(Span<T> records);

    /// <summary>The wanted spells that are kept. The others are never held.</summary>
    public static List<T> Pick<T>(BirthHistories histories, SpellsBack wanted, Sifter<T> sift)
        where T : struct, IRecord
    {
        var (scratch, newWomen) = NewScratch(histories);
        return RecordList.Of<T>(histories.Women, women =>
        {
            var made = MemoryMarshal.Cast<Spell, T>(
                scratch.AsSpan(0, Fill(histories, wanted, women, newWomen, scratch))
            );
            return made[..sift(made)];
        });
    }

    /// <summary>The spells between deliveries that are wanted, in order of woman.</summary>
    public static List<T> Pick<T>(BirthHistories histories, SpellsBack wanted)
        where T : struct, IRecord
    {
        int[] counts = Threads.InBlocks(histories.Women, (first, end) => Count(histories, wanted, first, end));
        var records = new List<T>(counts.Sum());
        CollectionsMarshal.SetCount(records, records.Capacity);
        Threads.InBlocks(histories.Women, (first, end) =>
        {
            var spells = MemoryMarshal.Cast<T, Spell>(CollectionsMarshal.AsSpan(records));
            int next = counts[..(first / Threads.BlockSize)].Sum();
            var (scratch, newWomen) = NewScratch(histories);
            for (int woman = first; woman < end; woman += WomenAtOnce)
            {
                int count = Fill(histories, wanted, woman..Math.Min(end, woman + WomenAtOnce), newWomen, scratch);
                scratch.AsSpan(0, count).CopyTo(spells[next..]);
                next += count;
            }
        });
        return records;
    }

    private static int Count(BirthHistories histories, SpellsBack wanted, int firstWoman, int endWoman)
    {
        int[] firstDelivery = histories.FirstDelivery;
        int[] takenOf = [.. Enumerable.Range(0, Screening.MostBirths + 1).Select(TakenOf)];
        int count = 0;
        for (int woman = firstWoman; woman < endWoman; woman++)
        {
            count += takenOf[firstDelivery[woman + 1] - firstDelivery[woman]];
        }

        return count;

        int TakenOf(int deliveries) => Math.Max(0, Math.Min(deliveries - 1, wanted.Farthest) - wanted.Nearest + 1);
    }

    private static (Spell[] Spells, int[] NewWomen) NewScratch(BirthHistories histories)
    {
        int most = Math.Min(WomenAtOnce * Screening.MostBirths, histories.Deliveries) + 1;
        return (GC.AllocateUninitializedArray<Spell>(most), GC.AllocateUninitializedArray<int>(most));
    }

    /// <summary>Where one spell of each woman is wanted, the loop is over the women.</summary>
    private static int FillOneEach(BirthHistories histories, int back, Range women, Spell[] into)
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
    private static int Fill(BirthHistories histories, SpellsBack wanted, Range women, int[] newWomen, Spell[] into)
    {
        if (wanted.Nearest == wanted.Farthest)
        {
            return FillOneEach(histories, wanted.Nearest, women, into);
        }

        int[] firstDelivery = histories.FirstDelivery;
        var dates = histories.DeliveryDate;
        var interviews = histories.Interview;
        byte[] lostBirths = histories.LostBirths;
        int first = firstDelivery[women.Start];
        int end = firstDelivery[women.End];

        // For each delivery, the number of women who are passed on coming to it: its mother, and any with no child.
        Array.Clear(newWomen, 0, end - first + 1);
        foreach (int delivery in firstDelivery.AsSpan(women))
        {
            newWomen[delivery - first]++;
        }

        int woman = women.Start.Value - 1;
        int count = 0;
        for (int delivery = first; delivery < end; delivery++)
        {
            woman += newWomen[delivery - first];
            int back = firstDelivery[woman + 1] - 1 - delivery;
            int closed = back > 0 ? 1 : 0;
            var start = dates[delivery];

            // An open spell runs 0 months to its own delivery, and then on to the interview.
            int months = dates[delivery + closed] - start + ((1 - closed) * (interviews[woman] - start));
            int order = delivery - firstDelivery[woman] + 1 + lostBirths[woman];
            into[count] = new Spell(woman, delivery, start, (short)months, (byte)order, EndsInBirth: back > 0);

            // The casts test in one step that it is neither too near nor too far.
            count += (uint)(back - wanted.Nearest) <= (uint)(wanted.Farthest - wanted.Nearest) ? 1 : 0;
        }

        return count;
    }
}
