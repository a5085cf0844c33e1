namespace Birthspan;

/// <summary>What the open-interval model's tables say of their methods, and warn of.</summary>
internal static class OpenIntervalMethods
{
    public static IReadOnlyList<Message> Assumptions { get; } =
    [
        new(
            "open-interval-model",
            $"The model is that of Shukla, Tiwari and Yadava: a woman at risk conceives at a constant rate, "
                + $"every conception ends in a live birth, "
                + $"and she is at risk again a fixed dead time (gestation plus amenorrhoea) after conceiving.",
            Works.Shukla
        ),
        new("nobody-stops", $"Nobody becomes sterile, stops childbearing or leaves her union."),
    ];

    public static IReadOnlyList<Message> SteadyState { get; } =
    [
        new("steady-state", $"Union began so long ago that births are in a steady state."),
        new(
            "classes-mixed",
            $"The mean mixes classes by their shares of women (equation 8); "
                + $"the pooled mean mixes them as if the shares counted intervals (equation 7).",
            Works.Shukla
        ),
    ];

    public static Message FiniteDuration { get; } =
        new(
            "finite-duration",
            $"Risk begins at union, and the open interval is that of the women who have given birth "
                + $"by the duration stated."
        );

    public static IReadOnlyList<Message> Inverse { get; } =
    [
        new("women-alike", $"All women are alike, and long in union."),
        new("shortest-mean-open", $"No rate gives a mean of half the dead time or less."),
    ];

    public static Message ReadingFit { get; } =
        new(
            "reading-open-fit",
            $"More very long intervals than are fitted point to sterility, stopping or unequal rates."
        );

    public static Message RateTooLow { get; } =
        new(
            "conception-rate-too-low",
            $"Sterility, stopping and unequal rates among women all lengthen the mean open interval, "
                + $"so the conception rate comes out too low."
        );

    public static Message AsPrinted { get; } =
        new(
            "open-model-as-printed",
            $"These are the paper's figures, which take the mean square of a closed interval to be its squared mean. "
                + $"The open means are too low.",
            Works.Shukla
        );

    /// <summary>How the model is fitted to a survey.</summary>
    public static Message[] Fitted(ConceptionRateOptions options)
    {
        var whose = Phrase.Empty;
        if (options.MinDuration > 0)
        {
            whose =
                $" whose first union began at least {Wording.Number(options.MinDuration)} years before the interview";
        }

        return
        [
            .. Assumptions,
            new(
                "group-alike",
                $"All women of a group are taken to be alike, "
                    + $"with a dead time of {Wording.Number(options.DeadTime)} months."
            ),
            new(
                "rate-from-mean-open",
                $"The rate is the one at which the model's mean open interval equals that observed "
                    + $"among mothers{whose}."
            ),
        ];
    }
}
