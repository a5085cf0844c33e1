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

    private readonly ConcurrentStack<CellTotal[]> spare = [];

    /// <summary>A page of at least so many entries, which may hold anything.</summary>
    public CellTotal[] Borrow(int entries)
    {
        if (entries is <= Usual / 2 or > Usual)
        {
            return ArrayPool<CellTotal>.Shared.Rent(entries);
        }

        return spare.TryPop(out var page) ? page : GC.AllocateUninitializedArray<CellTotal>(Usual, pinned: true);
    }

    public void GiveBack(CellTotal[] page)
    {
        if (page.Length != Usual)
        {
            ArrayPool<CellTotal>.Shared.Return(page);
        }
        else if (spare.Count < MostSpare)
        {
            spare.Push(page);
        }
    }
}
