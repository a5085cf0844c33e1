namespace Birthspan;

/// <summary>Lists of records that a run of tables has in common, so that each is made once. It serves one survey and one thread.</summary>
internal sealed class SharedRecords(BirthHistories histories)
{
    private const int ManyDeliveries = 200_000;
    private const long MostGarbage = 24 << 20;
    private const long WidestGaps = 110 << 20;

    private static long allocatedAtLastCollection;

    private readonly Dictionary<string, object> lists = [];

    /// <summary>The list of this name, which nobody may change.</summary>
    public List<T> Of<T>(string name, Func<List<T>> make) =>
        (List<T>)(lists.TryGetValue(name, out object? list) ? list : lists[name] = make());

    public void Clear() => lists.Clear();

    /// <summary>Frees the records of earlier tables. Left alone, the collector lets those of a dozen pile up, which triples the peak of memory.</summary>
    public void Tidy()
    {
        long allocated = GC.GetTotalAllocatedBytes();
        if (
            histories.Deliveries > ManyDeliveries
            && allocated - Volatile.Read(ref allocatedAtLastCollection) > MostGarbage
        )
        {
            Volatile.Write(ref allocatedAtLastCollection, allocated);

            // The gaps between large arrays stay with the process, so once they are wide the arrays are moved together.
            var last = GC.GetGCMemoryInfo();
            bool hasWideGaps = last.TotalCommittedBytes - last.PromotedBytes > WidestGaps;
            GC.Collect(
                GC.MaxGeneration,
                hasWideGaps ? GCCollectionMode.Aggressive : GCCollectionMode.Forced,
                blocking: true,
                compacting: hasWideGaps
            );
        }
    }
}
