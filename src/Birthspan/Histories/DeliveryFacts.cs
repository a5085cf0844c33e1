namespace Birthspan;

/// <summary>The interval that a delivery opens. With its number and its date, that makes a spell.</summary>
/// <param name="Woman">The mother's number.</param>
/// <param name="Months">The months to her next delivery, or else to the interview.</param>
/// <param name="Order">Her deliveries up to this one, with any births that the file has lost.</param>
/// <param name="IsClosed">Whether she had another.</param>
internal readonly record struct DeliveryWait(int Woman, short Months, byte Order, bool IsClosed);

/// <summary>What many tables ask of a survey's dates of delivery. Each answer is worked out once.</summary>
/// <param name="histories">It is not read until something is asked.</param>
internal sealed class DeliveryFacts(BirthHistories histories)
{
    private readonly Lazy<CenturyMonth> earliest = new(() => histories.DeliveryDate.Earliest());
    private readonly Lazy<int> longestChildbearing = new(() => LongestIn(histories));
    private readonly Lazy<AllWaits> waits = new(() => WaitsIn(histories));

    /// <summary>The date of the first delivery, if there is any.</summary>
    public CenturyMonth Earliest => earliest.Value;

    /// <summary>The most months from any woman's first delivery to her last.</summary>
    public int LongestChildbearing => longestChildbearing.Value;

    /// <summary>The wait after each delivery.</summary>
    /// <remarks>
    /// With these, one loop can go over the deliveries of many women. A loop over each woman's own is much slower,
    /// since the processor cannot guess where it will end.
    /// </remarks>
    public DeliveryWait[] Waits => waits.Value.OfDelivery;

    /// <summary>The months of the longest of those.</summary>
    public int LongestWait => waits.Value.Longest;

    private static int LongestIn(BirthHistories histories)
    {
        var (firstDelivery, dates) = (histories.FirstDelivery, histories.DeliveryDate);
        int longest = 0;
        for (int woman = 0; woman + 1 < firstDelivery.Length && dates.Length > 0; woman++)
        {
            // For a childless woman both are one delivery of another, which spares a branch.
            int last = Unbranched.Max(0, firstDelivery[woman + 1] - 1);
            longest = Unbranched.Max(longest, dates[last] - dates[Unbranched.Min(firstDelivery[woman], last)]);
        }

        return longest;
    }

    private static AllWaits WaitsIn(BirthHistories histories)
    {
        var all = GC.AllocateUninitializedArray<DeliveryWait>(histories.DeliveryDate.Length);
        int[] longest = Threads.InBlocks(histories.Women, (first, end) => FillWaits(histories, first, end, all));
        return new AllWaits(all, longest.DefaultIfEmpty(0).Max());
    }

    /// <summary>Writes the waits of some women, and gives the months of the longest.</summary>
    private static int FillWaits(BirthHistories histories, int firstWoman, int endWoman, DeliveryWait[] into)
    {
        var (firstDelivery, dates) = (histories.FirstDelivery, histories.DeliveryDate);
        var (interviews, lostBirths) = (histories.Interview, histories.LostBirths);
        int longest = 0;
        for (int woman = firstWoman; woman < endWoman; woman++)
        {
            // Back from her open interval. Each ends where the one after it began.
            int first = firstDelivery[woman];
            int orderOfFirst = lostBirths[woman] + 1;
            var end = interviews[woman];
            bool isClosed = false;
            for (int delivery = firstDelivery[woman + 1] - 1; delivery >= first; delivery--)
            {
                var start = dates[delivery];
                byte order = (byte)(orderOfFirst + delivery - first);
                into[delivery] = new DeliveryWait(woman, (short)(end - start), order, isClosed);
                longest = Math.Max(longest, end - start);
                end = start;
                isClosed = true;
            }
        }

        return longest;
    }

    private sealed record AllWaits(DeliveryWait[] OfDelivery, int Longest);
}
