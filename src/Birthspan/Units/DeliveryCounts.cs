using System.Runtime.CompilerServices;

namespace Birthspan;

internal static class DeliveryCounts
{
    /// <summary>How many of a woman's dated deliveries came before a month.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int DeliveriesBefore(this BirthHistories histories, int woman, CenturyMonth month)
    {
        int[] firstDelivery = histories.FirstDelivery;
        int first = firstDelivery[woman];
        return DateSearch.CountBefore(histories.DeliveryDate.AsSpan(first), firstDelivery[woman + 1] - first, month);
    }
}
