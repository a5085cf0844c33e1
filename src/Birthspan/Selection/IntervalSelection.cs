namespace Birthspan;

/// <summary>Which intervals an analysis takes, beyond its plan and its domain.</summary>
public sealed record IntervalSelection
{
    /// <summary>Whether first union opens an interval of order 0, for women with no delivery before it.</summary>
    public bool FromUnion { get; init; }

    /// <summary>Which women and intervals are eligible.</summary>
    public EligibilityRules Rules { get; init; }

    /// <summary>Keeps the intervals that began at most this many months before the interview.</summary>
    public int? StartedWithin { get; init; }

    /// <summary>Keeps the intervals that began at least this many months before the interview.</summary>
    public int? StartedBefore { get; init; }

    /// <summary>Keeps the intervals that began in these months, ends included.</summary>
    public (CenturyMonth From, CenturyMonth To)? StartedBetween { get; init; }

    /// <summary>
    /// Keeps the intervals that ended at most this many months before the interview. An open one ends at the interview.
    /// </summary>
    public int? EndedWithin { get; init; }

    /// <summary>
    /// Of the last closed plan, keeps the intervals that began before this month and ended in it or later.
    /// </summary>
    internal CenturyMonth? LastClosedAround { get; init; }

    /// <summary>The selection in sentences for a paper.</summary>
    internal IEnumerable<Message> Methods()
    {
        if (FromUnion)
        {
            yield return new Message("from-union", $"The interval from first union to first birth has order 0.");
        }

        if (StartedWithin is { } within)
        {
            yield return new Message(
                "started-within",
                $"Only intervals begun in the {Wording.Count(within)} months before the interview are taken."
            );
        }

        if (StartedBefore is { } before)
        {
            yield return new Message(
                "started-before",
                $"Only intervals begun at least {Wording.Count(before)} months before the interview are taken."
            );
        }

        if (StartedBetween is var (from, to))
        {
            yield return new Message("started-between", $"Only intervals begun from {from} to {to} are taken.");
        }

        if (EndedWithin is { } ended)
        {
            yield return new Message(
                "ended-within",
                $"Intervals that ended more than {Wording.Count(ended)} months before the interview are left out."
            );
        }

        if (LastClosedAround is { } month)
        {
            yield return new Message(
                "last-closed-straddling",
                $"Of the last closed intervals, only those that began before {month} and ended in it or later are "
                    + $"taken (Srinivasan 1980, section 3.3.1).",
                Works.Srinivasan1980
            );
        }

        if (Rules != EligibilityRules.Standard)
        {
            string rule = Rules == EligibilityRules.Srinivasan1 ? "I" : "II";
            yield return new Message(
                "eligibility",
                $"Eligibility follows rule {rule} of Srinivasan (1980).",
                Works.Srinivasan1980
            );
        }
    }

    /// <summary>Refuses months that are negative or out of order.</summary>
    internal void CheckLimits()
    {
        RefuseNegative(StartedWithin, Mention.Option("started-within"));
        RefuseNegative(StartedBefore, Mention.Option("started-before"));
        RefuseNegative(EndedWithin, Mention.Option("ended-within"));
        if (StartedBetween is { } span && span.From > span.To)
        {
            throw new UsageException(
                id: "months-out-of-order",
                place: Mention.Option("started-between"),
                cause: $"{span.From} is after {span.To}",
                remedy: $"Put the earlier month first."
            );
        }
    }

    private static void RefuseNegative(int? months, Phrase option)
    {
        if (months < 0)
        {
            throw new UsageException(
                id: "negative-months",
                place: option,
                cause: $"the number of months is negative",
                remedy: $"Count months back from the interview, like 120."
            );
        }
    }
}

/// <summary>Rules that keep only the intervals of women who were exposed to childbearing throughout.</summary>
public enum EligibilityRules
{
    /// <summary>Every woman and every interval.</summary>
    Standard,

    /// <summary>
    /// Closed intervals of 8 months or more in which no union began; open intervals of women under 45 still in their
    /// first union.
    /// </summary>
    Srinivasan1,

    /// <summary>
    /// The same, but all intervals come from women under 45, of known age, still in their first union.
    /// </summary>
    Srinivasan2,
}
