using System.Buffers;
using System.Collections.Concurrent;

namespace Birthspan;

/// <summary>Lends pages to the entry books of one survey, so that one table after another can use the same.</summary>
/// <remarks>
/// Those of the usual size live long. Among the survey's large lists they would leave gaps too short for the next list,
/// so they are kept apart, in the heap of pinned arrays.
/// </remarks>
internal sealed class EntryPages
{
    public const int Usual = 1 << 16;

    /// <summary>These take 60 MB, and are enough for two tables of a survey of India's size.</summary>
    private const int MostSpare = 80;

    /// <summary>
    /// The first pages are cut from one sheet, which is enough for one table. The system supplies one large array much
    /// faster than many small ones, and a part that is never written takes no memory.
    /// </summary>
    private const int PagesInSheet = 24;

    private readonly ConcurrentStack<ArraySegment<CellTotal>> spare = [];
    private readonly Lazy<CellTotal[]> sheet = new(() => NewArray(PagesInSheet * Usual));
    private long made;

    /// <summary>A page of at least so many entries, which may hold anything.</summary>
    public ArraySegment<CellTotal> Borrow(int entries)
    {
        if (entries is <= Usual / 2 or > Usual)
        {
            return ArrayPool<CellTotal>.Shared.Rent(entries);
        }

        if (spare.TryPop(out var page))
        {
            return page;
        }

        long earlier = Interlocked.Increment(ref made) - 1;
        if (earlier < PagesInSheet)
        {
            return new ArraySegment<CellTotal>(sheet.Value, (int)earlier * Usual, Usual);
        }

        return NewArray(Usual);
    }

    public void GiveBack(ArraySegment<CellTotal> page)
    {
        if (page.Count != Usual)
        {
            ArrayPool<CellTotal>.Shared.Return(page.Array!);
        }
        else if (spare.Count < MostSpare)
        {
            spare.Push(page);
        }
    }

    private static CellTotal[] NewArray(int entries) => GC.AllocateUninitializedArray<CellTotal>(entries, pinned: true);
}
