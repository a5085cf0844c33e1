using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Birthspan.Files;

/// <summary>
/// Lines up the slots that hold births, where a Stata file has them side by side in one or two bytes each.
/// </summary>
/// <remarks>
/// The plain way decodes one slot of every row at a time. Here sixteen slots of a row are copied at once, and the next
/// row overwrites those that were not births: the rows a, b, ·, · and c, ·, ·, · give a, b, c. Where the latest birth
/// is first, the rows are taken from the last, and the whole line is then turned round.
/// </remarks>
internal sealed class StataBirths(StataStrips strips, StataShorts shorts)
{
    private const int SlotsAtOnce = 16;

    /// <summary>With fewer slots side by side, the plain way is quicker.</summary>
    private const int FewestSlots = 4;

    /// <summary>
    /// The rows that have more births than are copied at once, each with the place of its first slot.
    /// </summary>
    private readonly List<(int Row, int Place)> longRows = [];
    private byte[] line = [];

    /// <inheritdoc cref="Batch.TryBirths"/>
    public bool TryDecode(ReadOnlySpan<int> slots, ReadOnlySpan<byte> counts, bool isLatestFirst, Span<short> into)
    {
        if (!AreAllShorts(slots) || strips.CountAlike(slots) < FewestSlots)
        {
            return false;
        }

        var first = strips[slots[0]];
        int copied = Math.Min(SlotsAtOnce, strips.CountAlike(slots));
        Buffers.Ensure(ref line, (into.Length * sizeof(short)) + StataStrip.Slack);
        LineUp(first, counts, copied, isLatestFirst);
        shorts.Decode(first.Field.Type, line, into);
        foreach (var (row, place) in CollectionsMarshal.AsSpan(longRows))
        {
            for (int slot = copied; slot < counts[row]; slot++)
            {
                into[place + slot] =
                    slot < slots.Length ? shorts.Decode(strips[slots[slot]], row) : ShortPacking.Missing;
            }
        }

        if (isLatestFirst)
        {
            ShortPacking.Reverse(into);
        }

        return true;
    }

    private bool AreAllShorts(ReadOnlySpan<int> slots)
    {
        foreach (int column in slots)
        {
            if (column < 0 || !shorts.Takes(strips[column].Field))
            {
                return false;
            }
        }

        return !slots.IsEmpty;
    }

    private void LineUp(StataCells first, ReadOnlySpan<byte> counts, int copied, bool isFromLast)
    {
        longRows.Clear();
        var bytes = first.Bytes;
        var into = line.AsSpan();
        var (stride, width) = (first.Stride, first.Field.Width);
        int lanes = Vector128<byte>.Count;
        int step = isFromLast ? -1 : 1;
        int place = 0;
        for (int row = isFromLast ? counts.Length - 1 : 0; (uint)row < (uint)counts.Length; row += step)
        {
            var cells = bytes.Slice(row * stride, 2 * lanes);
            var room = into.Slice(place * width, 2 * lanes);
            Vector128.Create(cells).CopyTo(room);
            Vector128.Create(cells[lanes..]).CopyTo(room[lanes..]);
            if (counts[row] > copied)
            {
                longRows.Add((row, place));
            }

            place += counts[row];
        }
    }
}
