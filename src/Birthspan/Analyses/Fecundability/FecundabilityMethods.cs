namespace Birthspan;

/// <summary>What the tables of fecundability say of their methods, and warn of.</summary>
internal static class FecundabilityMethods
{
    public static IReadOnlyList<Message> Test { get; } =
    [
        new(
            "expected-conceptions",
            $"A month expects its women at risk times the fitted hazard, and months are joined into classes of "
                + $"{ConceptionTest.FewestConceptions} conceptions or more."
        ),
        new(
            "wald-test-of-fit",
            $"The p-value is that of an F test that no class differs from what is expected, with the linearised "
                + $"covariance of the differences, which allows for the design and for the two fitted parameters."
        ),
    ];

    public static Message Model { get; } =
        new(
            "beta-geometric-model",
            $"In the beta-geometric model (Srinivasan 1980, section 3.4.1), "
                + $"each woman has a fixed monthly chance of conceiving, and those chances follow a beta distribution.",
            Works.Srinivasan1980
        );

    public static Message MomentsUnderstateWait { get; } =
        new(
            "moments-understate-wait",
            $"Closed intervals leave out the women who are still waiting, so the moments understate the mean wait. "
                + $"The likelihood counts those women."
        );

    public static Message OnlyLiveBirths { get; } =
        new(
            "effective-fecundability",
            $"This is the chance of a conception that ends in a live birth. "
                + $"Contraception, separation and sterility all count as low fecundability."
        );

    public static Message WhoIsLeftOut(int taken, int beforeUnion, int withinDeadTime, int deadTime)
    {
        List<Phrase> reasons = [];
        if (beforeUnion > 0)
        {
            reasons.Add($"{Wording.Count(beforeUnion)} in which the birth came before the union");
        }

        if (withinDeadTime > 0)
        {
            reasons.Add(
                $"{Wording.Count(withinDeadTime)} that a birth or the interview ended within {deadTime} months"
            );
        }

        int all = taken + beforeUnion + withinDeadTime;
        return new Message(
            "fecundability-leaves-out",
            $"The likelihood takes {Wording.Count(taken)} of {Wording.Count(all)} intervals. "
                + $"It leaves out {Phrase.List(reasons)}."
        );
    }

    public static Message SolvedFrom(Plan plan) =>
        new(
            "solved-from-moments",
            $"It is solved from the mean and standard deviation of {Wording.Name(plan, ' ')} intervals."
        );

    public static Message[] Timing(IntervalTiming timing) =>
        [
            new(
                "dead-time-assumed",
                $"The dead time is {Wording.Number(timing.MeanDeadTime)} months "
                    + $"(sd {Wording.Number(timing.DeadTimeSd)})."
            ),
            new(
                "wastage-assumed",
                $"{Wording.Percent(timing.Wastage)} of conceptions are lost, "
                    + $"at {Wording.Number(timing.WastageTime)} months each."
            ),
        ];

    public static Message FittedByLikelihood(int deadTime, int months) =>
        new(
            "beta-geometric-likelihood",
            $"It is fitted by maximum likelihood to closed and open intervals (Weinberg and Gladen 1986), "
                + $"less a dead time of {Wording.Count(deadTime)} months, "
                + $"and censored at {Wording.Count(months)} months.",
            Works.WeinbergAndGladen1986
        );

    public static Message NegativeWaits(double share, EligibilityRules rules)
    {
        Phrase remedy = $"The likelihood leaves them out.";
        if (rules == EligibilityRules.Standard)
        {
            remedy = $"{Mention.Option("rules", "srinivasan-1")} leaves out those under 8 months.";
        }

        return new Message(
            "negative-waits",
            $"{Wording.Percent(share)} of the intervals are shorter than the dead time, and count as negative waits, "
                + $"which raises fecundability. {remedy}"
        );
    }
}
