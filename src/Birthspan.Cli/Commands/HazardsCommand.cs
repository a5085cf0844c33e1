namespace Birthspan.Cli;

internal sealed class HazardsCommand : SurveyCommand
{
    private readonly Setting<string[]> covariates;
    private readonly Setting<HazardModel> model;
    private readonly Setting<Func<Analysis, HazardOptions, ResultTable>> table;
    private readonly Setting<string[]> references;
    private readonly Setting<string[]> linear;
    private readonly Setting<int[]> breaks;
    private readonly Setting<int?> months;
    private readonly SelectionSettings selection;

    public HazardsCommand()
        : base(
            "hazards",
            "Cox, piecewise exponential and cure regressions of the wait to the next birth.",
            "hazards --example --covariates residence,order,child-died",
            "hazards zzir.dta --covariates education,age-at-start:20,25,30 --table proportionality",
            "hazards zzir.dta --model cure --covariates residence,order --started-within 180"
        )
    {
        covariates = Use(
                Setting.List(
                    "--covariates",
                    "A,B",
                    "Any variables of --by, and child-died, which holds from the month after the opening child's death. Unlabelled numbers are linear; all else is a factor."
                )
            )
            .Select(AnalysisSettings.RejoinCuts);
        model = Use(Setting.Choice<HazardModel>("--model", "The form of the model; cure tells stopping from spacing."));
        table = Use(
            Setting.Among<Func<Analysis, HazardOptions, ResultTable>>(
                "--table",
                "Which table.",
                ("coefficients", Hazards.Coefficients),
                ("baseline", Hazards.Baseline),
                ("proportionality", Hazards.Proportionality)
            )
        );
        references = Use(
            Setting.List(
                "--reference",
                "v106=2",
                "The group that a factor's others are measured against; it makes a number a factor. Default: the lowest."
            )
        );
        linear = Use(
            Setting.List("--linear", "A,B", "Covariates to take as quantities, though they have labels or groups.")
        );
        breaks = Use(
            Setting.Wholes(
                "--breaks",
                "0,12,24",
                "For piecewise and cure: the months at which the baseline may change. Default: 0,12,24,36,48,60."
            )
        );
        months = Use(Setting.Whole("--months", "N", "The length at which intervals are censored. Default: 120."));
        selection = new(this);
    }

    protected override Job Prepare(Call call)
    {
        var analyse = table.Of(call);
        var options = new HazardOptions
        {
            Model = model.Of(call),
            Covariates = covariates.Of(call),
            References = references.Of(call),
            Linear = linear.Of(call),
            Selection = selection.Of(call),
        };
        options = options with
        {
            Breaks = breaks.IsGiven(call) ? breaks.Of(call) : options.Breaks,
            Months = months.Of(call) ?? options.Months,
        };
        return options.Model == HazardModel.Cox && breaks.IsGiven(call)
            ? throw new UsageException(
                breaks.Name,
                "a Cox model's baseline has no pieces",
                "Leave it out, or use --model piecewise or --model cure."
            )
            : new(analysis => analyse(analysis, options), selection.Detail(call))
            {
                Variables = Analysis.VariablesIn(options.Covariates, []),
            };
    }
}
