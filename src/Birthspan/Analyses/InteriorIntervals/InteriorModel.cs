namespace Birthspan;

/// <summary>Birth intervals that lie wholly inside a window in which some women use contraception.</summary>
public static class InteriorModel
{
    private const string Command = "model interior";

    /// <summary>
    /// The mean and standard deviation of the interior intervals, their number, and the users' share of them.
    /// </summary>
    /// <exception cref="UsageException">A parameter is outside its limits.</exception>
    public static ResultTable Summary(InteriorModelOptions options)
    {
        Check(options);
        var mixture = new InteriorMixture(options);
        double meanWait = mixture.MomentOfWait(power: 1);
        double sd = Math.Sqrt(mixture.MomentOfWait(power: 2) - (meanWait * meanWait));
        ResultRow[] rows =
        [
            new(keys: [], FormulaMeasures.Mean, mixture.IfAny(options.DeadTime + meanWait)),
            new(keys: [], FormulaMeasures.Sd, mixture.IfAny(sd)),
            new(keys: [], FormulaMeasures.IntervalsPerWoman, Estimate.Exact(mixture.Intervals)),
            new(keys: [], FormulaMeasures.ShareFromUsers, mixture.IfAny(mixture.ShareFromUsers)),
        ];

        const string Title = "Interior intervals under the model with contraception";
        return new ResultTable(Command, name: "summary", Title, keys: [], rows)
        {
            MethodSentences = InteriorMethods.Assumptions,
            Notes = WarningsOf(options),
        };
    }

    /// <summary>The density of the interior intervals.</summary>
    /// <exception cref="UsageException">A parameter is outside its limits.</exception>
    public static ResultTable Density(InteriorModelOptions options)
    {
        Check(options);
        var mixture = new InteriorMixture(options);
        var rows = FormulaRows.Density(options.Months, length => mixture.IfAny(mixture.Density(length)));

        const string Title = "Density of interior intervals under the model with contraception";
        return new ResultTable(Command, name: "density", Title, [FormulaRows.MonthsColumn], rows)
        {
            MethodSentences = InteriorMethods.Assumptions,
            Notes = WarningsOf(options),
        };
    }

    /// <summary>The shares of women by their number of births in the window.</summary>
    /// <exception cref="UsageException">A parameter is outside its limits.</exception>
    public static ResultTable Counts(InteriorModelOptions options)
    {
        Check(options);
        var rows = new List<ResultRow>();
        foreach (var (births, share) in new InteriorMixture(options).SharesByBirths().Index())
        {
            rows.Add(new ResultRow([Key.Of(births)], FormulaMeasures.Share, Estimate.Exact(share)));
        }

        const string Title = "Women by births in the window, under the model with contraception";
        return new ResultTable(Command, name: "counts", Title, [new KeyColumn("births")], rows)
        {
            MethodSentences = InteriorMethods.Assumptions,
        };
    }

    private static Message[] WarningsOf(InteriorModelOptions options) =>
        options.AsPrinted ? [InteriorMethods.AsPrinted] : [];

    private static void Check(InteriorModelOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        RenewalLimits.RequireRate("rate", options.Rate);
        Require.PositiveTime("dead-time", options.DeadTime);
        RenewalLimits.RequireSpan("window", options.Window, "dead-time", options.DeadTime, options.Gestation);
        Require.That(
            options.Window > options.DeadTime,
            option: "window",
            options.Window,
            wanted: $"a window longer than the dead time, {Wording.Number(options.DeadTime)}: "
                + $"no interval fits a shorter one"
        );
        Require.Share("users", options.Users);
        Require.Share("effectiveness", options.Effectiveness);
        if (options.Rank is { } rank)
        {
            int lastRank = InteriorMixture.MostBirths(options) - 1;
            Require.That(
                rank >= 1 && options.Window > rank * options.DeadTime,
                option: "rank",
                rank,
                wanted: $"all, or a rank from 1 to {lastRank}: no more intervals fit the window"
            );
        }

        if (options.AsPrinted && options.Effectiveness == 1)
        {
            throw new UsageException(
                id: "no-printed-mixture",
                place: Mention.Option("as-printed"),
                cause: $"with {Mention.Option("effectiveness", "1")} users have no intervals, "
                    + $"so the paper's mixture does not exist",
                remedy: $"Give a lower effectiveness, or leave out {Mention.Option("as-printed")}."
            );
        }
    }
}
