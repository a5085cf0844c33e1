using System.Runtime.InteropServices;

namespace Birthspan.Cli;

/// <summary>Asks Linux to give the heap its memory 2 MB at a time. In pages of 4 kB, a large survey spends a tenth of its time being handed them.</summary>
/// <remarks>It is only advice: it changes no content, and where it is refused nothing follows.</remarks>
internal static class LargePages
{
    private const int HugePageAdvice = 14;
    private const long PageSize = 2 << 20;
    private const long Span = 8L << 30;

    public static void Ask()
    {
        if (OperatingSystem.IsLinux() && Environment.Is64BitProcess)
        {
            // The collector reserves one range for its whole heap, and fills it upwards.
            long heap = Marshal.UnsafeAddrOfPinnedArrayElement(GC.AllocateArray<byte>(1, pinned: true), 0);
            _ = Advise((nint)(heap & -PageSize), Span, HugePageAdvice);
        }
    }

    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nint start, long length, int advice);
}
