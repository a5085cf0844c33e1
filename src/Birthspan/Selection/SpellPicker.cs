using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>The spells to take from a woman's timeline: from one up to, but not including, another.</summary>
internal delegate (int From, int To) SpellChoice(in Timeline line, int woman);

/// <summary>Lists the chosen spells of every woman, in order of woman, on several threads.</summary>
/// <remarks>
/// Each block of women fills the list from the most that the women before it could need; then the gaps are closed.
/// </remarks>
internal static class SpellPicker
{
    /// <summary>The spells that a choice takes.</summary>
    /// <typeparam name="T">A spell, or an interval, which is a spell under another name.</typeparam>
    /// <param name="histories">The survey.</param>
    /// <param name="fromUnion">Whether first union opens a spell.</param>
    /// <param name="choice">Which of a woman's spells are taken.</param>
    /// <param name="mostBefore">The most spells that the women before a given one can have between them.</param>
    public static List<T> Pick<T>(
        BirthHistories histories,
        bool fromUnion,
        SpellChoice choice,
        Func<int, int> mostBefore
    )
        where T : struct, IRecord
    {
        var records = new List<T>(mostBefore(histories.Women));
        CollectionsMarshal.SetCount(records, records.Capacity);
        Buckets.Compact(records, Threads.InBlocks(histories.Women, FillBlock));
        return records;

        Range FillBlock(int first, int end)
        {
            var spells = MemoryMarshal.Cast<T, Spell>(CollectionsMarshal.AsSpan(records));
            int next = mostBefore(first);
            for (int woman = first; woman < end; woman++)
            {
                var line = new Timeline(histories, woman, fromUnion);
                var (from, to) = choice(line, woman);
                next += line.CopyTo(spells[next..], from, to);
            }

            return mostBefore(first)..next;
        }
    }
}
