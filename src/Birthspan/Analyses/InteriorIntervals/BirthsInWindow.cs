namespace Birthspan;

/// <summary>A woman's deliveries in a window, and her weight.</summary>
internal readonly record struct BirthsInWindow(int Woman, int Deliveries, double Weight) : IRecord
{
    public int Order => Episode.Order;

    public Episode Episode => new Woman(Woman).Episode;
}
