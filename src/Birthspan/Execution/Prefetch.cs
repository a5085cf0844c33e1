using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace Birthspan;

/// <summary>Asks the processor for some memory that will soon be read, and does not wait for it.</summary>
/// <remarks>It is only a hint. It changes no value, and does no harm at any address.</remarks>
internal static class Prefetch
{
    public const int LineBytes = 64;

    private const int BytesAhead = 4096;

    /// <summary>In a pass over a long list: the records that come well after this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Beyond<T>(in T record) => After(record, BytesAhead);

    /// <summary>So many bytes of an array, from a place on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void From<T>(T[] values, int first, int bytes)
    {
        ref var start = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(values), first);
        for (int offset = 0; offset < bytes; offset += 2 * LineBytes)
        {
            After(start, offset);
            After(start, offset + LineBytes);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe void After<T>(in T value, int bytes)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0((byte*)Unsafe.AsPointer(ref Unsafe.AsRef(in value)) + bytes);
        }
    }
}
