using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Birthspan;

/// <summary>Three figures side by side: those of an interval's length to the powers 0, 1 and 2.</summary>
internal readonly record struct LengthPowers(double Zeroth, double First, double Second)
{
    public const int Count = 3;

    public static LengthPowers Of(double months) => new(1, months, months * months);

    /// <summary>These as the first three of four lanes, which are added and multiplied more quickly.</summary>
    public Four InLanes() => new(Vector128.Create(Zeroth, First), Vector128.Create(Second, 0));

    /// <summary>The way back from <see cref="InLanes"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LengthPowers OfLanes(Four lanes) => new(lanes.Low[0], lanes.Low[1], lanes.High[0]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LengthPowers operator +(LengthPowers a, LengthPowers b) =>
        new(a.Zeroth + b.Zeroth, a.First + b.First, a.Second + b.Second);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LengthPowers operator -(LengthPowers a, LengthPowers b) =>
        new(a.Zeroth - b.Zeroth, a.First - b.First, a.Second - b.Second);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LengthPowers operator *(double factor, LengthPowers a) =>
        new(factor * a.Zeroth, factor * a.First, factor * a.Second);
}
