namespace Birthspan;

/// <summary>
/// The monthly chance of conceiving, taken to be fixed for each woman and to follow a beta distribution over women.
/// </summary>
public static class Fecundability
{
    private const string Command = "fecundability";
    private const string Title = "Fecundability: the monthly chance of conceiving";
    private const double NotableShareEarly = 0.05;

    /// <summary>
    /// The <c>mean-fecundability</c>, <c>sd-fecundability</c> and <c>harmonic-fecundability</c>, the <c>mean-wait</c>,
    /// and the beta distribution's <c>a</c> and <c>b</c>; by order, unless the analysis has groups.
    /// </summary>
    public static ResultTable Summary(Analysis analysis, FecundabilityOptions? options = null)
    {
        options ??= new FecundabilityOptions();
        if (options.Method == FecundabilityMethod.Moments)
        {
            return ByMoments(analysis, options);
        }

        var (tabulation, methods) = ByLikelihood(analysis, options, deadTime => new BetaParameters(
            deadTime,
            options.Months
        ));
        return tabulation.Table(Command, name: "summary", Title, methods);
    }

    /// <summary>
    /// The <c>observed</c> and <c>fitted</c> shares who have not conceived by each <c>month</c> after the dead time.
    /// </summary>
    public static ResultTable Fit(Analysis analysis, FecundabilityOptions? options = null)
    {
        options ??= new FecundabilityOptions();
        if (options.Method == FecundabilityMethod.Moments)
        {
            throw new UsageException(
                id: "moments-have-no-curve",
                place: Mention.Option("table", "fit"),
                cause: $"only the likelihood has a fitted curve",
                remedy: $"Leave out {Mention.Option("method", "moments")}."
            );
        }

        var (tabulation, methods) = ByLikelihood(
            analysis,
            options,
            deadTime => new WaitingCurves(deadTime, options.Months),
            new KeyColumn("month")
        );
        return tabulation.Table(Command, name: "fit", "Share who have not conceived, by month of waiting", methods);
    }

    /// <summary>
    /// The statistics of <see cref="Summary"/> from the mean and standard deviation of closed intervals, in months.
    /// </summary>
    public static ResultTable FromMoments(double mean, double sd, IntervalTiming? timing = null)
    {
        timing ??= new IntervalTiming();
        timing.Check();
        IntervalTiming.RequireMonths("mean", mean);
        IntervalTiming.RequireMonths("sd", sd);

        ResultRow[] rows = Array.ConvertAll(BetaMoments.Solve(mean, sd, timing), ExactRow);
        return new ResultTable(command: "model fecundability", name: "summary", Title, keys: [], rows)
        {
            MethodSentences = [FecundabilityMethods.Model, FecundabilityMethods.SolvedFrom(Plan.Closed)],
        };
    }

    /// <summary>The ratio of observed to expected conceptions in classes of the wait, and a test of the fit.</summary>
    internal static ResultTable Test(Analysis analysis, FecundabilityOptions options)
    {
        var (tabulation, methods) = ByLikelihood(
            analysis,
            options,
            deadTime => new ConceptionTest(deadTime, options.Months),
            new KeyColumn("months")
        );
        const string OfTest = "Conceptions observed over those that the model expects, by months of waiting";
        return tabulation.Table(Command, name: "test", OfTest, [.. methods, .. FecundabilityMethods.Test]);
    }

    private static ResultRow ExactRow(Statistic statistic)
    {
        var figure = statistic.Value;
        var estimate = figure.IsNone ? Estimate.None(figure.Status) : Estimate.Exact(figure.Value);
        return new ResultRow(Keys: [], statistic.Name, statistic.Unit, estimate);
    }

    private static ResultTable ByMoments(Analysis analysis, FecundabilityOptions options)
    {
        if (options.Plan is not (Plan.Closed or Plan.LastClosed))
        {
            throw new UsageException(
                id: "moments-need-closed-intervals",
                place: Mention.Option("plan"),
                cause: $"the moments are those of closed intervals",
                remedy: $"Use closed or last-closed."
            );
        }

        var scope = Open(analysis, options);
        var tabulation = new Tabulation(scope, defaultBy: "order");
        var selection = SelectionOf(options);
        var intervals = new Selector(scope, selection).Intervals(options.Plan);
        tabulation.Add(intervals, new BetaMoments(intervals, options.Timing));

        scope.Warn(FecundabilityMethods.MomentsUnderstateWait);
        double deadTime = options.Timing.MeanDeadTime;
        int early = intervals.Count(interval => interval.Months < deadTime);
        if (early > NotableShareEarly * intervals.Count)
        {
            scope.Warn(FecundabilityMethods.NegativeWaits(share: (double)early / intervals.Count, selection.Rules));
        }

        Message[] methods =
        [
            FecundabilityMethods.Model,
            FecundabilityMethods.SolvedFrom(options.Plan),
            .. FecundabilityMethods.Timing(options.Timing),
            .. selection.Methods(),
        ];
        return tabulation.Table(Command, name: "summary", Title, methods);
    }

    /// <summary>Runs in every group an estimator that is made for the dead time.</summary>
    private static (Tabulation Rows, Message[] Methods) ByLikelihood(
        Analysis analysis,
        FecundabilityOptions options,
        Func<int, WaitToConceive> estimatorFor,
        params KeyColumn[] ownKeys
    )
    {
        RefuseOptionsOfMoments(options);
        SurvivalCurve.CheckMonths(options.Months);
        var scope = Open(analysis, options);
        var tabulation = new Tabulation(scope, defaultBy: "order") { OwnKeys = ownKeys };
        int deadTime = WholeDeadTime(options);

        var selection = SelectionOf(options);
        var screened = new Screened(Offered: 0, Failures: []);
        var spells = new Selector(scope, selection).SourceOfSpells();
        tabulation.Add(spells.Passing(OutlastDeadTime(deadTime), counts => screened = counts), estimatorFor(deadTime));
        scope.Enter("intervals", screened.Failures);
        scope.Warn(FecundabilityMethods.OnlyLiveBirths);
        int beforeUnion = scope.LeftOut["birth-before-union"];
        int tooShort = screened.Offered - screened.Kept;
        if (beforeUnion + tooShort > 0)
        {
            scope.Warn(FecundabilityMethods.WhoIsLeftOut(screened.Kept, beforeUnion, tooShort, deadTime));
        }

        Message[] methods =
        [
            FecundabilityMethods.Model,
            FecundabilityMethods.FittedByLikelihood(deadTime, options.Months),
            .. selection.Methods(),
        ];
        return (tabulation, methods);
    }

    private static Screen<Spell> OutlastDeadTime(int deadTime) => new(["within-dead-time"], (spells, verdicts) =>
        {
            for (int at = 0; at < spells.Length; at++)
            {
                verdicts[at] = Screen.If(spells[at].Months < deadTime, reason: 1);
            }
        });

    private static void RefuseOptionsOfMoments(FecundabilityOptions options)
    {
        var onlyDeadTime = new IntervalTiming { DeadTime = options.Timing.DeadTime };
        if (options.Timing != onlyDeadTime || options.Plan != Plan.Closed)
        {
            string[] ofMoments = ["wastage", "wastage-time", "dead-time-sd", "plan"];
            var anyOfThem = Phrase.List(ofMoments.Select(Mention.Option), conjunction: "or");
            throw new UsageException(
                id: "options-of-moments",
                place: Mention.Option("method", "likelihood"),
                cause: $"it takes no {anyOfThem}",
                remedy: $"Leave them out, or add {Mention.Option("method", "moments")}."
            );
        }
    }

    private static int WholeDeadTime(FecundabilityOptions options)
    {
        double deadTime = options.Timing.MeanDeadTime;
        if (!double.IsInteger(deadTime) || deadTime >= options.Months)
        {
            throw new UsageException(
                id: "dead-time-not-whole",
                place: Mention.Option("dead-time"),
                cause: $"the likelihood needs a whole number of months that is less than {Mention.Option("months")}",
                remedy: $"Round it, like {Mention.Option("dead-time", "15")}."
            );
        }

        return (int)deadTime;
    }

    /// <summary>Only the interval from first union has no amenorrhoea, so it alone needs no dead time given.</summary>
    private static bool IsOfFirstInterval(FecundabilityOptions options) => options.Timing.DeadTime is null;

    private static IntervalSelection SelectionOf(FecundabilityOptions options) =>
        IsOfFirstInterval(options) ? options.Selection with { FromUnion = true } : options.Selection;

    private static Scope Open(Analysis analysis, FecundabilityOptions options)
    {
        options.Timing.Check();
        var given = analysis.Histories.Given;
        if (given is null)
        {
            analysis.Histories.RequireChildlessWomen($"fecundability");
        }

        if (!IsOfFirstInterval(options))
        {
            return new Scope(analysis, UnitOfAnalysis.Spell);
        }

        Phrase purpose = $"fecundability without {Mention.Option("dead-time")}";
        if (given is null)
        {
            analysis.Histories.RequireUnions(purpose);
        }

        given?.RequireOrderZero(purpose);
        if (analysis.Orders is not ([] or ["0"]))
        {
            throw new UsageException(
                id: "later-orders-need-dead-time",
                place: Mention.Option("orders"),
                cause: $"an interval after a birth has a dead time of its own",
                remedy: $"Add {Mention.Option("dead-time")}: 9 plus the mean months of amenorrhoea."
            );
        }

        return new Scope(analysis with { Orders = ["0"] }, UnitOfAnalysis.Spell);
    }
}
