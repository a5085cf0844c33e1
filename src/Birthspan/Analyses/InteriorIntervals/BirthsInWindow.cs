namespace Birthspan;

/// <summary>A woman's deliveries in a window, and her weight.</summary>
/// <param name="Woman">Her number.</param>
/// <param name="Deliveries">How many they are.</param>
/// <param name="Weight">Her weight.</param>
/// <param name="From">The delivery that opens the first interior interval that is taken.</param>
/// <param name="Intervals">How many are taken.</param>
internal readonly record struct BirthsInWindow(int Woman, int Deliveries, double Weight, int From, int Intervals)
    : IRecord
{
    public int Order => Episode.Order;

    public Episode Episode => new Woman(Woman).Episode;

    /// <summary>The length of one of the intervals that are taken, counted from 0.</summary>
    public int MonthsOf(int interval, BirthHistories histories) =>
        histories.DeliveryDate[From + interval + 1] - histories.DeliveryDate[From + interval];
}
