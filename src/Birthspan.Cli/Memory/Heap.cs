using System.Runtime.InteropServices;

namespace Birthspan.Cli;

/// <summary>Prepares the process's memory for a large survey.</summary>
/// <remarks>
/// A quarter of its time would go to page faults, and to collections that free little. Both steps are only requests.
/// Untouched room costs nothing, and a system that refuses either works as it would have.
/// </remarks>
internal static class Heap
{
    private const long SmallObjectBytes = 112L << 20;
    private const long LargeArrayBytes = 160L << 20;
    private const long AmpleMemory = 2L << 30;
    private const long HugePage = 2L << 20;
    private const int AdviseHugePages = 14;

    /// <summary>Where the heap begins; 0 if that is not known.</summary>
    private static nint start;

    /// <summary>Call it first, and once.</summary>
    public static void Prepare()
    {
        if (!Environment.Is64BitProcess || GC.GetGCMemoryInfo().TotalAvailableMemoryBytes < AmpleMemory)
        {
            return;
        }

        if (OperatingSystem.IsLinux())
        {
            // The collector reserves one range and fills it upwards, so an early object marks its start.
            byte[] marker = GC.AllocateArray<byte>(1, pinned: true);
            long address = Marshal.UnsafeAddrOfPinnedArrayElement(marker, 0);
            start = (nint)(address - (address % HugePage));
            AskForHugePages();
        }

        // Collection resumes by itself once either amount has been allocated.
        _ = GC.TryStartNoGCRegion(SmallObjectBytes + LargeArrayBytes, LargeArrayBytes, disallowFullBlockingGC: true);
    }

    /// <summary>Room that the collector gives back to the system loses this request, so it is made again.</summary>
    public static void AskForHugePages()
    {
        if (start != 0)
        {
            _ = Advise(start, (nuint)AmpleMemory, AdviseHugePages);
        }
    }

    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nint start, nuint length, int advice);
}
