using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>The lesser and greater of two numbers of months, for loops over millions of records.</summary>
/// <remarks>
/// In a loop, <see cref="Math.Min(int, int)"/> becomes a branch, which the processor often guesses wrongly. These use
/// the sign of the difference as a mask instead. The difference must not overflow.
/// </remarks>
internal static class Unbranched
{
    private const int SignBit = 31;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Min(int a, int b) => b + IfNegative(a - b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Max(int a, int b) => a - IfNegative(a - b);

    /// <summary>1 if a condition holds, and otherwise 0. Written in place, a joined condition would branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OneIf(bool holds) => Unsafe.BitCast<bool, byte>(holds);

    /// <summary>One number if a condition holds, and otherwise the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int If(bool holds, int number, int otherwise) => otherwise ^ (-OneIf(holds) & (number ^ otherwise));

    /// <summary>The number if it is negative, and otherwise 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int IfNegative(int number) => number & (number >> SignBit);
}
