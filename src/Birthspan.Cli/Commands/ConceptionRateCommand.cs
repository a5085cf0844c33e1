namespace Birthspan.Cli;

internal sealed class ConceptionRateCommand : SurveyCommand
{
    private readonly Setting<Func<Analysis, ConceptionRateOptions, ResultTable>> table;
    private readonly Setting<double?> deadTime;
    private readonly Setting<double?> minDuration;
    private readonly Setting<int[]> breaks;

    public ConceptionRateCommand()
        : base(
            "conception-rate",
            "The conception rate implied by the open intervals of women long in union.",
            "conception-rate --example --dead-time 20",
            "conception-rate zzir.dta --dead-time 20 --where 'age<35' --table fit"
        )
    {
        table = Use(
            Setting.Among<Func<Analysis, ConceptionRateOptions, ResultTable>>(
                "--table",
                "Which table.",
                ("summary", ConceptionRate.Summary),
                ("fit", ConceptionRate.Fit)
            )
        );
        deadTime = Use(Setting.Number("--dead-time", "MONTHS", "Gestation plus amenorrhoea. Default: 12."));
        minDuration = Use(
            Setting.Number(
                "--min-duration",
                "YEARS",
                "Take mothers at least this long past first union; 0 takes all. Default: 10."
            )
        );
        breaks = Use(
            Setting.Wholes("--breaks", "0,12,24", "The lower ends of the classes of the fit. Default: 0,6,...,120.")
        );
    }

    protected override Job Prepare(Call call)
    {
        var (analyse, options) = (table.Of(call), new ConceptionRateOptions());
        WarnUnless(Chosen(call, table) is "fit", call, "--table fit", breaks.Name);
        options = options with
        {
            DeadTime = deadTime.Of(call) ?? options.DeadTime,
            MinDuration = minDuration.Of(call) ?? options.MinDuration,
            Breaks = breaks.IsGiven(call) ? breaks.Of(call) : options.Breaks,
        };
        return new(analysis => analyse(analysis, options));
    }
}
