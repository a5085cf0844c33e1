using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>A child or a delivery, as the record of a table about births.</summary>
/// <param name="Episode">
/// The interval before or after it, whichever the table is about. A variable of births is that of the child herself.
/// </param>
internal readonly record struct Birth(Episode Episode) : IRecord
{
    public int Woman => Episode.Woman;

    public int Order => Episode.Order;

    /// <summary>The child's place in a column of births, such as a role.</summary>
    public int Child => Episode.Child;

    /// <summary>Any child, with the interval that her delivery closes. A first delivery closes none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Birth Of(BirthHistories histories, int woman, int delivery, int child)
    {
        if (delivery > histories.FirstDelivery[woman])
        {
            return Closing(histories, woman, delivery, child);
        }

        int order = histories.LostBirths[woman];
        return new Birth(new Episode(woman, order, Start: default, Episode.None, IsClosed: true, child));
    }

    /// <summary>A delivery, with the interval that it opens. Of twins, the last born stands for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Birth Opening(BirthHistories histories, int woman, int delivery)
    {
        bool hasNext = delivery + 1 < histories.FirstDelivery[woman + 1];
        return new Birth(IntervalAfter(histories, woman, delivery, hasNext, histories.LastBirthOf(delivery)));
    }

    /// <summary>A child of a delivery other than her mother's first, with the interval that it closes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Birth Closing(BirthHistories histories, int woman, int delivery, int child) =>
        new(IntervalAfter(histories, woman, delivery - 1, isClosed: true, child));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Episode IntervalAfter(BirthHistories histories, int woman, int delivery, bool isClosed, int child)
    {
        int order = delivery - histories.FirstDelivery[woman] + 1 + histories.LostBirths[woman];
        return new Episode(woman, order, histories.DeliveryDate[delivery], delivery, isClosed, child);
    }
}
