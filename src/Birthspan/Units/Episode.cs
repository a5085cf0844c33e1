using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>Where a record lies in a woman's history.</summary>
/// <param name="Woman">Her number.</param>
/// <param name="Order">The order of the interval.</param>
/// <param name="Start">When the interval began.</param>
/// <param name="Delivery">The delivery that opens it, or <see cref="None"/>.</param>
/// <param name="IsClosed">Whether the next delivery has ended it.</param>
/// <param name="Child">
/// The birth that the record is about, if it is about one. Otherwise a birth's variables are the opening child's.
/// </param>
internal readonly record struct Episode(
    int Woman,
    int Order,
    CenturyMonth Start,
    int Delivery,
    bool IsClosed,
    int Child = Episode.None
) : IRecord
{
    public const int None = -1;

    Episode IRecord.Episode => this;

    /// <summary>False for a child of a first delivery, before whom there is no interval.</summary>
    public bool HasStart => Delivery != None || Child == None;

    /// <summary>The delivery of the record's <see cref="Child"/>, who either opens or closes the interval.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int DeliveryOfChild(BirthHistories histories)
    {
        if (Delivery == None)
        {
            return histories.FirstDelivery[Woman];
        }

        return Delivery + (Child < histories.FirstBirth[Delivery + 1] ? 0 : 1);
    }
}
