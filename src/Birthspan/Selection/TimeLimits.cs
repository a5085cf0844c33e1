using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>When the intervals of a selection may begin and end. A limit that was not set is never passed.</summary>
internal sealed class TimeLimits(BirthHistories histories, IntervalSelection selection)
{
    private const int BeganEarlier = 1;
    private const int BeganLater = 2;
    private const int EndedEarlier = 3;

    private readonly int mostAgo = selection.StartedWithin ?? int.MaxValue;
    private readonly int leastAgo = selection.StartedBefore ?? int.MinValue;
    private readonly int firstStart = selection.StartedBetween?.From.Code ?? int.MinValue;
    private readonly int lastStart = selection.StartedBetween?.To.Code ?? int.MaxValue;
    private readonly int mostEndedAgo = selection.EndedWithin ?? int.MaxValue;

    /// <summary>Null unless a limit counts back from them, since a file of intervals may have none.</summary>
    private readonly CenturyMonth[]? interviews = CountsBack(selection) ? histories.Interview : null;

    /// <summary>The test of the limits; null if there are none.</summary>
    /// <typeparam name="T">A spell, or an interval, which is a spell under another name.</typeparam>
    public static Screen<T>? ScreenOf<T>(BirthHistories histories, IntervalSelection selection)
        where T : struct, IRecord
    {
        if (!CountsBack(selection) && selection.StartedBetween is null)
        {
            return null;
        }

        var limits = new TimeLimits(histories, selection);
        bool hasOneLimit = selection is { StartedBefore: null, StartedBetween: null, EndedWithin: null };
        Judge<Spell> judge = hasOneLimit ? limits.JudgeByStartedWithin : limits.Judge;
        return new Screen<T>(["began-earlier", "began-later", "ended-earlier"], (records, verdicts) =>
            judge(MemoryMarshal.Cast<T, Spell>(records), verdicts)
        );
    }

    private static bool CountsBack(IntervalSelection selection) =>
        selection is not { StartedWithin: null, StartedBefore: null, EndedWithin: null };

    /// <summary>For the commonest limit, where it is the only one.</summary>
    private void JudgeByStartedWithin(ReadOnlySpan<Spell> spells, Span<int> verdicts)
    {
        var (ofWomen, limit) = (interviews!, mostAgo);
        verdicts = verdicts[..spells.Length];
        for (int at = 0; at < spells.Length; at++)
        {
            verdicts[at] = Screen.If(ofWomen[spells[at].Woman] - spells[at].Start > limit, BeganEarlier);
        }
    }

    /// <summary>The reasons are tried from the last to the first, so that the first that applies stands.</summary>
    private void Judge(ReadOnlySpan<Spell> spells, Span<int> verdicts)
    {
        for (int at = 0; at < spells.Length; at++)
        {
            ref readonly var spell = ref spells[at];
            int start = spell.Start.Code;
            int monthsAgo = interviews is null ? 0 : interviews[spell.Woman].Code - start;
            int verdict = Screen.If(monthsAgo - spell.Months > mostEndedAgo, EndedEarlier);
            verdict = Screen.If((monthsAgo < leastAgo) | (start > lastStart), BeganLater, verdict);
            verdicts[at] = Screen.If((monthsAgo > mostAgo) | (start < firstStart), BeganEarlier, verdict);
        }
    }
}
