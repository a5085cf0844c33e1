using static Birthspan.ModelInput;

namespace Birthspan;

/// <summary>The moments, in months, from which progression beyond one order is worked out. Give each spread in one of its two forms.</summary>
/// <param name="MeanOpen">The mean open interval.</param>
/// <param name="MeanClosed">The mean closed interval.</param>
/// <param name="MeanRemaining">The mean time from the start of the open interval to the woman's 45th birthday.</param>
public sealed record ProgressionModelOptions(double MeanOpen, double MeanClosed, double MeanRemaining)
{
    /// <summary>The mean square of the closed interval.</summary>
    public double? MeanSquareClosed { get; init; }

    /// <summary>The standard deviation of the closed interval.</summary>
    public double? SdClosed { get; init; }

    /// <summary>The mean square of the remaining time.</summary>
    public double? MeanSquareRemaining { get; init; }

    /// <summary>The standard deviation of the remaining time.</summary>
    public double? SdRemaining { get; init; }
}

/// <summary>Parity progression from the mean open interval: Srinivasan (1980), section 3.5.1, and its correction.</summary>
public static class ProgressionModel
{
    internal const string Formulas =
        "The mean open interval is taken as a mixture of that of women who will go on, E(T²)/2ET for closed intervals T, and that of women who will not, "
        + "E(V²)/2EV for the times V that were left to age 45 (Srinivasan 1980, section 3.5.1). The first group's share, w, is the figure in that report. "
        + "It is a share of the women now at the order, among whom those who stop pile up; the progression ratio, of women who reach the order, is w·EV/(w·EV + (1 − w)·ET).";

    internal const string Assumption =
        "Both w and the ratio assume a steady flow of women into each order. They are biased where cohorts differ in size, or fertility has changed.";

    /// <summary>The share <c>w</c> of women now at the order who will go on, and the progression <c>ratio</c> of those who reach it.</summary>
    /// <exception cref="UsageException">A moment is missing, given twice, or impossible.</exception>
    public static ResultTable Summary(ProgressionModelOptions options)
    {
        Time("--mean-open", options.MeanOpen);
        var (w, ratio) = Solve(
            options.MeanOpen,
            options.MeanClosed,
            MeanSquare("closed", options.MeanClosed, options.MeanSquareClosed, options.SdClosed),
            options.MeanRemaining,
            MeanSquare("remaining", options.MeanRemaining, options.MeanSquareRemaining, options.SdRemaining)
        );
        ResultRow Row(string name, Linearized share) =>
            new([], name, Unit.Share, share.IsNone ? Estimate.None(share.Status) : Estimate.Exact(share.Value));
        return new(
            "model progression",
            "summary",
            "Parity progression from the mean open interval",
            [],
            [Row("w", w), Row("ratio", ratio)]
        )
        {
            Methods = Formulas,
            Warnings = [Assumption],
        };
    }

    internal static (Linearized W, Linearized Ratio) Solve(
        Linearized open,
        Linearized closed,
        Linearized closedSquared,
        Linearized remaining,
        Linearized remainingSquared
    )
    {
        Linearized goingOn = closedSquared / (2 * closed),
            stopped = remainingSquared / (2 * remaining);
        var w = ((open - stopped) / (goingOn - stopped)).If(goingOn.Value < stopped.Value, Status.NotIdentified);
        w = w.If(w.Value is >= 0 and <= 1, Status.OutOfRange);
        return (w, w * remaining / ((w * remaining) + ((1 - w) * closed)));
    }

    private static double MeanSquare(string name, double mean, double? meanSquare, double? sd)
    {
        PositiveTime($"--mean-{name}", mean);
        switch (meanSquare, sd)
        {
            case ({ } square, null):
                // The square of a typed mean may exceed the typed square by rounding.
                Require(
                    double.IsFinite(square) && square >= mean * mean * (1 - 1e-12),
                    $"--mean-square-{name}",
                    square,
                    $"a mean square no smaller than the squared mean, {Wording.Number(mean * mean)}"
                );
                return square;
            case (null, { } spread):
                Time($"--sd-{name}", spread);
                return (mean * mean) + (spread * spread);
            default:
                throw new UsageException(
                    $"--mean-square-{name}",
                    sd is null ? "this option is missing" : $"it says the same as --sd-{name}",
                    $"Give one of --mean-square-{name} and --sd-{name}."
                );
        }
    }
}
