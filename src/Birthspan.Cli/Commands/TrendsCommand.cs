namespace Birthspan.Cli;

internal sealed class TrendsCommand : SurveyCommand
{
    private readonly Setting<Func<Analysis, TrendOptions, ResultTable>> table;
    private readonly Setting<int?> periods;
    private readonly Setting<int?> years;
    private readonly Setting<int?> lastYear;
    private readonly Setting<int?> underAge;
    private readonly SelectionSettings selection;

    public TrendsCommand()
        : base(
            "trends",
            "Median intervals and progression by calendar period, at the same ages in every period.",
            "trends --example",
            "trends zzir.dta --table change --by residence",
            "trends zzir.dta --periods 3 --orders 1,2-3"
        )
    {
        table = Use(
            Setting.Among<Func<Analysis, TrendOptions, ResultTable>>(
                "--table",
                "Each period, or a test of the change from first to last.",
                ("periods", Trends.Periods),
                ("change", Trends.Change)
            )
        );
        periods = Use(
            Setting.Whole("--periods", "N", "The number of periods. A shorter span covers older women. Default: 4.")
        );
        years = Use(Setting.Whole("--years", "N", "The calendar years in each period. Default: 5."));
        lastYear = Use(
            Setting.Whole(
                "--last-year",
                "YEAR",
                "The year in which the last period ends. Default: the last that ended six months before the survey."
            )
        );
        underAge = Use(
            Setting.Whole(
                "--under-age",
                "YEARS",
                "Take intervals begun under this age. Default: the highest that every period covers."
            )
        );
        selection = new(this);
    }

    protected override Job Prepare(Call call)
    {
        var analyse = table.Of(call);
        var options = new TrendOptions
        {
            LastYear = lastYear.Of(call),
            UnderAge = underAge.Of(call),
            Selection = selection.Of(call),
        };
        options = options with
        {
            Periods = periods.Of(call) ?? options.Periods,
            Years = years.Of(call) ?? options.Years,
        };
        return new(analysis => analyse(analysis, options), selection.Detail(call));
    }
}
