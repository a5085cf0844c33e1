namespace Birthspan.Cli;

internal sealed class PrecedingCommand : SurveyCommand
{
    private readonly Setting<Func<Analysis, int, ResultTable>> table;
    private readonly Setting<int?> monthsBefore;

    public PrecedingCommand()
        : base(
            "preceding",
            "The DHS report's table of birth spacing: recent births by months since the preceding birth.",
            "preceding --example",
            "preceding zzir.dta --by education --output spacing.xlsx"
        )
    {
        table = Use(
            Setting.Among<Func<Analysis, int, ResultTable>>(
                "--table",
                "Which table.",
                ("summary", PrecedingIntervals.Summary)
            )
        );
        monthsBefore = Use(
            Setting.Whole(
                "--months-before",
                "N",
                "Count the births of this many months before the interview. Default: 60."
            )
        );
    }

    protected override Job Prepare(Call call)
    {
        var (analyse, months) = (table.Of(call), monthsBefore.Of(call) ?? 60);
        return new(analysis => analyse(analysis, months), SurveyDetail.CompletedMonths);
    }
}
