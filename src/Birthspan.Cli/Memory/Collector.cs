namespace Birthspan.Cli;

/// <summary>
/// The program's policy on memory: it collects garbage where a large survey would otherwise raise the peak.
/// </summary>
internal sealed class Collector : MemoryPolicy
{
    private const long ManyValues = 20_000_000;
    private const int ManyDeliveries = 200_000;
    private const long WidestGaps = 50 << 20;

    /// <summary>
    /// A collection stops every thread, and garbage in a heap of this size raises no peak that matters.
    /// </summary>
    private const long SmallHeap = 210 << 20;

    /// <summary>The heap is collected once as much garbage again would take it past this size.</summary>
    private const long Room = 280 << 20;

    /// <summary>A collection must be able to free this share of the heap.</summary>
    private const double LeastShareOfGarbage = 0.05;

    /// <summary>A heap of this size troubles no computer, so its gaps are left to be filled again.</summary>
    private const long ModestHeap = 350 << 20;

    private long allocatedAtLastCollection;

    /// <summary>Small tables, such as a simulation's, can then raise the peak too.</summary>
    private volatile bool hasSeenLargeSurvey;

    private static long InUse => GC.GetTotalMemory(forceFullCollection: false);

    /// <summary>Frees all that it can, and gives the room back to the system.</summary>
    public static void Compact()
    {
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        Heap.AskForHugePages();
    }

    /// <summary>The columns were small objects. The large arrays that follow could not use their room.</summary>
    public override void AfterReading(long values)
    {
        if (values > ManyValues && InUse > SmallHeap)
        {
            Compact();
        }
    }

    /// <summary>Left alone, the records of a dozen tables pile up, which triples the peak.</summary>
    public override void BetweenTables(int deliveries)
    {
        if (deliveries > ManyDeliveries)
        {
            hasSeenLargeSurvey = true;
        }

        long allocated = GC.GetTotalAllocatedBytes();
        if (
            !hasSeenLargeSurvey || !IsWorthCollecting(garbage: allocated - Volatile.Read(ref allocatedAtLastCollection))
        )
        {
            return;
        }

        Volatile.Write(ref allocatedAtLastCollection, allocated);
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Forced, blocking: true, compacting: false);
        Heap.AskForHugePages();

        // The gaps between large arrays stay with the process, so once they are wide the arrays are moved together.
        var heap = GC.GetGCMemoryInfo();
        long gaps = heap.TotalCommittedBytes - heap.PromotedBytes;
        if (heap.TotalCommittedBytes > ModestHeap && gaps > Math.Max(WidestGaps, heap.PromotedBytes / 4))
        {
            Compact();
        }
    }

    /// <summary>The fuller the heap is, the less garbage may gather in it.</summary>
    private static bool IsWorthCollecting(long garbage)
    {
        long inUse = InUse;
        return inUse > SmallHeap && inUse + garbage > Room && garbage > LeastShareOfGarbage * inUse;
    }
}
