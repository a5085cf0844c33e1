namespace Birthspan.Cli;

internal sealed class ProgressionCommand : SurveyCommand
{
    private readonly Setting<Func<Analysis, ProgressionOptions, ResultTable>> table;
    private readonly Setting<ProgressionMethod> method;
    private readonly Setting<int?> monthsBefore;
    private readonly Setting<int?> months;
    private readonly Setting<Plan> plan;
    private readonly SelectionSettings selection;

    public ProgressionCommand()
        : base(
            "progression",
            "Parity progression ratios: the share of women with i children who go on to another.",
            "progression --example",
            "progression zzir.dta --table summary --by residence",
            "progression zzir.dta --by period",
            "progression zzir.dta --method paired-cohort --orders 2"
        )
    {
        table = Use(
            Setting.Among<Func<Analysis, ProgressionOptions, ResultTable>>(
                "--table",
                "The ratios, or the total fertility that they imply.",
                ("ratios", Progression.Ratios),
                ("summary", Progression.Summary)
            )
        );
        method = Use(
            Setting.Choice<ProgressionMethod>(
                "--method",
                "Recent births; women of 40 or more; Srinivasan's formula; or Brass and Juárez's."
            )
        );
        monthsBefore = Use(
            Setting.Whole(
                "--months-before",
                "N",
                "For period: the window before the interview. --by period adds earlier windows. Default: 60."
            )
        );
        months = Use(
            Setting.Whole("--months", "N", "For paired-cohort: the time allowed for the next birth. Default: 60.")
        );
        plan = Use(
            Setting.Among(
                "--plan",
                "For open-interval, like the next five options: which closed intervals.",
                ("last-closed", Plan.LastClosed),
                ("closed", Plan.Closed)
            )
        );
        selection = new(this);
    }

    protected override Job Prepare(Call call)
    {
        var analyse = table.Of(call);
        var options = new ProgressionOptions
        {
            Method = method.Of(call),
            Plan = plan.Of(call),
            Selection = selection.Of(call),
        };
        options = options with
        {
            MonthsBefore = monthsBefore.Of(call) ?? options.MonthsBefore,
            Months = months.Of(call) ?? options.Months,
        };
        void OnlyFor(ProgressionMethod owner, string name, bool isGiven, string option)
        {
            if (isGiven && options.Method != owner)
            {
                throw new UsageException(
                    option,
                    $"only the {name} method uses this",
                    $"Leave it out, or use --method {name}."
                );
            }
        }

        OnlyFor(ProgressionMethod.Period, "period", monthsBefore.IsGiven(call), monthsBefore.Name);
        OnlyFor(ProgressionMethod.PairedCohort, "paired-cohort", months.IsGiven(call), months.Name);
        OnlyFor(ProgressionMethod.OpenInterval, "open-interval", plan.IsGiven(call), plan.Name);

        // The other methods always have order 0, so --from-union is no mistake.
        OnlyFor(
            ProgressionMethod.OpenInterval,
            "open-interval",
            options.Selection with { FromUnion = false } != new IntervalSelection(),
            "--rules or --started-..."
        );
        return new(analysis => analyse(analysis, options), selection.Detail(call));
    }
}
