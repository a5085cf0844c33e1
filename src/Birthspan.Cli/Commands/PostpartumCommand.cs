namespace Birthspan.Cli;

internal sealed class PostpartumCommand : SurveyCommand
{
    private readonly Setting<Table> table;
    private readonly Setting<bool> isLifeTable;
    private readonly Setting<int?> months;

    public PostpartumCommand()
        : base(
            "postpartum",
            "Amenorrhoea, abstinence, insusceptibility and breastfeeding after a birth.",
            "postpartum zzir.dta --by residence",
            "postpartum zzir.dta --method life-table --by order"
        )
    {
        table = Use(Setting.Choice<Table>("--table", "Which table; survival belongs to --method life-table."));
        isLifeTable = Use(
            Setting.Among(
                "--method",
                "DHS's status at the interview, or Srinivasan's reported durations.",
                ("current-status", false),
                ("life-table", true)
            )
        );
        months = Use(Setting.Whole("--months", "N", "The duration at which the life table ends. Default: 30."));
    }

    private enum Table
    {
        Summary,
        CurrentStatus,
        Survival,
    }

    protected override Job Prepare(Call call) =>
        new(
            (table.Of(call), isLifeTable.Of(call), months.Of(call)) switch
            {
                (Table.Summary, false, null) => Postpartum.Summary,
                (Table.CurrentStatus, false, null) => Postpartum.CurrentStatus,
                (Table.Summary, true, var end) => analysis => Postpartum.LifeTableSummary(analysis, end ?? 30),
                (Table.Survival, true, var end) => analysis => Postpartum.Survival(analysis, end ?? 30),
                (_, true, _) => throw new UsageException(
                    "--table current-status",
                    "a life table has no such table",
                    "Leave out --method life-table."
                ),
                _ => throw new UsageException(
                    "--method current-status",
                    "it has no --table survival and no --months",
                    "Add --method life-table."
                ),
            },
            SurveyDetail.Postpartum | SurveyDetail.CompletedMonths
        );
}
