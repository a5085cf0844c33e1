using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>The inner loop of every variance, in vectors.</summary>
internal static class Squares
{
    /// <summary>For each of the sums, <c>sums[at] += factor * values[at] * values[at]</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddTo(Span<double> sums, ReadOnlySpan<double> values, double factor)
    {
        var sumVectors = MemoryMarshal.Cast<double, Vector<double>>(sums);
        var valueVectors = MemoryMarshal.Cast<double, Vector<double>>(values);
        for (int lane = 0; lane < sumVectors.Length; lane++)
        {
            sumVectors[lane] += factor * valueVectors[lane] * valueVectors[lane];
        }

        int firstLeftOver = sumVectors.Length * Vector<double>.Count;
        for (int at = firstLeftOver; at < sums.Length; at++)
        {
            sums[at] += factor * values[at] * values[at];
        }
    }
}
