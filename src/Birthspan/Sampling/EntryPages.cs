using System.Buffers;
using System.Collections.Concurrent;

namespace Birthspan;

/// <summary>Lends the pages of an <see cref="EntryBook"/>, so that one table after another can use the same.</summary>
/// <remarks>
/// Those of the usual size live long. Among the survey's large lists they would leave gaps too short for the next list,
/// so they are kept apart, in the heap of pinned arrays.
/// </remarks>
internal static class EntryPages
{
    public const int Usual = 1 << 16;

    /// <summary>These take 60 MB, and are enough for two tables of a survey of India's size.</summary>
    private const int MostSpare = 80;

    private static readonly ConcurrentStack<CellTotal[]> Spare = [];

    /// <summary>A page of at least so many entries, which may hold anything.</summary>
    public static CellTotal[] Borrow(int entries)
    {
        if (entries is <= Usual / 2 or > Usual)
        {
            return ArrayPool<CellTotal>.Shared.Rent(entries);
        }

        return Spare.TryPop(out var page) ? page : GC.AllocateUninitializedArray<CellTotal>(Usual, pinned: true);
    }

    public static void GiveBack(CellTotal[] page)
    {
        if (page.Length != Usual)
        {
            ArrayPool<CellTotal>.Shared.Return(page);
        }
        else if (Spare.Count < MostSpare)
        {
            Spare.Push(page);
        }
    }
}
