namespace Birthspan;

/// <summary>The values between which a climb keeps one parameter.</summary>
internal readonly record struct Bounds(double Lowest, double Highest)
{
    public bool Surround(double value) => value > Lowest && value < Highest;

    /// <summary>Whether a value is at one of them, and a slope or a move would take it beyond.</summary>
    public bool Block(double value, double direction) => direction > 0 ? value >= Highest : value <= Lowest;
}
