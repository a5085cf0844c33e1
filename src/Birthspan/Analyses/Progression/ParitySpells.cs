namespace Birthspan;

/// <summary>Spells whose order counts children, and not deliveries.</summary>
internal static class ParitySpells
{
    private const int MostOfWoman = Screening.MostBirths + 1;

    /// <summary>Adds a woman's stay at each number of children, as spells whose order counts children.</summary>
    /// <remarks>
    /// Order 0 begins at her own birth, and all but the last of twins end their spells at once. Where a file has lost
    /// her early births, her spells begin after them.
    /// </remarks>
    public static void AddOf(BirthHistories histories, int woman, List<Spell> spells)
    {
        Span<Spell> own = stackalloc Spell[MostOfWoman];
        spells.AddRange(own[..Write(histories, woman..(woman + 1), new FromOrder(lowest: 0), own)]);
    }

    /// <summary>The domain's spells that pass a test. The others are entered in the ledger, and never held.</summary>
    /// <param name="scope">The table's scope.</param>
    /// <param name="test">The test. It is a struct, so that the loop over millions of spells makes no call.</param>
    /// <param name="reason">What the ledger says of those that fail it.</param>
    /// <param name="recipe">All that decides the test, if the list will not be changed and so can be shared.</param>
    public static List<Spell> Take<TTest>(Scope scope, TTest test, string reason, object? recipe = null)
        where TTest : struct, ISpellTest
    {
        scope.ExplainsIntervals = true;
        var histories = scope.Histories;
        scope.Analysis.Run.Memory?.BetweenTables(histories.Deliveries);
        var spells = recipe is null ? Passing(histories, test) : scope.Shared(recipe, () => Passing(histories, test));
        scope.LeftOut.Add("intervals", reason, CountAll(histories) - spells.Count);
        return scope.Restrict(spells, "intervals");
    }

    private static byte Capped(int order) => (byte)Math.Min(order, Screening.MostBirths);

    /// <summary>A woman has a spell before each birth and one after, but for the first if births are lost.</summary>
    private static int CountAll(BirthHistories histories)
    {
        int count = histories.Births + histories.Women;
        for (int woman = 0; woman < histories.Women; woman++)
        {
            count -= histories.LostBirths[woman] > 0 && !histories.DeliveriesOf(woman).IsEmpty ? 1 : 0;
        }

        return count;
    }

    private static List<Spell> Passing<TTest>(BirthHistories histories, TTest test)
        where TTest : struct, ISpellTest
    {
        int most = Math.Min(RecordList.WomenAtOnce, histories.Women) * MostOfWoman;
        var batch = GC.AllocateUninitializedArray<Spell>(most + 1);
        return RecordList.Of<Spell>(histories.Women, women => batch.AsSpan(0, Write(histories, women, test, batch)));
    }

    /// <summary>Writes those of some women's spells that pass a test, and says how many they are.</summary>
    /// <remarks>
    /// Every spell is written, and is kept only if it passes: a branch would often be guessed wrongly.
    /// </remarks>
    private static int Write<TTest>(BirthHistories histories, Range women, TTest test, Span<Spell> into)
        where TTest : struct, ISpellTest
    {
        var (firstDelivery, firstBirth) = (histories.FirstDelivery, histories.FirstBirth);
        var (dates, births, interviews) = (histories.DeliveryDate, histories.WomanBirth, histories.Interview);
        int count = 0;
        for (int woman = women.Start.Value; woman < women.End.Value; woman++)
        {
            int order = histories.LostBirths[woman];
            int opening = Episode.None;
            var start = births[woman];

            // If her early births are lost, the first spell has no known start.
            bool hasStart = order == 0;
            int end = firstDelivery[woman + 1];
            for (int delivery = firstDelivery[woman]; delivery < end; delivery++)
            {
                var date = dates[delivery];
                int children = firstBirth[delivery + 1] - firstBirth[delivery];
                do
                {
                    short length = (short)(date - start);
                    var closed = new Spell(woman, opening, start, length, Capped(order), EndsInBirth: true);
                    into[count] = closed;
                    count += Unbranched.OneIf(hasStart & test.Passes(closed));
                    (hasStart, opening, start) = (true, delivery, date);
                    order++;
                    children--;
                } while (children > 0);
            }

            short months = (short)(interviews[woman] - start);
            var open = new Spell(woman, opening, start, months, Capped(order), EndsInBirth: false);
            into[count] = open;
            count += test.Passes(open) ? 1 : 0;
        }

        return count;
    }
}

/// <summary>Tells the spells that a table wants.</summary>
internal interface ISpellTest
{
    bool Passes(in Spell spell);
}

/// <summary>Passes the spells of an order, and of those above it.</summary>
internal readonly struct FromOrder(int lowest) : ISpellTest
{
    public bool Passes(in Spell spell) => spell.Order >= lowest;
}
