using System.Buffers;
using System.Buffers.Binary;

namespace Birthspan.Files;

/// <summary>Tells that a column's ids all differ, with no index of them, where the file is sorted by them.</summary>
/// <remarks>
/// Two texts can be one id, such as <c>"7.0"</c> and <c>" 7 "</c>. But that cannot be if they are of one length, have
/// no decimal mark, and do not end in a space. DHS's ids are such.
/// </remarks>
internal static class RisingIds
{
    private static readonly SearchValues<byte> PlainLetters = SearchValues.Create(
        " -0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"u8
    );

    /// <summary>False tells nothing: the ids may still differ.</summary>
    public static bool AreIn(Column column)
    {
        TextSegment[] segments = [.. column.Segments.OfType<TextSegment>()];
        if (segments.Length == 0 || segments.Length < column.Segments.Length)
        {
            return false;
        }

        int width = segments[0].Width;
        if (width == 0 || Array.Exists(segments, segment => segment.Width != width))
        {
            return false;
        }

        var doRise = new bool[segments.Length];
        Threads.For(segments.Length, at =>
        {
            var ids = segments[at].Bytes;
            var before = at == 0 ? [] : segments[at - 1].Bytes[^width..];
            bool rise = width is >= sizeof(ulong) and <= 2 * sizeof(ulong) ? RiseAsWords(ids, width) : Rise(ids, width);
            doRise[at] = rise && ids[..width].SequenceCompareTo(before) > 0 && !ids.ContainsAnyExcept(PlainLetters);
        });
        return !doRise.Contains(false);
    }

    /// <summary>Whether each id is above the one before, and ends in no space.</summary>
    private static bool Rise(ReadOnlySpan<byte> ids, int width)
    {
        ReadOnlySpan<byte> before = [];
        for (int start = 0; start < ids.Length; start += width)
        {
            var id = ids.Slice(start, width);
            if (id[^1] == ' ' || id.SequenceCompareTo(before) <= 0)
            {
                return false;
            }

            before = id;
        }

        return true;
    }

    /// <summary>The same, where an id is compared as two numbers: its first eight bytes, and its last eight.</summary>
    private static bool RiseAsWords(ReadOnlySpan<byte> ids, int width)
    {
        var (headBefore, tailBefore) = (0UL, 0UL);
        for (int start = 0; start < ids.Length; start += width)
        {
            ulong head = BinaryPrimitives.ReadUInt64BigEndian(ids.Slice(start, sizeof(ulong)));
            ulong tail = BinaryPrimitives.ReadUInt64BigEndian(ids.Slice(start + width - sizeof(ulong), sizeof(ulong)));
            bool rises = (head > headBefore) | ((head == headBefore) & (tail > tailBefore));
            if (!rises || (byte)tail == ' ')
            {
                return false;
            }

            (headBefore, tailBefore) = (head, tail);
        }

        return true;
    }
}
