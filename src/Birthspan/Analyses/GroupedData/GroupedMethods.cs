namespace Birthspan;

/// <summary>What a fit to a frequency table assumes, how it is made, and what it warns of.</summary>
internal static class GroupedMethods
{
    public static Message TooFewClasses { get; } =
        new("too-few-classes", $"The table has too few classes with intervals for the law's parameters.");

    public static Message AtTheEdge { get; } =
        new(
            "maximum-at-edge",
            $"The best fit is at the edge of the law, as when women do not differ or a rate is 0, "
                + $"so its parameters cannot be estimated. Try a simpler law, or another dead time."
        );

    public static Message PoorFit { get; } =
        new(
            "law-fits-poorly",
            $"The counts differ from the law by more than chance explains, so its parameters are only a rough summary. "
                + $"{Mention.Option("table", "fit")} shows where."
        );

    public static Message DeadTimesNotComparable { get; } =
        new(
            "dead-times-not-comparable",
            $"The AIC compares two dead times only if they leave the same classes. "
                + $"{Mention.Option("table", "fit")} shows the classes of each."
        );

    public static Message WithinDeadTime(long count, long all) =>
        new(
            "classes-within-dead-time",
            $"{Wording.Count(count)} of the {Wording.Count(all)} intervals are in classes that end within the dead "
                + $"time, which the law does not allow. They are counted in the next class."
        );

    public static Message MayBePercentages(int total) =>
        new(
            "counts-may-be-percentages",
            $"The counts add up to {Wording.Count(total)}. If they are shares, give the numbers of intervals: "
                + $"the errors, the test and the AIC depend on them."
        );

    public static Message BiasOf(Plan plan) =>
        plan switch
        {
            Plan.Closed => new Message(
                "grouped-closed-bias",
                $"A table of closed intervals lacks those that had not yet closed, and counts fertile women most "
                    + $"often. So the rate describes these intervals, and is too high for all women."
            ),
            Plan.Open => new Message(
                "grouped-open-bias",
                $"The law assumes that nobody stops. Women who will have no more children lengthen open intervals, "
                    + $"and are taken for women with a low rate."
            ),
            _ => new Message(
                "grouped-interior-bias",
                $"The law assumes that women are alike until the window opens. "
                    + $"Any women of lower fertility are taken for users of contraception."
            ),
        };

    public static IEnumerable<Message> Of(GroupedFitOptions options)
    {
        yield return DeadTimes(options.DeadTimes);
        yield return LawOf(options);
        yield return PlanOf(options);
        yield return Bounds(options.Table);
        yield return new Message(
            "grouped-likelihood",
            $"The law is fitted by maximum likelihood, with errors from the observed information, "
                + $"as if the intervals were a simple random sample."
        );
        yield return new Message(
            "pearson-chi-square",
            $"For Pearson's chi-square, classes are joined from the last backwards until each expects "
                + $"{PearsonTest.LeastExpected} intervals."
        );
    }

    private static Message DeadTimes(IReadOnlyList<DeadTimeShare> deadTimes)
    {
        if (deadTimes is [var only])
        {
            return new Message(
                "one-dead-time",
                $"An interval is a dead time of {Wording.Number(only.Months)} months, for pregnancy and amenorrhoea, "
                    + $"and a wait to conceive at a rate that does not change with age."
            );
        }

        var parts = deadTimes.Select(one => $"{Wording.Number(one.Months)} months for {Wording.Percent(one.Share)}");
        return new Message(
            "several-dead-times",
            $"An interval is a dead time, which is {Wording.List(parts)} of women whatever their rate, "
                + $"and a wait to conceive at a rate that does not change with age."
        );
    }

    private static Message LawOf(GroupedFitOptions options) =>
        options switch
        {
            { Law: WaitLaw.Exponential } => new Message("law-exponential", $"All women have the same rate."),
            { Law: WaitLaw.Gamma } => new Message(
                "law-gamma",
                $"Each woman has her own rate, and the rates follow a gamma distribution."
            ),
            { Plan: Plan.Interior } => new Message(
                "law-users",
                $"From the opening of the window, a share of the women use contraception and have a lower rate."
            ),
            _ => new Message("law-two-rates", $"Women are of two kinds, of which the second has a lower rate."),
        };

    private static Message PlanOf(GroupedFitOptions options) =>
        options.Plan switch
        {
            Plan.Closed => new Message("grouped-closed", $"Each closed interval is taken to be one woman's."),
            Plan.Open => new Message(
                "grouped-open",
                $"Each woman gives one open interval, long after marriage, and goes on bearing children "
                    + $"(Shukla, Tiwari and Yadava, equation 8).",
                Works.Shukla
            ),
            _ => new Message(
                "grouped-interior",
                $"The intervals are all those within a window of {Wording.Number(options.Window)} months "
                    + $"that opens long after marriage.",
                Works.InteriorIntervals
            ),
        };

    private static Message Bounds(FrequencyTable table)
    {
        Phrase ends = $"the first class reaches down to 0, and the last has no end";
        return table switch
        {
            { HasWholeUnits: false } => new Message("class-bounds", $"A class's numbers are its bounds; {ends}."),
            { Unit: LengthUnit.Years } => new Message(
                "class-whole-years",
                $"A class is of completed years, so it ends where the next begins; {ends}."
            ),
            _ => new Message(
                "class-whole-months",
                $"A class is of whole months, so its bounds lie half a month outside them; {ends}."
            ),
        };
    }
}
