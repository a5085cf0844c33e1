namespace Birthspan.Cli;

internal sealed class StraddlingCommand : SurveyCommand
{
    private readonly Setting<Func<Analysis, StraddlingOptions, ResultTable>> table;
    private readonly Setting<double?> amenorrhoea;
    private readonly PointSettings point;
    private readonly Setting<int[]> breaks;

    public StraddlingCommand()
        : base(
            "straddling",
            "Sehgal's estimate of the intervals under way at the interview.",
            "straddling --example --amenorrhoea 11",
            "straddling zzir.dta --amenorrhoea 10 --at-age 25",
            "straddling zzir.dta --amenorrhoea 10 --orders 2 --table fit"
        )
    {
        table = Use(
            Setting.Among<Func<Analysis, StraddlingOptions, ResultTable>>(
                "--table",
                "Which table.",
                ("summary", Straddling.Summary),
                ("fit", Straddling.Fit)
            )
        );
        amenorrhoea = Use(
            Setting.Number("--amenorrhoea", "MONTHS", "The mean length of amenorrhoea after a birth. Required.")
        );
        point = new(this);
        breaks = Use(
            Setting.Wholes("--breaks", "0,12,24", "The lower ends of the classes of the fit. Default: 0,6,...,120.")
        );
    }

    protected override Job Prepare(Call call)
    {
        double months = amenorrhoea.Of(call)
            ?? throw new UsageException(
                amenorrhoea.Name,
                "this option is missing",
                "Add its mean in months, like --amenorrhoea 10. For a DHS survey, birthspan postpartum gives it."
            );
        var (analyse, options) = (table.Of(call), new StraddlingOptions(months) { Point = point.Of(call) });
        WarnUnless(Chosen(call, table) is "fit", call, "--table fit", breaks.Name);
        options = breaks.IsGiven(call) ? options with { Breaks = breaks.Of(call) } : options;
        return new(analysis => analyse(analysis, options));
    }
}
