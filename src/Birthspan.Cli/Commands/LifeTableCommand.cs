namespace Birthspan.Cli;

internal sealed class LifeTableCommand : SurveyCommand
{
    private readonly Setting<Func<Analysis, LifeTableOptions, ResultTable>> table;
    private readonly Setting<LifeTableMethod> method;
    private readonly Setting<LifeTableIntervals> intervals;
    private readonly Setting<int?> months;
    private readonly SelectionSettings selection;

    public LifeTableCommand()
        : base(
            "lifetable",
            "Life tables of the wait to the next birth: the measure to use, since it counts open intervals too.",
            "lifetable --example",
            "lifetable zzir.dta --by education --started-within 120",
            "lifetable zzir.dta --table survival --output curves.csv"
        )
    {
        table = Use(
            Setting.Among<Func<Analysis, LifeTableOptions, ResultTable>>(
                "--table",
                "Which table.",
                ("summary", LifeTable.Summary),
                ("survival", LifeTable.Survival),
                ("differences", LifeTable.Differences)
            )
        );
        method = Use(Setting.Choice<LifeTableMethod>("--method", "How censored intervals count in their last month."));
        intervals = Use(
            Setting.Choice<LifeTableIntervals>("--intervals", "Which intervals enter; the second choice is biased.")
        );
        months = Use(Setting.Whole("--months", "N", "The duration at which the table ends. Default: 120."));
        selection = new(this);
    }

    protected override Job Prepare(Call call)
    {
        var analyse = table.Of(call);
        WarnUnless(Chosen(call, table) is not "differences", call, "the summary and survival tables", months.Name);
        var options = new LifeTableOptions
        {
            Method = method.Of(call),
            Intervals = intervals.Of(call),
            Selection = selection.Of(call),
        };
        options = options with { Months = months.Of(call) ?? options.Months };
        return new(analysis => analyse(analysis, options), selection.Detail(call));
    }
}
