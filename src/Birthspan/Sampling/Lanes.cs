using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Birthspan;

/// <summary>A few numbers that are added and multiplied side by side, and stay in the processor's registers.</summary>
internal interface ILanes<T>
    where T : struct, ILanes<T>
{
    static abstract int Count { get; }

    /// <summary>Each of these, plus a factor times the same one of the others.</summary>
    T Plus(double factor, in T others);

    /// <summary>Each of these, plus the same one of the others.</summary>
    T Plus(in T others);

    T Squared();
}

internal static class Lanes
{
    /// <summary>An array of lanes, read as plain numbers.</summary>
    public static Span<double> AsNumbers<T>(T[] lanes)
        where T : struct, ILanes<T> => MemoryMarshal.Cast<T, double>(lanes.AsSpan());
}

[StructLayout(LayoutKind.Sequential)]
internal readonly struct Two(Vector128<double> a) : ILanes<Two>
{
    private readonly Vector128<double> a = a;

    public static int Count => 2;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Two Plus(double factor, in Two others) => new(a + (factor * others.a));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Two Plus(in Two others) => new(a + others.a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Two Squared() => new(a * a);
}

[StructLayout(LayoutKind.Sequential)]
internal readonly struct Four(Vector128<double> a, Vector128<double> b) : ILanes<Four>
{
    private readonly Vector128<double> a = a;
    private readonly Vector128<double> b = b;

    public static int Count => 4;

    public Vector128<double> Low => a;

    public Vector128<double> High => b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Four Plus(double factor, in Four others)
    {
        var times = Vector128.Create(factor);
        return new Four(a + (times * others.a), b + (times * others.b));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Four Plus(in Four others) => new(a + others.a, b + others.b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Four Squared() => new(a * a, b * b);
}

[StructLayout(LayoutKind.Sequential)]
internal readonly struct Eight(Vector128<double> a, Vector128<double> b, Vector128<double> c, Vector128<double> d)
    : ILanes<Eight>
{
    private readonly Vector128<double> a = a;
    private readonly Vector128<double> b = b;
    private readonly Vector128<double> c = c;
    private readonly Vector128<double> d = d;

    public static int Count => 8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Eight Plus(double factor, in Eight others)
    {
        var times = Vector128.Create(factor);
        return new Eight(
            a + (times * others.a),
            b + (times * others.b),
            c + (times * others.c),
            d + (times * others.d)
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Eight Plus(in Eight others) => new(a + others.a, b + others.b, c + others.c, d + others.d);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Eight Squared() => new(a * a, b * b, c * c, d * d);
}
