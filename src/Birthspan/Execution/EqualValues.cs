using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>Stretches of equal values, which are found a vector at a time.</summary>
internal static class EqualValues
{
    /// <summary>How many of one or more values, from the first on, are equal: 2 of 7, 7, 3, 7.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LengthOfFirst<T>(ReadOnlySpan<T> values)
        where T : IEquatable<T>
    {
        if (values is [var first, var second, ..] && !first.Equals(second))
        {
            return 1;
        }

        int other = values.IndexOfAnyExcept(values[0]);
        return other < 0 ? values.Length : other;
    }
}
