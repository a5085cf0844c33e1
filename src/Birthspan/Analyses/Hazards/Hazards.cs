namespace Birthspan;

/// <summary>Regressions of the wait to the next birth, over the closed and open intervals of all orders, with design-based errors.</summary>
/// <remarks>Read the survey with the covariates among its variables. Each of the analysis's groups gets a fit of its own.</remarks>
public static class Hazards
{
    /// <summary>
    /// Each <c>term</c>'s <c>coefficient</c> and <c>ratio</c>. A cure model has the key <c>part</c> too: <c>progression</c> for the odds of
    /// ever going on, and <c>timing</c> for the hazard of those who do.
    /// </summary>
    public static ResultTable Coefficients(Analysis analysis, HazardOptions options)
    {
        var regression = new Regression(analysis, options, needsTerms: options.Model != HazardModel.Cure);
        bool isCure = options.Model == HazardModel.Cure;
        var tabulation = new Tabulation(regression.Scope)
        {
            OwnKeys = isCure ? [new("part"), Regression.TermColumn] : [Regression.TermColumn],
        };
        regression.Fit(tabulation, (fit, refit) => new Coefficients(fit, refit));
        return regression.Table(
            tabulation,
            "coefficients",
            isCure
                ? "Odds of ever having a next birth, and hazard ratios among those who do"
                : "Hazard ratios of the next birth",
            isCure
                ? "A ratio above 1 means more women going on in the progression part, and shorter waits in the timing part."
                : "A ratio above 1 means that the next birth comes sooner, or more often."
        );
    }

    /// <summary>
    /// With every term at 0: a Cox model's <c>survival</c> to the start of each <c>month</c>, or the monthly <c>rate</c> in each span of
    /// <c>months</c>. A cure model adds the share <c>stopping</c>.
    /// </summary>
    public static ResultTable Baseline(Analysis analysis, HazardOptions options)
    {
        var regression = new Regression(analysis, options, needsTerms: false);
        bool isCox = options.Model == HazardModel.Cox;
        var tabulation = new Tabulation(regression.Scope) { OwnKeys = [new(isCox ? "month" : "months")] };
        regression.Fit(tabulation, (fit, refit) =>
            isCox ? new CoxBaseline(fit, refit) : new PiecewiseBaseline(fit, refit)
        );
        string[] linear = [.. regression.Terms.Where(term => term.IsLinear).Select(term => term.Key.Code)];
        regression.Scope.Warn(
            linear.Length > 0
                ? $"The baseline is that of a woman with {Wording.List(linear)} equal to 0, which may lie far outside the data."
                : null
        );
        return regression.Table(
            tabulation,
            "baseline",
            isCox ? "Baseline share still without a next birth, by month" : "Baseline births per month at risk",
            "The baseline has every factor at its reference group, and every quantity at 0."
        );
    }

    /// <summary>For each <c>term</c>: the <c>ratio</c> of its hazard ratio from month 36 on to that before, and the <c>p-value</c> of no change.</summary>
    /// <exception cref="UsageException">The model is a cure model, or ends by month 36.</exception>
    public static ResultTable Proportionality(Analysis analysis, HazardOptions options)
    {
        if (options.Model == HazardModel.Cure)
        {
            throw new UsageException(
                "--table proportionality",
                "a cure model takes no term that changes with duration",
                "Use --model cox or --model piecewise."
            );
        }

        ModelInput.Require(
            options.Months > ModelDesign.LateFrom,
            "--months",
            options.Months,
            $"more than {ModelDesign.LateFrom} months, where the test of proportionality divides the intervals"
        );

        // Without a break there, a term's late effect would take up the change in the baseline.
        var regression = new Regression(analysis, options, needsTerms: true) { ExtraBreak = ModelDesign.LateFrom };
        var tabulation = new Tabulation(regression.Scope) { LeadingKeys = [Regression.TermColumn] };
        regression.Scope.Warn(
            analysis.Variance == VarianceMethod.None ? "With --variance none there is no test." : null
        );
        regression.LimitJackknife(fits: 2 * regression.Terms.Count);
        for (int term = 0; term < regression.Terms.Count; term++)
        {
            regression.Fit(tabulation, (fit, refit) => new LateEffect(fit, refit), term);
        }

        return regression.Table(
            tabulation,
            "proportionality",
            $"Change in each hazard ratio from month {ModelDesign.LateFrom} of the interval",
            $"One at a time, each term is added again for durations of {ModelDesign.LateFrom} months or more, and that coefficient is tested by t. "
                + "A small p-value means that the term's hazards are not proportional, and that its single ratio is an average over durations."
        );
    }
}
