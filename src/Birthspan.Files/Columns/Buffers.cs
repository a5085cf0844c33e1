using System.Runtime.CompilerServices;

namespace Birthspan.Files;

/// <summary>Arrays that are used again for one batch after another.</summary>
internal static class Buffers
{
    /// <summary>Replaces an array that is too short with an empty one that has room to spare.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Ensure<T>(ref T[] buffer, int length)
    {
        if (buffer.Length < length)
        {
            buffer = new T[2 * length];
        }
    }
}
