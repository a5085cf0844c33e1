namespace Birthspan;

/// <summary>Figures of a survey's dates of delivery for which many tables ask. Each is worked out once.</summary>
internal sealed class DeliveryFacts(int[] firstDelivery, CenturyMonth[] dates)
{
    private readonly Lazy<CenturyMonth> earliest = new(dates.Earliest);
    private readonly Lazy<int> longestChildbearing = new(() => LongestIn(firstDelivery, dates));

    /// <summary>The date of the first delivery, if there is any.</summary>
    public CenturyMonth Earliest => earliest.Value;

    /// <summary>The most months from any woman's first delivery to her last.</summary>
    public int LongestChildbearing => longestChildbearing.Value;

    private static int LongestIn(int[] firstDelivery, CenturyMonth[] dates)
    {
        int longest = 0;
        for (int woman = 0; woman + 1 < firstDelivery.Length && dates.Length > 0; woman++)
        {
            // For a childless woman both are one delivery of another, which spares a branch.
            int last = Unbranched.Max(0, firstDelivery[woman + 1] - 1);
            longest = Unbranched.Max(longest, dates[last] - dates[Unbranched.Min(firstDelivery[woman], last)]);
        }

        return longest;
    }
}
