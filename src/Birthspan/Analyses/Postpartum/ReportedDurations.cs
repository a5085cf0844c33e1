using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>Takes the durations that women recall for their last deliveries.</summary>
internal static class ReportedDurations
{
    private const double MostUnusable = 0.2;

    public static IReadOnlyList<(string State, Role Role)> States { get; } =
    [
        ("amenorrhoea", Role.AmenorrhoeaMonths),
        ("abstinence", Role.AbstinenceMonths),
        ("breastfeeding", Role.BreastfeedingMonths),
    ];

    /// <summary>The domain's usable durations of one state, and whether a life table can rest on them.</summary>
    /// <remarks>
    /// Later DHS rounds record only that breastfeeding has stopped. Without those women, nearly everyone would seem to
    /// go on.
    /// </remarks>
    public static (List<ReportedDuration> Durations, bool IsIdentified) Usable(
        Scope scope,
        string state,
        short[] reported,
        int months
    )
    {
        string noun = $"durations of {state}";
        var durations = scope.Restrict(OfLastDeliveries(scope.Histories, reported), noun);
        double unusable = ShareUnusable(durations, months);
        bool isIdentified = unusable <= MostUnusable;
        if (!isIdentified)
        {
            scope.Warn(
                "durations-unknown",
                $"The duration of {state} is unknown or impossible for {Wording.Percent(unusable)} of recent births, "
                    + $"so its life table is not identified; use current status."
            );
        }

        scope.Drop(durations, noun, new Screen<ReportedDuration>(ReportedDuration.Faults, Judge));
        return (durations, isIdentified);
    }

    /// <summary>Among the deliveries that were at most some months before the interview.</summary>
    private static double ShareUnusable(List<ReportedDuration> durations, int months)
    {
        int recent = 0;
        int unusable = 0;
        foreach (ref var duration in CollectionsMarshal.AsSpan(durations))
        {
            int isRecent = duration.MonthsSince <= months ? 1 : 0;
            recent += isRecent;
            unusable += isRecent * (duration.Fault != Screen.Passes ? 1 : 0);
        }

        return unusable / Math.Max(1.0, recent);
    }

    private static void Judge(ReadOnlySpan<ReportedDuration> durations, Span<int> verdicts)
    {
        for (int at = 0; at < durations.Length; at++)
        {
            verdicts[at] = durations[at].Fault;
        }
    }

    private static List<ReportedDuration> OfLastDeliveries(BirthHistories histories, short[] reported)
    {
        var durations = new List<ReportedDuration>(histories.Women);
        for (int woman = 0; woman < histories.Women; woman++)
        {
            int last = histories.FirstDelivery[woman + 1] - 1;
            if (last >= histories.FirstDelivery[woman])
            {
                short answer = Longest(histories.OfChildrenIn(last, reported));
                short monthsSince = (short)(histories.Interview[woman] - histories.DeliveryDate[last]);
                durations.Add(new ReportedDuration(Birth.Opening(histories, woman, last), answer, monthsSince));
            }
        }

        return durations;
    }

    /// <summary>Of twins, the longer duration counts, and one that continues is the longest.</summary>
    private static short Longest(ReadOnlySpan<short> answers)
    {
        short longest = RoleValue.Unknown;
        foreach (short answer in answers)
        {
            if (answer == RoleValue.Continuing)
            {
                return answer;
            }

            longest = Math.Max(longest, answer);
        }

        return longest;
    }
}
