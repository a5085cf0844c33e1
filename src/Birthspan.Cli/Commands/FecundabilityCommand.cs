namespace Birthspan.Cli;

internal sealed class FecundabilityCommand : SurveyCommand
{
    private readonly Setting<Func<Analysis, FecundabilityOptions, ResultTable>> table;
    private readonly Setting<FecundabilityMethod> method;
    private readonly ListInputs lists;
    private readonly TimingSettings timing;
    private readonly Setting<Plan> plan;
    private readonly Setting<int?> months;
    private readonly SelectionSettings selection;

    public FecundabilityCommand()
        : base(
            "fecundability",
            "The monthly chance of conceiving, from the beta-geometric model.",
            "fecundability --example",
            "fecundability zzir.dta --method moments --wastage 0,0.1,0.2",
            "fecundability zzir.dta --dead-time 20 --orders 1,2,3+"
        )
    {
        table = Use(
            Setting.Among<Func<Analysis, FecundabilityOptions, ResultTable>>(
                "--table",
                "Which table.",
                ("summary", Fecundability.Summary),
                ("fit", Fecundability.Fit)
            )
        );
        method = Use(Setting.Choice<FecundabilityMethod>("--method", "How the model is fitted."));
        timing = new(lists = new(this));
        plan = Use(
            Setting.Among(
                "--plan",
                "For moments: which intervals.",
                ("closed", Plan.Closed),
                ("last-closed", Plan.LastClosed)
            )
        );
        months = Use(
            Setting.Whole(
                "--months",
                "N",
                "For the likelihood: the duration at which intervals are censored. Default: 120."
            )
        );
        selection = new(this);
    }

    protected override Job Prepare(Call call)
    {
        var analyse = table.Of(call);
        var options = new FecundabilityOptions
        {
            Method = method.Of(call),
            Plan = plan.Of(call),
            Selection = selection.Of(call),
        };
        WarnUnless(
            options.Method == FecundabilityMethod.Likelihood || Chosen(call, table) is "fit",
            call,
            "--method likelihood",
            months.Name
        );
        WarnUnless(options.Method == FecundabilityMethod.Moments, call, "--method moments", plan.Name);
        options = options with { Months = months.Of(call) ?? options.Months };
        return new(
            analysis => lists.Cross(call, values => analyse(analysis, options with { Timing = timing.Of(values) })),
            selection.Detail(call)
        );
    }
}
