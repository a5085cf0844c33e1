namespace Birthspan;

/// <summary>What the tables of data quality say of their methods, and warn of.</summary>
internal static class QualityMethods
{
    public static IReadOnlyList<Message> Digits { get; } =
    [
        new(
            "digit-preference",
            $"Q1 and Q2 measure how unevenly lengths fall on the remainders of 12 and of 6 months, "
                + $"from 0 (even) to 1 (all on one), after Srinivasan (1980, section 3.2.3).",
            Works.Srinivasan1980
        ),
        new(
            "reading-digit-preference",
            $"Chance alone gives the expected values at this sample size, "
                + $"so read each Q against its own, and not against 0."
        ),
    ];

    public static IReadOnlyList<Message> Checks { get; } =
    [
        new(
            "women-left-out-whole",
            $"Dropping one birth would join two intervals and shift every later order, "
                + $"so a woman is kept or left out whole, under her first reason; her cluster stays in the design."
        ),
        new("share-of-checked", $"A share is of the records that could have failed the check."),
        new("checks-unweighted", $"Figures are unweighted."),
    ];

    public static IReadOnlyList<Message> Displacement { get; } =
    [
        new(
            "birth-year-ratio",
            $"The ratio is a year's births over the mean of the year before and the year after; "
                + $"it is near 1 where dates are sound."
        ),
        new("birth-years-compared", $"It counts only the women who were observed to the end of the year after."),
        new("twins-two-births", $"Twins are two births."),
    ];

    public static Message Heaping { get; } =
        new("reading-heaping", $"Without heaping, each remainder holds about 8.3% of the lengths.");

    public static Message Imputation { get; } =
        new("imputed-defined", $"A date is imputed if the survey flags its month or year as not reported.");

    public static Message LeftOutWhole { get; } =
        new("plan-all-defined", $"The plan 'all' counts the women and births that were left out whole.");

    public static Message FewLengths { get; } =
        new(
            "few-lengths-for-digits",
            $"Digit preference quotients from fewer than {DigitPreference.FewestReliable} intervals are not reliable."
        );

    public static Message OpenIntervalsRaiseQ { get; } =
        new(
            "open-intervals-raise-q",
            $"Open intervals grow fewer with every month, which raises their Q with no heaping at all."
        );

    public static Message NoBirthFlags { get; } =
        new("no-birth-flags", $"No column has the role birth_flag, so every birth's date counts as reported.");

    public static Message FirstReason(bool fromUnion)
    {
        var beforeUnion = Phrase.Empty;
        if (fromUnion)
        {
            beforeUnion = $", and a first birth before the union as under 8 months";
        }

        return new Message(
            "first-reason-counts",
            $"Each interval is counted under the first reason that applies{beforeUnion}."
        );
    }
}
