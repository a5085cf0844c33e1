using static Birthspan.ModelInput;

namespace Birthspan;

/// <summary>The parameters of the open-interval model. Times are in months, or all in any one other unit.</summary>
/// <param name="Classes">One class of women, or several for a mixed population.</param>
public sealed record OpenIntervalModelOptions(IReadOnlyList<FertilityClass> Classes)
{
    /// <summary>The time since union; null for a duration so long that births have reached a steady state.</summary>
    public double? Duration { get; init; }

    /// <summary>The time from conception to birth. It matters only with a <see cref="Duration"/>.</summary>
    public double Gestation { get; init; } = 9;

    /// <summary>Whether to use the paper's erroneous second moment, which reproduces its Table 1.</summary>
    public bool AsPrinted { get; init; }

    /// <summary>The lengths at which the density is given.</summary>
    public IReadOnlyList<double> Months { get; init; } = DefaultMonths;
}

/// <summary>The open birth interval in a renewal process: Shukla, Tiwari and Yadava's model, corrected.</summary>
public static class OpenIntervalModel
{
    internal const string Assumptions =
        "The model is that of Shukla, Tiwari and Yadava: a woman at risk conceives at a constant rate, every conception ends in a live birth, "
        + "and she is at risk again a fixed dead time (gestation plus amenorrhoea) after conceiving. Nobody becomes sterile, stops childbearing or leaves her union.";

    internal const string InverseWarning =
        "Sterility, stopping and unequal rates among women all lengthen the mean open interval, so the conception rate comes out too low.";

    private const string Command = "model open";

    /// <summary>The moments of the open interval.</summary>
    /// <exception cref="UsageException">A parameter is outside its limits.</exception>
    public static ResultTable Summary(OpenIntervalModelOptions options)
    {
        var classes = Checked(options);
        return new(
            Command,
            "summary",
            "The open interval under the renewal model",
            [],
            options.Duration is { } duration
                ? AtDuration(classes, duration - options.Gestation)
                : InSteadyState(classes, options.AsPrinted)
        )
        {
            Methods = Methods(options),
            Warnings = options.AsPrinted
                ?
                [
                    "These are the paper's figures, which take the mean square of a closed interval to be its squared mean. The open means are too low.",
                ]
                : [],
        };
    }

    /// <summary>The density of the open interval.</summary>
    /// <exception cref="UsageException">A parameter is outside its limits.</exception>
    public static ResultTable Density(OpenIntervalModelOptions options)
    {
        var classes = Checked(options);
        if (options.AsPrinted)
        {
            throw new UsageException(
                "--as-printed",
                "the paper prints no density",
                "Leave out --as-printed, or ask for --table summary."
            );
        }

        double At(double length) =>
            options.Duration - options.Gestation is { } span
                ? classes.Sum(one => one.Share * one.Law.Density(length, span))
                    / classes.Sum(one => one.Share * one.Law.ShareWithBirth(span))
                : classes.Sum(one => one.Share * one.Law.Density(length));

        return new(
            Command,
            "density",
            "Density of the open interval under the renewal model",
            [new("months")],
            DensityRows(options.Months, length => Estimate.Exact(At(length)))
        )
        {
            Methods = Methods(options),
        };
    }

    /// <summary>The conception rate that gives this mean open interval, in one class of women long after union.</summary>
    /// <exception cref="UsageException">A parameter is outside its limits.</exception>
    public static ResultTable Inverse(double meanOpen, double deadTime)
    {
        PositiveTime("--mean-open", meanOpen);
        Time("--dead-time", deadTime);
        double wait = OpenIntervalLaw.WaitFor(meanOpen, deadTime) ?? double.NaN;
        return new(
            Command,
            "summary",
            "The conception rate implied by a mean open interval",
            [],
            [Row("rate", 1 / wait), Row("wait", wait), Row("mean-closed", deadTime + wait)]
        )
        {
            Methods =
                $"{Assumptions} All women are alike, and long in union. No rate gives a mean of half the dead time or less.",
            Warnings = [InverseWarning],
        };
    }

    private static List<ResultRow> InSteadyState((OpenIntervalLaw Law, double Share)[] classes, bool asPrinted)
    {
        double Open(OpenIntervalLaw law) => asPrinted ? law.MeanClosed / 2 : law.Mean;
        double mean = classes.Sum(one => one.Share * Open(one.Law)),
            closed = classes.Sum(one => one.Share * one.Law.MeanClosed);
        double pooled = classes.Sum(one => one.Share * one.Law.MeanClosed / closed * Open(one.Law)),
            square = classes.Sum(one => one.Share * one.Law.SecondMoment);
        ResultRow[] spread = asPrinted
            ? []
            : [Row("second-moment", square), Row("sd", Math.Sqrt(square - (mean * mean)))];
        return [Row("mean", mean), .. spread, Row("mean-closed", closed), Row("mean-pooled", pooled)];
    }

    private static List<ResultRow> AtDuration((OpenIntervalLaw Law, double Share)[] classes, double span)
    {
        double mothers = classes.Sum(one => one.Share * one.Law.ShareWithBirth(span));
        double Moment(int power, double centre) =>
            classes.Sum(one =>
                one.Share * one.Law.ShareWithBirth(span) / mothers * one.Law.Moment(power, centre, span)
            );
        double mean = Moment(1, 0),
            variance = Moment(2, mean);
        return
        [
            Row("mean", mean),
            Row("second-moment", variance + (mean * mean)),
            Row("sd", Math.Sqrt(variance)),
            Row("share-with-birth", mothers),
        ];
    }

    private static string Methods(OpenIntervalModelOptions options) =>
        Assumptions
        + (
            options.Duration is null
                ? " Union began so long ago that births are in a steady state. The mean mixes classes by their shares of women (equation 8); the pooled mean mixes them as if the shares counted intervals (equation 7)."
                : " Risk begins at union, and the open interval is that of the women who have given birth by the duration stated."
        );

    private static (OpenIntervalLaw Law, double Share)[] Checked(OpenIntervalModelOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        if (options.Classes.Count == 0)
        {
            throw new UsageException(
                "--class",
                "there are no women",
                "Give --rate and --dead-time, or --class RATE:DEAD-TIME:SHARE."
            );
        }

        if (options.AsPrinted && options.Duration is not null)
        {
            throw new UsageException(
                "--as-printed",
                "the paper has no formula for a finite --duration",
                "Leave out one of the two."
            );
        }

        bool isMixed = options.Classes.Count > 1;
        foreach (var (rate, deadTime, share) in options.Classes)
        {
            Rate(isMixed ? "--class" : "--rate", rate);
            Time(isMixed ? "--class" : "--dead-time", deadTime);
            Require(share is > 0 and <= 1e12, "--class", share, "a positive share");
            if (options.Duration is { } duration)
            {
                Span("--duration", duration, isMixed ? "--class" : "--dead-time", deadTime, options.Gestation);
                Require(
                    duration > options.Gestation,
                    "--duration",
                    duration,
                    $"a duration longer than the gestation, {Wording.Number(options.Gestation)}: nobody has given birth before then"
                );
            }
        }

        double total = options.Classes.Sum(one => one.Share);
        return [.. options.Classes.Select(one => (new OpenIntervalLaw(one.Rate, one.DeadTime), one.Share / total))];
    }
}
