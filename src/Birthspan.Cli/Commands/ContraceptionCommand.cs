namespace Birthspan.Cli;

internal sealed class ContraceptionCommand : SurveyCommand
{
    private readonly Setting<Func<Analysis, ContraceptionOptions, ResultTable>> table;
    private readonly WindowSettings window;
    private readonly Setting<double?> deadTime;

    public ContraceptionCommand()
        : base(
            "contraception",
            "The share of women with lowered fertility, and by how much, from their births in a window.",
            "contraception --example --between-ages 25,35",
            "contraception zzir.dta --between-durations 10,20 --dead-time 15 --table counts"
        )
    {
        table = Use(
            Setting.Among<Func<Analysis, ContraceptionOptions, ResultTable>>(
                "--table",
                "Which table.",
                ("summary", Contraception.Summary),
                ("counts", Contraception.Counts)
            )
        );
        window = new(this);
        deadTime = Use(Setting.Number("--dead-time", "MONTHS", "Gestation plus amenorrhoea. Default: 12."));
    }

    protected override Job Prepare(Call call)
    {
        var analyse = table.Of(call);
        var options = new ContraceptionOptions(
            window.Of(call)
                ?? throw new UsageException(
                    Name,
                    "the model needs a window",
                    "Add --between-ages 25,35 or --between-durations 10,20."
                )
        );
        options = options with { DeadTime = deadTime.Of(call) ?? options.DeadTime };
        return new(analysis => analyse(analysis, options));
    }
}
