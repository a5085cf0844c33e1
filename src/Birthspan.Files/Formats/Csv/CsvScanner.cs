using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Birthspan.Files;

/// <summary>Finds the separators in a row of CSV, sixteen bytes at a time.</summary>
/// <remarks>
/// A comparison of sixteen bytes gives a bit for each. In <c>12,7,"a"</c> the separators give bits 2 and 4, and the
/// first quote bit 5; the separators below that bit are taken.
/// </remarks>
internal static class CsvScanner
{
    /// <summary>The text must have this many line ends after it, and the marks this much room to spare.</summary>
    public const int Step = 16;

    /// <summary>Notes each separator up to the next quote or line end, and gives the place of that.</summary>
    /// <param name="bytes">The text.</param>
    /// <param name="start">Where to begin.</param>
    /// <param name="separator">The byte between values.</param>
    /// <param name="marks">Where the places are noted.</param>
    /// <param name="count">How many have been. It does not rise above <paramref name="most"/>.</param>
    /// <param name="most">The most that are kept.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int MarkSeparators(byte[] bytes, int start, byte separator, int[] marks, ref int count, int most)
    {
        var separators = Vector128.Create(separator);
        int found = count;
        for (int at = start; ; at += Step)
        {
            var block = Vector128.Create(bytes, at);
            var isStop =
                Vector128.Equals(block, Vector128.Create(CsvSyntax.Feed))
                | Vector128.Equals(block, Vector128.Create(CsvSyntax.Return))
                | Vector128.Equals(block, Vector128.Create(CsvSyntax.Quote));
            uint stops = isStop.ExtractMostSignificantBits();

            // The bits below the lowest that is set; with no stop, all of them.
            uint beforeStop = (stops & (0 - stops)) - 1;
            uint bits = Vector128.Equals(block, separators).ExtractMostSignificantBits() & beforeStop;
            while (bits != 0)
            {
                marks[found] = at + BitOperations.TrailingZeroCount(bits);
                found++;

                // Clears the lowest bit that is set.
                bits &= bits - 1;
            }

            found = Math.Min(found, most);
            if (stops != 0)
            {
                count = found;
                return at + BitOperations.TrailingZeroCount(stops);
            }
        }
    }
}
