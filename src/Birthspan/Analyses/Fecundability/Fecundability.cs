namespace Birthspan;

/// <summary>The monthly chance of conceiving, taken to be fixed for each woman and to follow a beta distribution over women.</summary>
public static class Fecundability
{
    private const double NotableShareEarly = 0.05;
    private const string Title = "Fecundability: the monthly chance of conceiving";

    private const string Model =
        "In the beta-geometric model (Srinivasan 1980, section 3.4.1), each woman has a fixed monthly chance of conceiving, "
        + "and those chances follow a beta distribution.";

    /// <summary>
    /// The <c>mean-fecundability</c>, <c>sd-fecundability</c> and <c>harmonic-fecundability</c>, the <c>mean-wait</c>,
    /// and the beta distribution's <c>a</c> and <c>b</c>; by order, unless the analysis has groups.
    /// </summary>
    public static ResultTable Summary(Analysis analysis, FecundabilityOptions? options = null) =>
        options is { Method: FecundabilityMethod.Moments }
            ? ByMoments(analysis, options)
            : ByLikelihood(analysis, options ?? new(), isSummary: true);

    /// <summary>The <c>observed</c> and <c>fitted</c> shares who have not conceived by each <c>month</c> after the dead time.</summary>
    public static ResultTable Fit(Analysis analysis, FecundabilityOptions? options = null) =>
        options is { Method: FecundabilityMethod.Moments }
            ? throw new UsageException(
                "--table fit",
                "only the likelihood has a fitted curve",
                "Leave out --method moments."
            )
            : ByLikelihood(analysis, options ?? new(), isSummary: false);

    /// <summary>The statistics of <see cref="Summary"/> from the mean and standard deviation of closed intervals, in months.</summary>
    public static ResultTable FromMoments(double mean, double sd, IntervalTiming? timing = null)
    {
        (timing ??= new()).Check();
        IntervalTiming.RequireMonths("--mean", mean);
        IntervalTiming.RequireMonths("--sd", sd);
        ResultRow[] rows =
        [
            .. BetaMoments
                .Solve(mean, sd, timing)
                .Select(statistic => new ResultRow(
                    [],
                    statistic.Name,
                    statistic.Unit,
                    statistic.Value.IsNone
                        ? Estimate.None(statistic.Value.Status)
                        : Estimate.Exact(statistic.Value.Value)
                )),
        ];
        return new("model fecundability", "summary", Title, [], rows)
        {
            Methods = $"{Model} It is solved from the mean and standard deviation of closed intervals.",
        };
    }

    private static ResultTable ByMoments(Analysis analysis, FecundabilityOptions options)
    {
        if (options.Plan is not (Plan.Closed or Plan.LastClosed))
        {
            throw new UsageException(
                "--plan",
                "the moments are those of closed intervals",
                "Use closed or last-closed."
            );
        }

        var (scope, tabulation, selection) = Begin(analysis, options);
        var intervals = new Selector(scope, selection).Intervals(options.Plan);
        tabulation.Add(intervals, new BetaMoments(intervals, options.Timing));
        scope.Warn(
            "Closed intervals leave out the women who are still waiting, so the moments understate the mean wait. The likelihood counts those women."
        );
        var timing = options.Timing;
        int early = intervals.Count(interval => interval.Months < timing.MeanDeadTime);
        scope.Warn(
            early > NotableShareEarly * intervals.Count
                ? $"{Wording.Percent((double)early / intervals.Count)} of the intervals are shorter than the dead time, and count as negative waits, which raises fecundability. "
                    + (
                        selection.Rules == EligibilityRules.Standard
                            ? "--rules srinivasan-1 leaves out those under 8 months."
                            : "The likelihood leaves them out."
                    )
                : null
        );
        return tabulation.Table(
            "fecundability",
            "summary",
            Title,
            $"{Model} It is solved from the mean and standard deviation of {Wording.Name(options.Plan, ' ')} intervals. "
                + $"The dead time is {Wording.Number(timing.MeanDeadTime)} months (sd {Wording.Number(timing.DeadTimeSd)}). "
                + $"{Wording.Percent(timing.Wastage)} of conceptions are lost, at {Wording.Number(timing.WastageTime)} months each.{selection.Describe()}"
        );
    }

    private static ResultTable ByLikelihood(Analysis analysis, FecundabilityOptions options, bool isSummary)
    {
        if (options.Timing with { DeadTime = null } != new IntervalTiming() || options.Plan != Plan.Closed)
        {
            throw new UsageException(
                "--method likelihood",
                "it takes no --wastage, --wastage-time, --dead-time-sd or --plan",
                "Leave them out, or add --method moments."
            );
        }

        SurvivalCurve.CheckMonths(options.Months);
        var (scope, tabulation, selection) = Begin(analysis, options, isSummary ? [] : [new("month")]);
        if (!double.IsInteger(options.Timing.MeanDeadTime) || options.Timing.MeanDeadTime >= options.Months)
        {
            throw new UsageException(
                "--dead-time",
                "the likelihood needs a whole number of months that is less than --months",
                "Round it, like --dead-time 15."
            );
        }

        int deadTime = (int)options.Timing.MeanDeadTime;
        var spells = scope.Drop(new Selector(scope, selection).Spells(), "intervals", spell =>
            spell.Months < deadTime ? "within-dead-time" : null
        );
        tabulation.Add(spells, new WaitToConceive(deadTime, options.Months, isSummary));
        scope.Warn(
            "This is the chance of a conception that ends in a live birth. Contraception, separation and sterility all count as low fecundability."
        );
        return tabulation.Table(
            "fecundability",
            isSummary ? "summary" : "fit",
            isSummary ? Title : "Share who have not conceived, by month of waiting",
            $"{Model} It is fitted by maximum likelihood to closed and open intervals (Weinberg and Gladen 1986), less a dead time of {Wording.Count(deadTime)} months, "
                + $"and censored at {Wording.Count(options.Months)} months.{selection.Describe()}"
        );
    }

    /// <summary>Only the interval from first union has no amenorrhoea, so with no dead time given it is the only one taken.</summary>
    private static (Scope Scope, Tabulation Tabulation, IntervalSelection Selection) Begin(
        Analysis analysis,
        FecundabilityOptions options,
        params KeyColumn[] ownKeys
    )
    {
        options.Timing.Check();
        analysis.Histories.RequireChildlessWomen($"fecundability");
        bool isFirstInterval = options.Timing.DeadTime is null;
        if (isFirstInterval)
        {
            analysis.Histories.RequireUnions($"fecundability without {Mention.Option("dead-time")}");
            analysis = analysis.Orders is [] or ["0"]
                ? analysis with
                {
                    Orders = ["0"],
                }
                : throw new UsageException(
                    "--orders",
                    "an interval after a birth has a dead time of its own",
                    "Add --dead-time: 9 plus the mean months of amenorrhoea."
                );
        }

        var scope = new Scope(analysis, UnitOfAnalysis.Spell);
        return (
            scope,
            new(scope, "order") { OwnKeys = ownKeys },
            options.Selection with
            {
                FromUnion = isFirstInterval || options.Selection.FromUnion,
            }
        );
    }
}
