using System.Numerics;
using System.Runtime.CompilerServices;

namespace Birthspan.Files;

/// <summary>Finds the first row that has a fingerprint, as a dictionary would in several times the room.</summary>
/// <remarks>
/// It is a hash table of row numbers. A fingerprint's low bits give its place; if that is taken, the next is tried.
/// An entry is 0 if it is free. Otherwise its low bits hold the row + 1, and its spare high bits a tag from the
/// fingerprint, so that few comparisons need to fetch the fingerprint itself.
/// </remarks>
internal sealed class IdIndex
{
    private const int Free = 0;
    private const int RowsFetchedTogether = 256;

    private readonly ulong[] prints;

    /// <summary>Its length is a power of two, and it is never more than two thirds full.</summary>
    private readonly int[] entries;
    private readonly int lowBits;
    private int fetched;

    public IdIndex(ulong[] prints)
    {
        this.prints = prints;
        int needed = prints.Length + (prints.Length / 2) + 1;
        entries = GC.AllocateUninitializedArray<int>((int)BitOperations.RoundUpToPowerOf2((uint)needed));
        lowBits = entries.Length - 1;

        // A fresh page that is read first costs the system two faults, and stops the other cores for the second.
        Array.Clear(entries);
    }

    /// <summary>Enters a row, and gives the first with its id: itself, if the id is new.</summary>
    public int Add(int row)
    {
        if (row >= fetched)
        {
            _ = FetchAhead(row);
            fetched = row + RowsFetchedTogether;
        }

        ref int entry = ref EntryOf(prints[row]);
        if (entry == Free)
        {
            entry = TagOf(prints[row]) | (row + 1);
        }

        return RowOf(entry);
    }

    /// <summary>The first row with this id, or −1.</summary>
    public int Find(ulong print) => RowOf(EntryOf(print));

    /// <summary>Brings the coming rows' entries into the cache together: one by one, each is a wait.</summary>
    /// <returns>Nothing of use; a result keeps the compiler from dropping the reads.</returns>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int FetchAhead(int row)
    {
        int seen = 0;
        foreach (ulong print in prints.AsSpan(row, Math.Min(RowsFetchedTogether, prints.Length - row)))
        {
            seen |= entries[(int)print & lowBits];
        }

        return seen;
    }

    private int TagOf(ulong print) => (int)(print >> 32) & ~lowBits;

    private int RowOf(int entry) => (entry & lowBits) - 1;

    /// <summary>The entry of this fingerprint, or the free one where it belongs.</summary>
    private ref int EntryOf(ulong print)
    {
        int tag = TagOf(print);
        int at = (int)print & lowBits;
        while (true)
        {
            ref int entry = ref entries[at];
            if (entry == Free || ((entry & ~lowBits) == tag && prints[RowOf(entry)] == print))
            {
                return ref entry;
            }

            at = (at + 1) & lowBits;
        }
    }
}
