namespace Birthspan.Cli;

internal sealed class RatesCommand : SurveyCommand
{
    private readonly Setting<RateTable> table;
    private readonly Setting<int?> monthsBefore;
    private readonly Setting<bool> marital;
    private readonly Setting<string[]> units;
    private readonly Setting<int?> fewest;
    private readonly SelectionSettings selection;

    public RatesCommand()
        : base(
            "rates",
            "Total, general and age-specific fertility rates, by DHS's rules.",
            "rates --example",
            "rates zzir.dta --table age-specific --by residence",
            "rates zzir.dta --marital --months-before 12 --table regression --units education,region"
        )
    {
        table = Use(Setting.Choice<RateTable>("--table", "Which table."));
        monthsBefore = Use(
            Setting.Whole("--months-before", "N", "The window is months 1 to N before the interview. Default: 36.")
        );
        marital = Use(Setting.Flag("--marital", "Count only the months and births from first union on."));
        units = Use(
                Setting.List(
                    "--units",
                    "A,B",
                    "For the regression on mean open intervals: the variables whose categories are its points."
                )
            )
            .Select(AnalysisSettings.RejoinCuts);
        fewest = Use(
            Setting.Whole(
                "--min-n",
                "N",
                "For the regression: drop units with fewer open intervals. Default: 30. The next five options also apply only to it."
            )
        );
        selection = new(this);
    }

    private enum RateTable
    {
        Summary,
        AgeSpecific,
        Regression,
        RegressionPoints,
    }

    protected override Job Prepare(Call call)
    {
        var chosen = table.Of(call);
        if (chosen is RateTable.Regression or RateTable.RegressionPoints)
        {
            var regression = new MaritalRegressionOptions(units.Of(call)) { Selection = selection.Of(call) };
            regression = regression with
            {
                MonthsBefore = monthsBefore.Of(call) ?? regression.MonthsBefore,
                FewestIntervals = fewest.Of(call) ?? regression.FewestIntervals,
            };
            return new(
                analysis =>
                    chosen == RateTable.Regression
                        ? Rates.Regression(analysis, regression)
                        : Rates.RegressionPoints(analysis, regression),
                selection.Detail(call)
            )
            {
                Variables = Analysis.VariablesIn(regression.Units, []),
            };
        }

        if (units.IsGiven(call) || fewest.IsGiven(call) || selection.Of(call) != new IntervalSelection())
        {
            throw new UsageException(
                null,
                "--units, --min-n and the options that select intervals apply only to the regression",
                "Add --marital --table regression, or leave them out."
            );
        }

        var options = new RateOptions { Marital = marital.Of(call) };
        options = options with { MonthsBefore = monthsBefore.Of(call) ?? options.MonthsBefore };
        return new(
            analysis =>
                chosen == RateTable.Summary ? Rates.Summary(analysis, options) : Rates.AgeSpecific(analysis, options),
            options.Marital ? SurveyDetail.None : SurveyDetail.AllWomenFactors | SurveyDetail.Background
        );
    }
}
