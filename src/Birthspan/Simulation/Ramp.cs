using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>
/// A factor that is 1 until one month, moves in a straight line to its last value at another, and stays there.
/// </summary>
internal readonly struct Ramp(double from, double to, double last)
{
    private readonly double slope = to > from ? (last - 1) / (to - from) : 0;

    public static Ramp Flat => Step(double.PositiveInfinity, last: 1);

    public static Ramp Step(double month, double last) => new(from: month, to: month, last);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(double month)
    {
        if (month >= to)
        {
            return last;
        }

        return month <= from ? 1 : 1 + (slope * (month - from));
    }
}
