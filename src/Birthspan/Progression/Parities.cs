namespace Birthspan;

/// <summary>The groups of order, numbered from 0, for an estimator that keeps them all in one tally.</summary>
internal sealed class Parities
{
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
        int order = histories.LostBirths[woman], opening = Episode.None;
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

        spells.Add(new(woman, opening, start, (short)(histories.Interview[woman] - start), Capped(order), EndsInBirth: false));
    }

    /// <summary>Every woman's spells that pass a test. The others are entered in the ledger, and never held.</summary>
    public static List<Spell> Spells(Scope scope, Func<Spell, bool> isWanted, string reason)
    {
        var histories = scope.Histories;
        var blocks = Threads.InBlocks(histories.Women, (first, end) =>
        {
            var own = new List<Spell>();
            var wanted = new List<Spell>(end - first);
            int offered = 0;
            for (int woman = first; woman < end; woman++)
            {
                own.Clear();
                AddSpells(histories, woman, own);
                offered += own.Count;
                foreach (var spell in own)
                {
                    if (isWanted(spell))
                    {
                        wanted.Add(spell);
                    }
                }
            }

            return (Wanted: wanted, Offered: offered);
        });

        var spells = new List<Spell>(blocks.Sum(block => block.Wanted.Count));
        Array.ForEach(blocks, block => spells.AddRange(block.Wanted));
        scope.LeftOut.Add("intervals", reason, blocks.Sum(block => block.Offered) - spells.Count);
        return scope.Restrict(spells, "intervals");
    }

    private static byte Capped(int order) => (byte)Math.Min(order, Screening.MostBirths);
}
