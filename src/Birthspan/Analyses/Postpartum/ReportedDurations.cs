using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>Takes the durations that women recall for their last deliveries.</summary>
/// <remarks>Surveys ask only about recent births, so most answers are unknown. Those never become records.</remarks>
internal sealed class ReportedDurations(Scope scope)
{
    private const double MostUnusable = 0.2;

    private readonly BirthHistories histories = scope.Histories;

    /// <summary>Room for one state's answers.</summary>
    private readonly DurationAnswer[] answers = GC.AllocateUninitializedArray<DurationAnswer>(scope.Histories.Women);

    /// <summary>Room for its records.</summary>
    private readonly List<ReportedDuration> durations = [];

    public static IReadOnlyList<(string State, Role Role)> States { get; } =
    [
        ("amenorrhoea", Role.AmenorrhoeaMonths),
        ("abstinence", Role.AbstinenceMonths),
        ("breastfeeding", Role.BreastfeedingMonths),
    ];

    /// <summary>The domain's usable durations of one state, and why no life table can rest on them, if so.</summary>
    /// <remarks>
    /// Later DHS rounds record only that breastfeeding has stopped. Without those women, nearly everyone would seem to
    /// go on. The list lasts until the next call.
    /// </remarks>
    public (List<ReportedDuration> Durations, Message? WhyNotIdentified) Usable(
        string state,
        short[] reported,
        int months
    )
    {
        string noun = $"durations of {state}";
        var given = InDomain(AnswersIn(reported), noun);
        double unusable = ShareUnusable(given, months);
        var whyNotIdentified = unusable <= MostUnusable ? null : TooManyUnknown(state, unusable);
        return (DurationsOf(KeepUsable(given, noun)), whyNotIdentified);
    }

    private static Message TooManyUnknown(string state, double unusable) =>
        new(
            "durations-unknown",
            $"The duration of {state} is unknown or impossible for {Wording.Percent(unusable)} of recent births, "
                + $"so its life table is not identified; use current status."
        );

    /// <summary>Among the deliveries that were at most some months before the interview.</summary>
    private static double ShareUnusable(ReadOnlySpan<DurationAnswer> given, int months)
    {
        int recent = 0;
        int unusable = 0;
        foreach (var answer in given)
        {
            int isRecent = answer.MonthsSince <= months ? 1 : 0;
            recent += isRecent;
            unusable += isRecent * Unbranched.OneIf(answer.IsUnknown | answer.IsTooLong);
        }

        return unusable / Math.Max(1.0, recent);
    }

    /// <summary>Of twins, the longer duration counts, and one that continues is the longest.</summary>
    private static short Longest(ReadOnlySpan<short> ofChildren)
    {
        short longest = RoleValue.Unknown;
        foreach (short answer in ofChildren)
        {
            if (answer == RoleValue.Continuing)
            {
                return answer;
            }

            longest = Math.Max(longest, answer);
        }

        return longest;
    }

    /// <summary>Every mother's answer. It lasts until the next call.</summary>
    private Span<DurationAnswer> AnswersIn(short[] reported)
    {
        var (firstDelivery, firstBirth, waits) = (histories.FirstDelivery, histories.FirstBirth, histories.Facts.Waits);
        if (waits.Length == 0)
        {
            return [];
        }

        var given = answers;
        int count = 0;
        int first = 0;
        foreach (int end in firstDelivery.AsSpan(1))
        {
            // A childless woman takes another's delivery, and is then overwritten. That spares a branch.
            int last = Unbranched.Max(0, end - 1);
            var (child, endOfChildren) = (firstBirth[last], firstBirth[last + 1]);
            short answer =
                endOfChildren == child + 1 ? reported[child] : Longest(reported.AsSpan(child..endOfChildren));
            given[count] = new DurationAnswer(waits[last].Woman, answer, waits[last].Months);
            count += Unbranched.OneIf(end > first);
            first = end;
        }

        return given.AsSpan(0, count);
    }

    /// <summary>Moves the domain's answers to the front, and counts the others.</summary>
    private Span<DurationAnswer> InDomain(Span<DurationAnswer> given, string noun)
    {
        if (scope.TakesAll)
        {
            return given;
        }

        var taken = scope.Restrict(DurationsOf(given), noun);
        int count = 0;
        foreach (var answer in given)
        {
            if (count < taken.Count && taken[count].Woman == answer.Woman)
            {
                given[count] = answer;
                count++;
            }
        }

        return given[..count];
    }

    /// <summary>Moves the answers that can be used to the front, and counts the others.</summary>
    private Span<DurationAnswer> KeepUsable(Span<DurationAnswer> given, string noun)
    {
        int count = 0;
        int unknown = 0;
        foreach (var answer in given)
        {
            given[count] = answer;
            count += answer.IsUnknown | answer.IsTooLong ? 0 : 1;
            unknown += answer.IsUnknown ? 1 : 0;
        }

        scope.LeftOut.Add(noun, "longer-than-possible", given.Length - count - unknown);
        scope.LeftOut.Add(noun, "unknown-duration", unknown);
        return given[..count];
    }

    private List<ReportedDuration> DurationsOf(ReadOnlySpan<DurationAnswer> given)
    {
        durations.Clear();
        CollectionsMarshal.SetCount(durations, given.Length);
        var each = CollectionsMarshal.AsSpan(durations);
        for (int at = 0; at < given.Length; at++)
        {
            var answer = given[at];
            var birth = Birth.Opening(histories, answer.Woman, histories.FirstDelivery[answer.Woman + 1] - 1);
            each[at] = new ReportedDuration(birth, answer.Months, answer.HasEnded);
        }

        return durations;
    }
}
