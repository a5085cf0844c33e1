namespace Birthspan;

/// <summary>
/// Parity progression from the mean open interval: Srinivasan (1980), section 3.5.1, and its correction.
/// </summary>
public static class ProgressionModel
{
    /// <summary>The square of a typed mean may exceed the typed mean square by this share.</summary>
    private const double Rounding = 1e-12;

    internal static readonly Message[] Formulas =
    [
        new(
            "open-interval-mixture",
            $"The mean open interval is taken as a mixture of that of women who will go on, E(T²)/2ET for closed "
                + $"intervals T, and that of women who will not, E(V²)/2EV for the times V that were left to age 45 "
                + $"(Srinivasan 1980, section 3.5.1).",
            Works.Srinivasan1980
        ),
        new("share-going-on", $"The first group's share, w, is the figure in that report."),
        new(
            "corrected-progression-ratio",
            $"It is a share of the women now at the order, among whom those who stop pile up; "
                + $"the progression ratio, of women who reach the order, is w·EV/(w·EV + (1 − w)·ET)."
        ),
    ];

    internal static readonly Message Assumption = new(
        "steady-flow-assumed",
        $"Both w and the ratio assume a steady flow of women into each order. "
            + $"They are biased where cohorts differ in size, or fertility has changed."
    );

    internal static readonly Message EndOfReproductiveLife = new(
        "open-interval-ratio-too-high",
        $"The ratio is too high at high orders even if fertility is constant, because it ignores that reproductive "
            + $"life ends: in a simulation it was 87% at order 5+, where the truth was 70%. "
            + $"Prefer the period or cohort ratios of {Mention.Command("progression")}."
    );

    /// <summary>
    /// The share <c>w</c> of women now at the order who will go on, and the progression <c>ratio</c> of those who reach
    /// it.
    /// </summary>
    /// <exception cref="UsageException">A moment is missing, given twice, or impossible.</exception>
    public static ResultTable Summary(ProgressionModelOptions options)
    {
        Require.Time("mean-open", options.MeanOpen);
        var (w, ratio) = Solve(
            options.MeanOpen,
            options.MeanClosed,
            MeanSquare("closed", options.MeanClosed, options.MeanSquareClosed, options.SdClosed),
            options.MeanRemaining,
            MeanSquare("remaining", options.MeanRemaining, options.MeanSquareRemaining, options.SdRemaining)
        );
        return new ResultTable(
            command: "model progression",
            name: "summary",
            title: "Parity progression from the mean open interval",
            keys: [],
            rows: [Row(ProgressionMeasures.ShareGoingOn, w), Row(ProgressionMeasures.Ratio, ratio)]
        )
        {
            MethodSentences = [.. Formulas],
            Notes = [Assumption, EndOfReproductiveLife],
        };
    }

    /// <summary>The share w and the ratio, from the means and mean squares.</summary>
    /// <remarks>
    /// If closed intervals are all 30 months and the times left are all 200, the open intervals of those who go on
    /// average 15, and of those who stop 100. A mean of 49 gives w = 51/85 = 0.6, and a ratio of 120/132 = 0.91.
    /// </remarks>
    internal static (Linearized W, Linearized Ratio) Solve(
        Linearized open,
        Linearized closed,
        Linearized closedSquared,
        Linearized remaining,
        Linearized remainingSquared
    )
    {
        var openIfGoingOn = closedSquared / (2 * closed);
        var openIfStopped = remainingSquared / (2 * remaining);
        var w = (open - openIfStopped) / (openIfGoingOn - openIfStopped);
        w = w.If(openIfGoingOn.Value < openIfStopped.Value, Status.NotIdentified);
        w = w.If(w.Value is >= 0 and <= 1, Status.OutOfRange);
        var ratio = w * remaining / ((w * remaining) + ((1 - w) * closed));
        return (w, ratio);
    }

    private static ResultRow Row(Measure measure, Linearized share) =>
        new(keys: [], measure, share.IsNone ? Estimate.None(share.Status) : Estimate.Exact(share.Value));

    /// <summary>The mean square of one kind of time, from whichever form its spread was given in.</summary>
    private static double MeanSquare(string kind, double mean, double? meanSquare, double? sd)
    {
        string squareOption = $"mean-square-{kind}";
        string sdOption = $"sd-{kind}";
        Require.PositiveTime($"mean-{kind}", mean);
        double squaredMean = mean * mean;
        switch (meanSquare, sd)
        {
            case ({ } square, null):
                Require.That(
                    double.IsFinite(square) && square >= squaredMean * (1 - Rounding),
                    squareOption,
                    square,
                    wanted: $"a mean square no smaller than the squared mean, {Wording.Number(squaredMean)}"
                );
                return square;
            case (null, { } spread):
                Require.Time(sdOption, spread);
                return squaredMean + (spread * spread);
            case (null, null):
                throw NotOneSpread("spread-missing", $"this option is missing");
            default:
                throw NotOneSpread("spread-given-twice", $"it says the same as {Mention.Option(sdOption)}");
        }

        UsageException NotOneSpread(string id, Phrase cause) =>
            new(
                id,
                place: Mention.Option(squareOption),
                cause,
                remedy: $"Give one of {Mention.Option(squareOption)} and {Mention.Option(sdOption)}."
            );
    }
}
