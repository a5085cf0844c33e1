using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>Finds the places of dates among the deliveries of a survey's women.</summary>
internal readonly struct DeliverySearch(BirthHistories histories)
{
    private readonly int[] firstDelivery = histories.FirstDelivery;
    private readonly CenturyMonth[] dates = histories.DeliveryDate;

    /// <summary>How many of a woman's dated deliveries came before a month.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CountBefore(int woman, CenturyMonth month)
    {
        int first = firstDelivery[woman];
        return DateSearch.CountBefore(dates.AsSpan()[first..], firstDelivery[woman + 1] - first, month);
    }

    /// <summary>The number of her first delivery in a month or after it; one past her last, if she has none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FirstFrom(int woman, CenturyMonth month) => firstDelivery[woman] + CountBefore(woman, month);
}
