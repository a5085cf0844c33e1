namespace Birthspan;

/// <summary>The open birth interval in a renewal process: Shukla, Tiwari and Yadava's model, corrected.</summary>
public static class OpenIntervalModel
{
    private const string Command = "model open";
    private const double LargestShare = 1e12;

    /// <summary>The moments of the open interval.</summary>
    /// <exception cref="UsageException">A parameter is outside its limits.</exception>
    public static ResultTable Summary(OpenIntervalModelOptions options)
    {
        Check(options);
        var women = new OpenIntervalMixture(options.Classes);
        var rows = SpanOf(options) is { } span ? AtDuration(women, span) : InSteadyState(women, options.AsPrinted);
        return new ResultTable(Command, name: "summary", "The open interval under the renewal model", keys: [], rows)
        {
            MethodSentences = Methods(options),
            Notes = options.AsPrinted ? [OpenIntervalMethods.AsPrinted] : [],
        };
    }

    /// <summary>The density of the open interval.</summary>
    /// <exception cref="UsageException">A parameter is outside its limits.</exception>
    public static ResultTable Density(OpenIntervalModelOptions options)
    {
        Check(options);
        if (options.AsPrinted)
        {
            throw new UsageException(
                id: "no-printed-density",
                place: Mention.Option("as-printed"),
                cause: $"the paper prints no density",
                remedy: $"Leave out {Mention.Option("as-printed")}, or ask for {Mention.Option("table", "summary")}."
            );
        }

        var women = new OpenIntervalMixture(options.Classes);
        Estimate DensityAt(double length) =>
            Estimate.Exact(SpanOf(options) is { } span ? women.Density(length, span) : women.Density(length));

        const string Title = "Density of the open interval under the renewal model";
        var rows = FormulaRows.Density(options.Months, DensityAt);
        return new ResultTable(Command, name: "density", Title, [FormulaRows.MonthsColumn], rows)
        {
            MethodSentences = Methods(options),
        };
    }

    /// <summary>
    /// The conception rate that gives this mean open interval, in one class of women long after union.
    /// </summary>
    /// <exception cref="UsageException">A parameter is outside its limits.</exception>
    public static ResultTable Inverse(double meanOpen, double deadTime)
    {
        Require.PositiveTime("mean-open", meanOpen);
        Require.Time("dead-time", deadTime);
        double wait = OpenIntervalLaw.WaitFor(meanOpen, deadTime) ?? double.NaN;
        ResultRow[] rows =
        [
            FormulaRows.Of(FormulaMeasures.Rate, 1 / wait),
            FormulaRows.Of(FormulaMeasures.Wait, wait),
            FormulaRows.Of(FormulaMeasures.MeanClosed, deadTime + wait),
        ];

        const string Title = "The conception rate implied by a mean open interval";
        return new ResultTable(Command, name: "summary", Title, keys: [], rows)
        {
            MethodSentences = [.. OpenIntervalMethods.Assumptions, .. OpenIntervalMethods.Inverse],
            Notes = [OpenIntervalMethods.RateTooLow],
        };
    }

    /// <summary>The time in which a woman's children can have been conceived; null in the steady state.</summary>
    private static double? SpanOf(OpenIntervalModelOptions options) => options.Duration - options.Gestation;

    private static List<ResultRow> InSteadyState(OpenIntervalMixture women, bool asPrinted)
    {
        double MeanOpen(OpenIntervalLaw law) => asPrinted ? law.MeanClosed / 2 : law.Mean;

        double mean = women.Mean(MeanOpen);
        List<ResultRow> rows = [FormulaRows.Of(FormulaMeasures.Mean, mean)];
        if (!asPrinted)
        {
            double square = women.Mean(law => law.SecondMoment);
            rows.Add(FormulaRows.Of(FormulaMeasures.SecondMoment, square));
            rows.Add(FormulaRows.Of(FormulaMeasures.Sd, Math.Sqrt(square - (mean * mean))));
        }

        rows.Add(FormulaRows.Of(FormulaMeasures.MeanClosed, women.Mean(law => law.MeanClosed)));
        rows.Add(FormulaRows.Of(FormulaMeasures.MeanPooled, women.PooledMean(MeanOpen)));
        return rows;
    }

    private static List<ResultRow> AtDuration(OpenIntervalMixture women, double span)
    {
        double mean = women.Moment(power: 1, centre: 0, span);
        double variance = women.Moment(power: 2, centre: mean, span);
        return
        [
            FormulaRows.Of(FormulaMeasures.Mean, mean),
            FormulaRows.Of(FormulaMeasures.SecondMoment, variance + (mean * mean)),
            FormulaRows.Of(FormulaMeasures.Sd, Math.Sqrt(variance)),
            FormulaRows.Of(FormulaMeasures.ShareWithBirth, women.ShareWithBirth(span)),
        ];
    }

    private static Message[] Methods(OpenIntervalModelOptions options) =>
        options.Duration is null
            ? [.. OpenIntervalMethods.Assumptions, .. OpenIntervalMethods.SteadyState]
            : [.. OpenIntervalMethods.Assumptions, OpenIntervalMethods.FiniteDuration];

    private static void Check(OpenIntervalModelOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        if (options.Classes.Count == 0)
        {
            throw new UsageException(
                id: "no-class-of-women",
                place: Mention.Option("class"),
                cause: $"there are no women",
                remedy: $"Give {Mention.Option("rate")} and {Mention.Option("dead-time")}, "
                    + $"or {Mention.Option("class", "RATE:DEAD-TIME:SHARE")}."
            );
        }

        if (options.AsPrinted && options.Duration is not null)
        {
            throw new UsageException(
                id: "no-printed-duration",
                place: Mention.Option("as-printed"),
                cause: $"the paper has no formula for a finite {Mention.Option("duration")}",
                remedy: $"Leave out one of the two."
            );
        }

        foreach (var women in options.Classes)
        {
            CheckClass(women, options);
        }
    }

    private static void CheckClass(FertilityClass women, OpenIntervalModelOptions options)
    {
        // A lone class is given by its rate and dead time, and a refusal names the option that was typed.
        bool isMixed = options.Classes.Count > 1;
        string rateOption = isMixed ? "class" : "rate";
        string deadTimeOption = isMixed ? "class" : "dead-time";
        RenewalLimits.RequireRate(rateOption, women.Rate);
        Require.Time(deadTimeOption, women.DeadTime);
        Require.That(women.Share is > 0 and <= LargestShare, option: "class", women.Share, $"a positive share");
        if (options.Duration is not { } duration)
        {
            return;
        }

        RenewalLimits.RequireSpan("duration", duration, deadTimeOption, women.DeadTime, options.Gestation);
        Require.That(
            duration > options.Gestation,
            option: "duration",
            duration,
            wanted: $"a duration longer than the gestation, {Wording.Number(options.Gestation)}: "
                + $"nobody has given birth before then"
        );
    }
}
