namespace Birthspan.Cli;

internal sealed class InspectCommand : SurveyCommand
{
    private readonly Setting<Func<BirthHistories, ResultTable>> table;

    public InspectCommand()
        : base(
            "inspect",
            "What was recognised: format, layout, columns used, design and counts.",
            "inspect --example",
            "inspect zzir.dta --table columns"
        )
    {
        table = Use(
            Setting.Among<Func<BirthHistories, ResultTable>>(
                "--table",
                "Which table.",
                ("summary", Inspection.Summary),
                ("columns", Inspection.Columns)
            )
        );
        foreach (
            var option in Options.Where(option =>
                option.Name is "--by" or "--where" or "--orders" or "--variance" or "--level" or "--unweighted"
            )
        )
        {
            option.Hidden = true;
        }
    }

    protected override Job Prepare(Call call)
    {
        var inspect = table.Of(call);
        WarnUnless(false, call, "commands that estimate", "--variance", "--level", "--unweighted");
        return new(analysis => inspect(WholeFile(analysis, Name)), SurveyDetail.All);
    }
}
