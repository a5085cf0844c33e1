using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>A wait for the next birth, which the interview may have cut short. Life tables take these.</summary>
/// <param name="Woman">Her number.</param>
/// <param name="Delivery">The delivery that opens it, or <see cref="Episode.None"/>.</param>
/// <param name="Start">When it began.</param>
/// <param name="Months">How long it was seen to last.</param>
/// <param name="Order">The deliveries before it.</param>
/// <param name="EndsInBirth">False if it is censored.</param>
internal readonly record struct Spell(
    int Woman,
    int Delivery,
    CenturyMonth Start,
    short Months,
    byte Order,
    bool EndsInBirth
) : IWait
{
    /// <summary>The one that a delivery opens.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Spell(int delivery, CenturyMonth date, in DeliveryWait wait)
        : this(wait.Woman, delivery, date, wait.Months, wait.Order, wait.IsClosed) { }

    int IRecord.Order => Order;

    int IWait.MonthsSeen => Months;

    bool IWait.EndsInEvent => EndsInBirth;

    public CenturyMonth End => Start + Months;

    public Episode Episode
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Woman, Order, Start, Delivery, IsClosed: EndsInBirth);
    }
}
