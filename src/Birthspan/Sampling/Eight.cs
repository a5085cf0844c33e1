using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Birthspan;

/// <summary>Eight numbers that are added and multiplied side by side, and stay in the processor's registers.</summary>
/// <remarks>An array of them can be read as plain numbers, eight to each.</remarks>
[StructLayout(LayoutKind.Sequential)]
internal readonly struct Eight(Vector128<double> a, Vector128<double> b, Vector128<double> c, Vector128<double> d)
{
    public const int Count = 8;

    private readonly Vector128<double> a = a;
    private readonly Vector128<double> b = b;
    private readonly Vector128<double> c = c;
    private readonly Vector128<double> d = d;

    public static Span<double> AsNumbers(Span<Eight> eights) => MemoryMarshal.Cast<Eight, double>(eights);

    /// <summary>Each of these, plus a factor times the same one of the others.</summary>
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
    public Eight Squared() => new(a * a, b * b, c * c, d * d);
}
