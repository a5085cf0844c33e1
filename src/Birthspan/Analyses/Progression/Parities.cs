using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>The groups of order, numbered from 0, for an estimator that keeps them all in one tally.</summary>
internal sealed class Parities
{
    private const int NoGroup = -1;

    /// <summary>About this many spells are made at a time, and then tested while they are still in the cache.</summary>
    private const int Batch = 1024;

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
        int order = histories.LostBirths[woman];
        int opening = Episode.None;
        var start = histories.WomanBirth[woman];
        bool isStartKnown = order == 0;
        for (int delivery = histories.FirstDelivery[woman]; delivery < histories.FirstDelivery[woman + 1]; delivery++)
        {
            var date = histories.DeliveryDate[delivery];
            int children = histories.ChildrenIn(delivery);
            for (int child = 0; child < children; child++)
            {
                if (isStartKnown)
                {
                    short months = (short)(date - start);
                    spells.Add(new Spell(woman, opening, start, months, Capped(order), EndsInBirth: true));
                }

                order++;
                opening = delivery;
                start = date;
                isStartKnown = true;
            }
        }

        short openMonths = (short)(histories.Interview[woman] - start);
        spells.Add(new Spell(woman, opening, start, openMonths, Capped(order), EndsInBirth: false));
    }

    /// <summary>The domain's spells that pass a test. The others are entered in the ledger, and never held.</summary>
    /// <param name="scope">The table's scope.</param>
    /// <param name="isWanted">The test.</param>
    /// <param name="reason">What the ledger says of those that fail it.</param>
    /// <param name="spent">A list that is no longer needed, to be filled again.</param>
    public static List<Spell> Spells(Scope scope, Func<Spell, bool> isWanted, string reason, List<Spell>? spent = null)
    {
        scope.ExplainsIntervals = true;
        var histories = scope.Histories;
        var spells = spent ?? new List<Spell>(histories.Births + histories.Women);
        spells.Clear();
        var batch = new List<Spell>();
        int offered = 0;
        int woman = 0;
        while (woman < histories.Women)
        {
            batch.Clear();
            while (batch.Count < Batch && woman < histories.Women)
            {
                AddSpells(histories, woman, batch);
                woman++;
            }

            offered += batch.Count;
            foreach (ref var spell in CollectionsMarshal.AsSpan(batch))
            {
                if (isWanted(spell))
                {
                    spells.Add(spell);
                }
            }
        }

        scope.LeftOut.Add("intervals", reason, offered - spells.Count);
        return scope.Restrict(spells, "intervals");
    }

    /// <summary>The place of an order's group; −1 if it has none.</summary>
    public int Of(int order) => placeOf[order];

    private static byte Capped(int order) => (byte)Math.Min(order, Screening.MostBirths);
}
