namespace Birthspan.Cli;

internal sealed class QualityCommand : SurveyCommand
{
    private readonly Setting<Func<Analysis, IntervalOptions, bool, ResultTable>> table;
    private readonly PlanSettings plans;

    public QualityCommand()
        : base(
            "quality",
            "Digit preference, imputed dates, impossible histories and records left out; always unweighted.",
            "quality --example",
            "quality zzir.dta --table checks",
            "quality zzir.dta --table exclusions --rules srinivasan-1 --from-union"
        )
    {
        table = Use(
            Setting.Among<Func<Analysis, IntervalOptions, bool, ResultTable>>(
                "--table",
                "Which table.",
                ("digits", (analysis, options, _) => Quality.Digits(analysis, options)),
                ("heaping", (analysis, options, _) => Quality.Heaping(analysis, options)),
                ("imputation", (analysis, _, _) => Quality.Imputation(analysis)),
                ("imputed-intervals", (analysis, options, _) => Quality.ImputedIntervals(analysis, options)),
                ("checks", (analysis, _, isPrivate) =>
                    Quality.Checks(WholeFile(analysis, "--table checks"), withExamples: isPrivate)
                ),
                ("exclusions", (analysis, options, _) => Quality.Exclusions(analysis, options))
            )
        );
        plans = new(this);
    }

    protected override Job Prepare(Call call)
    {
        var (analyse, options) = (table.Of(call), plans.Of(call));
        WarnUnless(
            Chosen(call, table) is not ("imputation" or "checks"),
            call,
            "the tables of intervals",
            "--plan",
            "--rules",
            "--from-union",
            "--started-within",
            "--started-before",
            "--started-between",
            "--at-age",
            "--at-duration",
            "--at-date",
            "--between-ages",
            "--between-durations"
        );
        WarnUnless(false, call, "commands that estimate", "--variance", "--level");
        return new(
            analysis => analyse(analysis, options, Output.IsForTerminal(call)),
            plans.Detail(call) | SurveyDetail.Imputation
        );
    }
}
