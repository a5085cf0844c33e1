using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Birthspan;

/// <summary>Finds a date's place among one woman's deliveries.</summary>
/// <remarks>
/// The plain way steps on while a delivery is earlier, and the processor cannot guess where that will end. So eight
/// dates are compared at once, and those that are other women's are ignored.
/// </remarks>
internal static class DateSearch
{
    private const int AtOnce = 8;

    /// <summary>How many of the first dates, which rise, are before a given one.</summary>
    /// <param name="dates">Those dates, and any that follow them.</param>
    /// <param name="count">How many are searched.</param>
    /// <param name="date">The given date.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CountBefore(ReadOnlySpan<CenturyMonth> dates, int count, CenturyMonth date)
    {
        int before = 0;
        if (dates.Length >= AtOnce)
        {
            var fours = MemoryMarshal.Cast<CenturyMonth, Vector128<int>>(dates[..AtOnce]);
            var limit = Vector128.Create(date.Code);
            uint early = Vector128.LessThan(fours[0], limit).ExtractMostSignificantBits();
            early |= Vector128.LessThan(fours[1], limit).ExtractMostSignificantBits() << Vector128<int>.Count;
            before = Unbranched.Min(count, BitOperations.TrailingZeroCount(~early));
            if (before < AtOnce)
            {
                return before;
            }
        }

        while (before < count && dates[before] < date)
        {
            before++;
        }

        return before;
    }
}
