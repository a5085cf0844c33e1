using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Pair = System.Runtime.Intrinsics.Vector128<double>;
using Vector128 = System.Runtime.Intrinsics.Vector128;

namespace Birthspan;

/// <summary>A number for each of the twelve values of fecundability that stand for its distribution.</summary>
/// <remarks>
/// Arithmetic is node by node: <c>(x * y)[k] = x[k] * y[k]</c>. The numbers are held in pairs, which every processor
/// handles in one instruction, and in the same order of operations.
/// </remarks>
internal readonly struct ByNode(Pair a, Pair b, Pair c, Pair d, Pair e, Pair f)
{
    public const int Count = 12;

    private readonly Pair a = a;
    private readonly Pair b = b;
    private readonly Pair c = c;
    private readonly Pair d = d;
    private readonly Pair e = e;
    private readonly Pair f = f;

    /// <summary>The same number at every node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator ByNode(double number)
    {
        var pair = Vector128.Create(number);
        return new ByNode(pair, pair, pair, pair, pair, pair);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByNode operator +(in ByNode x, in ByNode y) =>
        new(x.a + y.a, x.b + y.b, x.c + y.c, x.d + y.d, x.e + y.e, x.f + y.f);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByNode operator -(in ByNode x, in ByNode y) =>
        new(x.a - y.a, x.b - y.b, x.c - y.c, x.d - y.d, x.e - y.e, x.f - y.f);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByNode operator *(in ByNode x, in ByNode y) =>
        new(x.a * y.a, x.b * y.b, x.c * y.c, x.d * y.d, x.e * y.e, x.f * y.f);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByNode operator *(double x, in ByNode y) => new(x * y.a, x * y.b, x * y.c, x * y.d, x * y.e, x * y.f);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByNode operator /(in ByNode x, in ByNode y) =>
        new(x.a / y.a, x.b / y.b, x.c / y.c, x.d / y.d, x.e / y.e, x.f / y.f);

    public static ByNode Of(IEnumerable<double> numbers)
    {
        double[] all = [.. numbers];
        return MemoryMarshal.Cast<double, ByNode>(all)[0];
    }

    /// <summary>The sum over the nodes of x times y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(in ByNode x, in ByNode y) =>
        Vector128.Sum((x.a * y.a) + (x.b * y.b) + ((x.c * y.c) + (x.d * y.d)) + ((x.e * y.e) + (x.f * y.f)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Sum() => Vector128.Sum(a + b + (c + d) + (e + f));
}
