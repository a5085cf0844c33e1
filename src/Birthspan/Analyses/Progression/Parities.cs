using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>The groups of order, numbered from 0, for an estimator that keeps them all in one tally.</summary>
internal sealed class Parities
{
    private const int NoGroup = -1;

    /// <summary>About this many spells are made at a time, and then tested while they are still in the cache.</summary>
    private const int Batch = 1024;
    private const int MostOfWoman = Screening.MostBirths + 1;

    private readonly int[] placeOf;

    public Parities(OrderGroups groups)
    {
        Key?[] ofOrders = [.. Enumerable.Range(0, Screening.MostBirths + 1).Select(groups.GroupOf)];
        Keys = [.. ofOrders.OfType<Key>().Distinct()];
        placeOf = Array.ConvertAll(ofOrders, key => key is { } group ? Array.IndexOf(Keys, group) : NoGroup);
    }

    public Key[] Keys { get; }

    /// <summary>Adds a woman's stay at each number of children, as spells whose order counts children.</summary>
    /// <remarks>
    /// Order 0 begins at her own birth, and all but the last of twins end their spells at once. Where a file has lost
    /// her early births, her spells begin after them.
    /// </remarks>
    public static void AddSpells(BirthHistories histories, int woman, List<Spell> spells)
    {
        Span<Spell> own = stackalloc Spell[MostOfWoman];
        spells.AddRange(own[..Write(histories, woman, own)]);
    }

    /// <summary>The domain's spells that pass a test. The others are entered in the ledger, and never held.</summary>
    /// <param name="scope">The table's scope.</param>
    /// <param name="test">The test. It is a struct, so that the loop over millions of spells makes no call.</param>
    /// <param name="reason">What the ledger says of those that fail it.</param>
    /// <param name="spent">A list that is no longer needed, to be filled again.</param>
    public static List<Spell> Spells<TTest>(Scope scope, TTest test, string reason, List<Spell>? spent = null)
        where TTest : struct, ISpellTest
    {
        scope.ExplainsIntervals = true;
        var histories = scope.Histories;
        var spells = spent ?? new List<Spell>(histories.Births + histories.Women);
        spells.Clear();
        var batch = new Spell[Batch + MostOfWoman];
        int offered = 0;
        int woman = 0;
        while (woman < histories.Women)
        {
            int made = 0;
            for (; made < Batch && woman < histories.Women; woman++)
            {
                made += Write(histories, woman, batch.AsSpan(made));
            }

            // Every spell is moved down, and kept only if it passes: a branch here would often be guessed wrongly.
            int kept = 0;
            foreach (var spell in batch.AsSpan(0, made))
            {
                batch[kept] = spell;
                kept += test.Passes(spell) ? 1 : 0;
            }

            offered += made;
            spells.AddRange(batch.AsSpan(0, kept));
        }

        scope.LeftOut.Add("intervals", reason, offered - spells.Count);
        return scope.Restrict(spells, "intervals");
    }

    /// <summary>The place of an order's group; −1 if it has none.</summary>
    public int Of(int order) => placeOf[order];

    private static byte Capped(int order) => (byte)Math.Min(order, Screening.MostBirths);

    /// <summary>Writes a woman's spells, and says how many she has.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Write(BirthHistories histories, int woman, Span<Spell> into)
    {
        int[] firstBirth = histories.FirstBirth;
        var dates = histories.DeliveryDate;
        int order = histories.LostBirths[woman];
        int opening = Episode.None;
        var start = histories.WomanBirth[woman];
        int count = 0;

        // If her early births are lost, the first spell has no known start, and the second takes its place.
        int step = order == 0 ? 1 : 0;
        for (int delivery = histories.FirstDelivery[woman]; delivery < histories.FirstDelivery[woman + 1]; delivery++)
        {
            var date = dates[delivery];
            for (int child = firstBirth[delivery]; child < firstBirth[delivery + 1]; child++)
            {
                into[count] = new Spell(woman, opening, start, (short)(date - start), Capped(order), EndsInBirth: true);
                count += step;
                step = 1;
                order++;
                opening = delivery;
                start = date;
            }
        }

        short openMonths = (short)(histories.Interview[woman] - start);
        into[count] = new Spell(woman, opening, start, openMonths, Capped(order), EndsInBirth: false);
        return count + 1;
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
