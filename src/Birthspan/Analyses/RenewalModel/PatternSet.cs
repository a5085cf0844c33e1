using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>Numbers short lists from 0, in the order in which they are first met, and keeps one copy of each.</summary>
/// <remarks>It is a hash table in which a list takes the first free slot from that of its hash on.</remarks>
internal sealed class PatternSet
{
    private const int BitsOfHash = 32;

    /// <summary>2³² over the golden ratio, whose multiples are spread evenly in their high bits.</summary>
    private const uint Spreader = 2_654_435_769;

    private readonly List<int> items = [];
    private readonly List<int> starts = [0];

    /// <summary>At most half of them are taken, and their number is a power of 2.</summary>
    private Slot[] slots = new Slot[2];

    /// <summary>How many low bits a hash loses to become the place of a slot.</summary>
    private int spareBits = BitsOfHash - 1;

    public int Count => starts.Count - 1;

    /// <summary>A list. Once it has been changed, no more may be numbered.</summary>
    public Span<int> this[int number]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => CollectionsMarshal.AsSpan(items)[starts[number]..starts[number + 1]];
    }

    /// <summary>What one item adds to the hash of a list, which is the sum over its items.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint HashOf(int item)
    {
        uint spread = unchecked((uint)(item + 1) * Spreader);
        return unchecked((spread ^ (spread >> (BitsOfHash / 2))) * Spreader);
    }

    /// <summary>The number of a list, which is kept if it is new. Equal lists must come with equal hashes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NumberOf(ReadOnlySpan<int> list, uint hash)
    {
        for (int place = (int)(hash >> spareBits); slots[place].IsTaken; place = After(place))
        {
            if (slots[place].Hash == hash && this[slots[place].Number].SequenceEqual(list))
            {
                return slots[place].Number;
            }
        }

        return Add(list, hash);
    }

    private int After(int place) => (place + 1) & (slots.Length - 1);

    private int Add(ReadOnlySpan<int> list, uint hash)
    {
        items.AddRange(list);
        starts.Add(items.Count);
        if (2 * Count > slots.Length)
        {
            Grow();
        }

        Place(new Slot(hash, NumberFromOne: Count));
        return Count - 1;
    }

    private void Grow()
    {
        var old = slots;
        slots = new Slot[2 * old.Length];
        spareBits--;
        foreach (var slot in old)
        {
            if (slot.IsTaken)
            {
                Place(slot);
            }
        }
    }

    private void Place(Slot slot)
    {
        int place = (int)(slot.Hash >> spareBits);
        while (slots[place].IsTaken)
        {
            place = After(place);
        }

        slots[place] = slot;
    }

    private readonly record struct Slot(uint Hash, int NumberFromOne)
    {
        public bool IsTaken => NumberFromOne > 0;

        public int Number => NumberFromOne - 1;
    }
}
