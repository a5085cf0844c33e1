namespace Birthspan;

/// <summary>
/// The last closed intervals that straddle a date, by which Srinivasan (1980) would judge a programme.
/// </summary>
internal static class ProgrammeStart
{
    /// <summary>Removes, and counts, the intervals that were not under way when a month began.</summary>
    public static void KeepStraddling(Scope scope, List<Interval> intervals, string noun, CenturyMonth month)
    {
        var histories = scope.Histories;
        var option = Mention.Option("straddling", month.ToString());
        histories.Given?.Require(histories.Given.Lacks.StartMonths, option);
        YearsCovered.Require(histories, option, month, month);
        scope.Drop(intervals, noun, interval => ReasonAgainst(interval.Spell, month));
        scope.Warn(
            "last-closed-straddling-selects",
            $"An interval that straddles {month} is a woman's last only if she has had exactly one delivery since. "
                + $"So these intervals are long even with no programme. Compare groups at one date, and not dates."
        );
    }

    private static string? ReasonAgainst(Spell spell, CenturyMonth month)
    {
        if (spell.Start >= month)
        {
            return "began-later";
        }

        return spell.End < month ? "ended-earlier" : null;
    }
}
