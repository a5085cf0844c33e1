using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>The groups of order, numbered from 0, for an estimator that keeps them all in one tally.</summary>
internal sealed class Parities
{
    private const int Run = 1024;

    private readonly int[] placeOf;

    public Parities(OrderGroups groups)
    {
        Key?[] ofOrders = [.. Enumerable.Range(0, Screening.MostBirths + 1).Select(groups.GroupOf)];
        Keys = [.. ofOrders.OfType<Key>().Distinct()];
        placeOf = Array.ConvertAll(ofOrders, key => key is { } group ? Array.IndexOf(Keys, group) : -1);
    }

    public Key[] Keys { get; }

    /// <summary>The place of an order's group; −1 if it has none.</summary>
    public int Of(int order) => placeOf[order];

    /// <summary>
    /// Adds a woman's stay at each number of children, as spells whose order counts children. Order 0 begins at her own birth,
    /// and all but the last of twins end their spells at once. Where a file has lost her early births, it begins after them.
    /// </summary>
    public static void AddSpells(BirthHistories histories, int woman, List<Spell> spells)
    {
        int order = histories.LostBirths[woman],
            opening = Episode.None;
        var start = histories.WomanBirth[woman];
        bool isDated = order == 0;
        for (int delivery = histories.FirstDelivery[woman]; delivery < histories.FirstDelivery[woman + 1]; delivery++)
        {
            var date = histories.DeliveryDate[delivery];
            for (int child = histories.FirstBirth[delivery]; child < histories.FirstBirth[delivery + 1]; child++)
            {
                if (isDated)
                {
                    spells.Add(new(woman, opening, start, (short)(date - start), Capped(order), EndsInBirth: true));
                }

                (order, opening, start, isDated) = (order + 1, delivery, date, true);
            }
        }

        spells.Add(
            new(woman, opening, start, (short)(histories.Interview[woman] - start), Capped(order), EndsInBirth: false)
        );
    }

    /// <summary>Every woman's spells that pass a test. The others are entered in the ledger, and never held. A list that is no longer needed can be filled again.</summary>
    public static List<Spell> Spells(Scope scope, Func<Spell, bool> isWanted, string reason, List<Spell>? spent = null)
    {
        var histories = scope.Histories;
        var (spells, own) = (spent ?? new(histories.Births + histories.Women), new List<Spell>());
        spells.Clear();
        int offered = 0;
        for (int woman = 0; woman < histories.Women; )
        {
            for (own.Clear(); own.Count < Run && woman < histories.Women; woman++)
            {
                AddSpells(histories, woman, own);
            }

            offered += own.Count;
            foreach (ref var spell in CollectionsMarshal.AsSpan(own))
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

    private static byte Capped(int order) => (byte)Math.Min(order, Screening.MostBirths);
}
