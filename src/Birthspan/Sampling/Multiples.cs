using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>Adds multiples of lines of numbers to a line of sums, a vector at a time.</summary>
/// <remarks>Each sum is worked out alone, so the width of the processor's vectors changes no result.</remarks>
internal static class Multiples
{
    /// <summary>For each place: sum += factor × value + otherFactor × other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(
        Span<double> sums,
        double factor,
        ReadOnlySpan<double> values,
        double otherFactor,
        ReadOnlySpan<double> others
    )
    {
        var into = MemoryMarshal.Cast<double, Vector<double>>(sums);
        var first = MemoryMarshal.Cast<double, Vector<double>>(values)[..into.Length];
        var second = MemoryMarshal.Cast<double, Vector<double>>(others)[..into.Length];
        var times = new Vector<double>(factor);
        var otherTimes = new Vector<double>(otherFactor);
        for (int at = 0; at < into.Length; at++)
        {
            into[at] += (times * first[at]) + (otherTimes * second[at]);
        }

        for (int at = into.Length * Vector<double>.Count; at < sums.Length; at++)
        {
            sums[at] += (factor * values[at]) + (otherFactor * others[at]);
        }
    }
}
