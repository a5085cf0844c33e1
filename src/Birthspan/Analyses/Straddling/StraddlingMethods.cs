namespace Birthspan;

/// <summary>What the tables of Sehgal's estimator say of their methods, and warn of.</summary>
internal static class StraddlingMethods
{
    public static IReadOnlyList<Message> Assumptions { get; } =
    [
        new(
            "sehgal-estimator",
            $"Sehgal's estimator (his equation 16) assumes that all women of a group have one constant monthly chance "
                + $"of conceiving, that every pregnancy lasts 9 months and ends in a live birth, "
                + $"that every woman will have another child, and that open intervals are normally distributed.",
            Works.Sehgal
        ),
        new(
            "renewal-mean",
            $"The renewal mean, twice the mean open interval plus one month, is exact if births are in a steady state."
        ),
    ];

    public static Message Approximation { get; } =
        new(
            "sehgal-approximate",
            $"Sehgal's formula is an approximation. Where its own assumptions about conception hold, "
                + $"it is about 10% too low at a wait of 10 months, and 4% at 20.",
            Works.Sehgal
        );

    public static Message BiasOfStopping { get; } =
        new(
            "sehgal-biased",
            $"Women who will bear no more children lengthen the mean open interval, and so inflate "
                + $"Sehgal's estimate and the renewal mean. "
                + $"Among young women alone the bias turns the other way: in a simulated high-fertility population, "
                + $"Sehgal's estimate was over a third too high at ages 15 to 49, "
                + $"and nearly a third too low at 15 to 29.",
            Works.Sehgal
        );

    public static Message ObservedTooLow { get; } =
        new(
            "observed-straddling-too-low",
            $"The observed mean lacks the straddling intervals that were still open at the interview, so it is too low."
        );

    public static Message[] Summary(Analysis analysis, StraddlingOptions options, bool isProjected) =>
        [
            .. isProjected ? ProjectionMethods.Of(analysis, Until(options)) : [],
            .. options.HasSehgal ? OfSehgal(options) : [],
        ];

    private static Message[] OfSehgal(StraddlingOptions options) =>
        [
            .. Assumptions,
            new("amenorrhoea-assumed", $"Amenorrhoea is taken to last {Wording.Number(options.Amenorrhoea)} months."),
            new(
                "sehgal-sd",
                $"His standard deviation (equation 18) takes that of amenorrhoea to be "
                    + $"{Wording.Number(options.SdAmenorrhoea)} months."
            ),
            new(
                "intervals-at-point",
                $"Open intervals run from each mother's last delivery to {Until(options)}; "
                    + $"closed intervals are those that had ended by then, whatever her parity."
            ),
        ];

    public static Message[] Fit(StraddlingOptions options) =>
        [
            .. Assumptions,
            new("open-until-point", $"Open intervals run to {Until(options)}."),
            new(
                "normal-fit",
                $"The fitted shares are those of a normal distribution with their mean and standard deviation; "
                    + $"its part below zero is in the first class, since the estimator counts it as amenorrhoea."
            ),
        ];

    public static string Until(StraddlingOptions options) =>
        options.Point is { } point ? $"the month before {point}" : "the interview";
}
