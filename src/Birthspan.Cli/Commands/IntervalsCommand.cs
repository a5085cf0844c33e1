namespace Birthspan.Cli;

internal sealed class IntervalsCommand : SurveyCommand
{
    private readonly Setting<Func<Analysis, IntervalOptions, ResultTable>> table;
    private readonly PlanSettings plans;
    private readonly Setting<int[]> breaks;
    private readonly Setting<int?> grouping;
    private readonly Setting<string[]> standardize;

    public IntervalsCommand()
        : base(
            "intervals",
            "Means and distributions of interval lengths under each ascertainment plan.",
            "intervals --example",
            "intervals zzir.dta --plan straddling --at-age 25 --by education",
            "intervals zzir.dta --plan closed --table differences --by residence"
        )
    {
        table = Use(
            Setting.Among<Func<Analysis, IntervalOptions, ResultTable>>(
                "--table",
                "Which table.",
                ("summary", Intervals.Summary),
                ("distribution", Intervals.Distribution),
                ("standardized", Intervals.Standardized),
                ("differences", Intervals.Differences),
                ("months", Intervals.Months),
                ("correlation", Intervals.Correlation)
            )
        );
        plans = new(this);
        breaks = Use(
            Setting.Wholes(
                "--breaks",
                "0,12,24",
                "The lower ends of the distribution's classes. Default: 0,12,24,36,48,60."
            )
        );
        grouping = Use(
            Setting.Whole(
                "--grouping",
                "1|2",
                "Use one of Srinivasan's six-month groupings, and its midpoints in means."
            )
        );
        standardize = Use(
                Setting.List(
                    "--standardize",
                    "A,B",
                    "The variables that standardized means hold fixed. Default: order."
                )
            )
            .Select(AnalysisSettings.RejoinCuts);
    }

    protected override Job Prepare(Call call)
    {
        if (breaks.IsGiven(call) && grouping.IsGiven(call))
        {
            throw new UsageException("--breaks", "--grouping has classes of its own", "Give only one of them.");
        }

        var (analyse, options) = (table.Of(call), plans.Of(call));
        string? chosen = Chosen(call, table);
        WarnUnless(chosen is "distribution", call, "--table distribution", breaks.Name);
        WarnUnless(chosen is "standardized", call, "--table standardized", standardize.Name);
        WarnUnless(chosen is not ("months" or "correlation"), call, "means and distributions", grouping.Name);
        options = options with
        {
            Breaks = breaks.IsGiven(call) ? breaks.Of(call) : options.Breaks,
            Grouping = grouping.Of(call),
            Standardize = standardize.IsGiven(call) ? standardize.Of(call) : options.Standardize,
        };
        return new(analysis => analyse(analysis, options), plans.Detail(call))
        {
            Variables = Analysis.VariablesIn(options.Standardize, []),
        };
    }
}
