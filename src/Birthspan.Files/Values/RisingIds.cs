using System.Buffers;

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

        var doRise = new bool[segments.Length];
        Threads.For(segments.Length, at =>
        {
            var before = at == 0 ? [] : segments[at - 1].BytesOf(segments[at - 1].Length - 1);
            doRise[at] = Rise(before, segments[at], width: segments[0].BytesOf(0).Length);
        });
        return !doRise.Contains(false);
    }

    private static bool Rise(ReadOnlySpan<byte> before, TextSegment ids, int width)
    {
        for (int row = 0; row < ids.Length; row++)
        {
            var id = ids.BytesOf(row);
            if (id.Length != width || id is [] or [.., (byte)' '] || id.SequenceCompareTo(before) <= 0)
            {
                return false;
            }

            before = id;
        }

        return ids.HasOnly(PlainLetters);
    }
}
